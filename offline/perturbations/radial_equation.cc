#include "offline/perturbations/radial_equation.h"

#include "lib/math/kerr.h"

namespace beyondkerr {
namespace {

// What the term in t^power adds, through the factors' term `shift` past the leading derivative's.
Complex weight(const RadialEquation::Factors& p, int shift, Complex power) {
  const auto at = [&](int d, int i) { return i >= 0 && i < 5 ? p[d][i] : 0.0; };
  return (at(2, shift) * (power - 1.0) + at(1, shift - 1)) * power + at(0, shift - 2);
}

}  // namespace

RadialEquation::RadialEquation(double spin, Complex frequency, const Spheroidal& harmonic)
    : s(harmonic.s),
      m(harmonic.m),
      a(spin),
      horizon(outer_horizon(a)),
      gap(2 * std::sqrt(extremality(a))),
      omega(frequency),
      lambda(harmonic.eigenvalue + a * omega * (a * omega - 2.0 * m)),
      sigma((2 * horizon * omega - a * m) / gap) {}

RadialEquation::Factors RadialEquation::factors(Complex x, Complex step) const {
  using Quadratic = std::array<Complex, 3>;
  const Complex r = horizon + x;
  const Complex is = kI * static_cast<double>(s);
  const Quadratic delta = {x * (x + gap), (2.0 * x + gap) * step, step * step};
  const Quadratic slope = {2.0 * x + gap, 2.0 * step};
  const Quadratic k = {sigma * gap + omega * x * (r + horizon), 2.0 * omega * r * step,
                       omega * step * step};
  const Quadratic rest = {4.0 * is * omega * r - lambda, 4.0 * is * omega * step};
  Factors p{};
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) {
      p[2][i + j] += delta[i] * delta[j];
      p[1][i + j] += (s + 1.0) * delta[i] * slope[j] * step;
      p[0][i + j] += (k[i] * (k[j] - is * slope[j]) + delta[i] * rest[j]) * step * step;
    }
  }
  return p;
}

ValueAndSlope RadialEquation::advanced(const ValueAndSlope& y, Complex x, Complex step) const {
  constexpr int kMostTerms = 80;
  const Factors p = factors(x, step);
  std::array<Complex, kMostTerms> c = {y[0], y[1] * step};
  ValueAndSlope result = {c[0] + c[1], c[1]};
  for (int k = 2; k < kMostTerms && norm(c[k - 1]) + norm(c[k - 2]) > 1e-38 * norm(result[0]);
       ++k) {
    for (int shift = 1; shift <= std::min(k, 6); ++shift) {
      c[k] -= weight(p, shift, k - shift) * c[k - shift];
    }
    c[k] /= weight(p, 0, k);
    result = {result[0] + c[k], result[1] + static_cast<double>(k) * c[k]};
  }
  return {result[0], result[1] / step};
}

std::vector<Complex> RadialEquation::horizon_series(Complex unit, int terms, Complex first,
                                                    std::span<const Complex> source) const {
  const Factors p = factors(0, unit);
  std::vector<Complex> c(terms);
  c[0] = first;
  for (int k = 1; k < terms; ++k) {
    if (k < std::ssize(source)) c[k] = source[k] * unit * unit;
    for (int back = 1; back <= std::min(k, 4); ++back) {
      c[k] -= weight(p, 2 + back, exponent() + static_cast<double>(k - back)) * c[k - back];
    }
    c[k] /= weight(p, 2, exponent() + static_cast<double>(k));
  }
  return c;
}

ValueAndSlope RadialEquation::sum(std::span<const Complex> series, Complex ratio) const {
  ValueAndSlope y{};
  for (auto k = std::ssize(series) - 1; k >= 0; --k) {
    y = {y[0] * ratio + series[k],
         y[1] * ratio + (exponent() + static_cast<double>(k)) * series[k]};
  }
  return y;
}

}  // namespace beyondkerr
