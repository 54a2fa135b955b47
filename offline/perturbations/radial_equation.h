// Teukolsky's radial equation (ApJ 185, 635), in x = r - r_+ and with K = (r^2 + a^2) omega - a m:
//   Delta^2 R'' + (s + 1) Delta Delta' R' + (K^2 - i s Delta' K + (4 i s omega r - lambda) Delta) R
// is zero, or a source.
#pragma once

#include <span>

#include "offline/perturbations/spheroidal.h"

namespace beyondkerr {

struct RadialEquation {
  // For a harmonic of any spin weight.
  RadialEquation(double spin, Complex frequency, const Spheroidal& harmonic);

  // [d][i]: the factor of the d-th derivative, in powers of (x' - x) / step, times step^(2 - d).
  using Factors = std::array<std::array<Complex, 5>, 3>;
  [[nodiscard]] Factors factors(Complex x, Complex step) const;

  // Carries a solution from x to x + step, well within the distance to either horizon.
  [[nodiscard]] ValueAndSlope advanced(const ValueAndSlope& y, Complex x, Complex step) const;

  // The solution that is regular on the horizon, as (x / unit)^exponent() times a series in
  // x / unit that starts with `first`. The source, if there is one, is given likewise.
  [[nodiscard]] std::vector<Complex> horizon_series(Complex unit, int terms, Complex first,
                                                    std::span<const Complex> source = {}) const;
  [[nodiscard]] Complex exponent() const {
    return is_advanced ? kI * sigma : -kI * sigma - static_cast<double>(s);
  }

  // R and x R' at x = ratio * unit from such a series, without the factor ratio^exponent().
  [[nodiscard]] ValueAndSlope sum(std::span<const Complex> series, Complex ratio) const;

  int s, m;
  double a, horizon, gap;  // r_+ and r_+ - r_-
  Complex omega, lambda;
  Complex sigma;             // K(r_+) / gap
  bool is_advanced = false;  // whether that is the past horizon, and not the future one
};

}  // namespace beyondkerr
