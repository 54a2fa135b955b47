#include "lib/observables/kerr_orbit.h"

#include <algorithm>

#include "lib/math/bisect.h"
#include "lib/math/kerr.h"

namespace beyondkerr {
namespace {

// The turning points nearly coincide close to the separatrix, and to an extremal horizon.
using Precise = Dual<3, long double>;

// G = g0 + g1 u + g2 u^2, from dividing Carter's quartic by (u_peri - u)(u - u_apo). It is linear
// in these four, and `one` is the weight of its constant term.
struct Quotient {
  Quotient(long double a, const Precise& x, const Precise& sum, const Precise& product,
           const Precise& e2, const Precise& e_ell, const Precise& ell2, long double one) {
    const Precise beta = one - e2;
    const Precise carter = (1 - x * x) * (ell2 + a * a * beta);
    g2 = a * a * carter;
    g1 = sum * g2 - 2 * (a * a * e2 - 2 * a * (x * e_ell) + x * x * ell2 + carter);
    g0 = a * a * beta + x * x * ell2 + carter + sum * g1 - product * g2;
    remainder = {sum * g0 - product * g1 - 2 * one, product * g0 - beta};
  }

  Precise g0, g1, g2;
  std::array<Precise, 2> remainder;
};

}  // namespace

std::optional<KerrOrbit> KerrOrbit::find(double a, double p, double e, double x) {
  if (!(p > (1 + e) * outer_horizon(a))) return std::nullopt;
  const Precise over_p = 1 / Precise(p, {1, 0, 0});
  const Precise eccentricity(e, {0, 1, 0});
  const Precise cosine(x, {0, 0, 1});
  const Precise u_peri = (1 + eccentricity) * over_p;
  const Precise u_apo = (1 - eccentricity) * over_p;
  const auto quotient = [&](const Precise& e2, const Precise& e_ell, const Precise& ell2, int one) {
    return Quotient(a, cosine, 2 * over_p, u_peri * u_apo, e2, e_ell, ell2, one);
  };

  // Both remainders must vanish. Eliminating their constants leaves a quadratic for ell / E.
  const auto constant = quotient(0, 0, 0, 1).remainder;
  const auto homogeneous = [&](const Quotient& q) {
    return constant[1] * q.remainder[0] - constant[0] * q.remainder[1];
  };
  const Precise c0 = homogeneous(quotient(1, 0, 0, 0));
  const Precise c1 = homogeneous(quotient(0, 1, 0, 0));
  const Precise c2 = homogeneous(quotient(0, 0, 1, 0));
  const Precise discriminant = c1 * c1 - 4 * c0 * c2;
  if (!(discriminant.value > 0)) return std::nullopt;
  const Precise ratio = 2 * c0 / (sqrt(discriminant) - c1);
  const Precise e2 = -constant[1] / quotient(1, ratio, ratio * ratio, 0).remainder[1];
  if (!(ratio.value > 0 && e2.value > 0)) return std::nullopt;

  // The orbit is stable if G is positive at periastron, by more than rounding, and grows outward.
  const Quotient g = quotient(e2, e2 * ratio, e2 * ratio * ratio, 1);
  const Precise g_peri = g.g0 + u_peri * (g.g1 + u_peri * g.g2);
  const Precise g_fall = -(g.g1 + 2 * u_peri * g.g2);
  if (!(g.g0.value > 0 && g_peri.value > 4e-16 * g.g0.value && g_fall.value > 0))
    return std::nullopt;
  const Precise energy = sqrt(e2);
  return KerrOrbit{a,
                   OrbitDual(cosine),
                   OrbitDual(u_peri),
                   OrbitDual(u_apo),
                   OrbitDual(2 * eccentricity * over_p),
                   OrbitDual(energy),
                   OrbitDual(u_peri * u_apo * g.g0),
                   OrbitDual(energy * ratio),
                   OrbitDual(g_peri),
                   OrbitDual(g_fall),
                   OrbitDual(g.g2)};
}

double KerrOrbit::inner_gap() const {
  const double g = g_peri.value;
  const double fall = g_fall.value;
  const double root = std::sqrt(std::max(0.0, fall * fall - 4 * g * g_curvature.value));
  return std::min(2 * g / (fall + root), 1 / outer_horizon(a) - u_peri.value);
}

double separatrix(double mass, double a, double e, double x) {
  constexpr double kAboveAny = 12;  // 6 + 4 sqrt(2), for a retrograde parabola at a = 1
  const auto is_stable = [&](double p) { return KerrOrbit::find(a, p / mass, e, x).has_value(); };
  return std::nextafter(bisect(mass, kAboveAny * mass, is_stable), 0);
}

}  // namespace beyondkerr
