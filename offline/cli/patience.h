#pragma once

#include <chrono>
#include <cmath>
#include <iostream>

namespace beyondkerr {

// Says nothing of short work. Of long work it says how far it is, at ever longer intervals.
class Patience {
 public:
  Patience(const char* things, std::size_t count) : things_(things), count_(count) {}

  void advance(std::size_t steps = 1) {
    done_ += steps;
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
    if (spent.count() < next_report_) return;
    next_report_ = spent.count() + std::min(spent.count(), 60.0);
    const double left = static_cast<double>(count_ - done_) / static_cast<double>(done_);
    std::cerr << "beyondkerr: " << done_ << " of " << count_ << ' ' << things_ << "; about "
              << std::lround(spent.count() * left) << " s left\n";
  }

 private:
  const char* things_;
  std::size_t count_, done_ = 0;
  double next_report_ = 3;  // in seconds
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace beyondkerr
