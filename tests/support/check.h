// Comparisons that fail on NaN, and seeded random numbers.
#pragma once

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>
#include <random>
#include <string>

namespace beyondkerr::test {

constexpr double kPi = std::numbers::pi;

// The largest error seen. Once it has seen a NaN, it stays one.
class Worst {
 public:
  void add(double error) {
    if (std::isnan(error) || std::abs(error) > value_) value_ = std::abs(error);
    ++count_;
  }

  template <class A, class B>
  void add(const A& actual, const B& expected, double scale) {
    for (std::size_t i = 0; i < expected.size(); ++i) add((actual[i] - expected[i]) / scale);
  }

  // Also logs the figure, which is where the manual's come from.
  void require_below(double tolerance, const std::string& what) const {
    BOOST_TEST_MESSAGE("measured: " << what << ": " << value_);
    BOOST_TEST((count_ > 0 && value_ <= tolerance),
               what << " is " << value_ << ", above " << tolerance);
  }

 private:
  double value_ = 0;
  int count_ = 0;
};

inline bool close(double actual, double expected, double relative) {
  return std::abs(actual - expected) <= relative * std::abs(expected);
}

template <class Values>
double largest_of(const Values& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

template <class Values>
bool all_finite(const Values& values) {
  return std::all_of(values.begin(), values.end(), [](double x) { return std::isfinite(x); });
}

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

class Random {
 public:
  double uniform(double low, double high) {
    return std::uniform_real_distribution<>(low, high)(engine_);
  }
  double log_uniform(double low, double high) { return low * std::pow(high / low, uniform(0, 1)); }

 private:
  std::mt19937_64 engine_{20260101};
};

}  // namespace beyondkerr::test
