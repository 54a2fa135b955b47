#include "lib/inspirals/power_series.h"

#include "lib/math/kerr.h"
#include "lib/math/polynomials.h"

namespace beyondkerr {

// The radii are those of Bardeen, Press and Teukolsky (ApJ 178, 347). The ISCO's formula cancels at
// small spins, which one step of Newton's method in sqrt(r) mends.
OrbitVariable::OrbitVariable(double spin) {
  const double a = spin;
  const auto v_of = [&](double root) { return 1 / std::cbrt(root * root * root + a); };
  light_ring_ = v_of(2 * std::cos(std::acos(-a) / 3));
  const double up = std::cbrt(1 + a);
  const double down = std::cbrt(1 - a);
  const double z1 = 1 + up * down * (up + down);
  const double z2 = std::sqrt(3 * a * a + z1 * z1);
  const double r = 3 + z2 - std::copysign(std::sqrt(std::max(0.0, 3 - z1) * (3 + z1 + 2 * z2)), a);
  const double root = std::sqrt(r);
  isco_ = v_of(root - (r * (r - 6) + a * (8 * root - 3 * a)) / (4 * root * (r - 3) + 8 * a));
  span_ = std::log1p(-isco_ / light_ring_);
}

PowerForm kerr_form(double v) {
  const double v5 = (v * v) * (v * v) * v;
  return {6.4 * v5 * v5, 6.4 * v5 * v5 * (v * v)};
}

PowerForm charge_form(double v) {
  const double v4 = (v * v) * (v * v);
  return {v4 * v4 / 12, v4 * v4 / 12 * (v * v)};
}

PowerForm shift_form(double v, const LeadingShift& leading, std::optional<double> heating) {
  const double v2 = v * v;
  if (!heating) return {leading.dipolar / v2, 1};
  return {v2 * v2 * (leading.quadrupolar + *heating * v), v2 * v2 * v2};
}

void PowerSeries::add(const PowerTable& table, PowerArray array, double spin, double factor) {
  std::array<double, kMostPowerTerms> weights;
  std::size_t known = 0;
  for_each_mode(table.arrays[array], [&](int, int degree, Coefficients terms) {
    if (terms.size() > known) {
      known = std::max<std::size_t>(terms.size(), 2);
      fill_chebyshev(spin_variable(spin, table.max_spin), std::span(weights).first(known));
    }
    terms_[degree] += factor * weighted_sum(terms, weights);
    count_ = std::max<std::size_t>(count_, degree + 1);
  });
}

double PowerSeries::at(double orbit_variable) const {
  return chebyshev_sum(std::span(terms_).first(count_), orbit_variable);
}

std::optional<double> heating(const PowerTable& table, double spin) {
  if (!table.has(kHeating)) return std::nullopt;
  return PowerSeries(table, kHeating, spin).at(0);
}

}  // namespace beyondkerr
