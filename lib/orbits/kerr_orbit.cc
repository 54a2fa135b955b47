#include "lib/orbits/kerr_orbit.h"

#include <algorithm>

#include "lib/math/bisect.h"
#include "lib/math/double_double.h"
#include "lib/math/kerr.h"

namespace beyondkerr {
namespace {

// The turning points nearly coincide close to the separatrix, and to an extremal horizon.
using Precise = Dual<3, DoubleDouble, double>;

bool is_positive(const Precise& x) { return x.value.high > 0; }
bool is_positive(const Dual<1>& x) { return x.value > 0; }

template <class T>
struct Constants {
  T e2, ratio, beta;  // E^2, ell / E and 1 - E^2
  T g_zero, g_peri, g_fall, g_curvature;
};

// Dividing Carter's quartic by (u_peri - u) (u - u_apo) = -u^2 + sum u - product gives
//   g2 = a^2 Q,   g1 = sum g2 - 2 K,   g0 = a^2 beta + L^2 + Q + sum g1 - product g2,
// with Q = z^2 (ell^2 + a^2 beta) and K = Q + (L - a E)^2. The remainder vanishes if
//   sum g0 - product g1 = 2   and   product g0 = beta.
// All of it is linear in beta, E^2, E ell and ell^2.
template <class T>
std::optional<Constants<T>> constants_of(double a, const T& a2, const T& u_peri, const T& sum,
                                         const T& product, const T& cosine) {
  const T a2z2 = a2 * (1 - cosine * cosine);

  // The weights of 1, E^2, E ell and ell^2 in g1 and g0.
  using Linear = std::array<T, 4>;
  const T sum_a2z2 = sum * a2z2;
  const T g1_of_beta = a2 * sum_a2z2 - (a2z2 + a2z2);
  const Linear g1 = {g1_of_beta, -(g1_of_beta + a2 + a2), (4 * a) * cosine, -2 + sum_a2z2};
  const T g0_of_ell2 = 1 - product * a2z2;
  const T g0_of_beta = a2 * g0_of_ell2 + a2z2;
  const Linear g0 = {g0_of_beta + sum * g1[0], sum * g1[1] - g0_of_beta, sum * g1[2],
                     g0_of_ell2 + sum * g1[3]};
  Linear first;
  Linear second;
  for (int k = 0; k < 4; ++k) {
    first[k] = sum * g0[k] - product * g1[k];
    second[k] = product * g0[k];
  }
  first[0] = -2 + first[0];
  second[0] = -1 + second[0];
  second[1] = 1 + second[1];

  // Eliminating the constants leaves a quadratic for ell / E.
  std::array<T, 3> c;
  for (int k = 0; k < 3; ++k) c[k] = second[0] * first[k + 1] - first[0] * second[k + 1];
  const T discriminant = c[1] * c[1] - 4 * (c[0] * c[2]);
  if (!is_positive(discriminant)) return std::nullopt;
  const T ratio = (c[0] + c[0]) / (sqrt(discriminant) - c[1]);
  const auto per_e2 = [&](const Linear& f) { return f[1] + ratio * (f[2] + ratio * f[3]); };
  const T e2 = -second[0] / per_e2(second);
  if (!is_positive(ratio) || !is_positive(e2)) return std::nullopt;

  const T constant = g0[0] + e2 * per_e2(g0);
  const T linear = g1[0] + e2 * per_e2(g1);
  const T beta = product * constant;
  const T quadratic = a2z2 * (e2 * ratio * ratio + a2 * beta);
  const T mean_slope = linear + u_peri * quadratic;
  const T g_peri = constant + u_peri * mean_slope;
  const T g_fall = -(mean_slope + u_peri * quadratic);
  if (!is_positive(constant) || !is_positive(g_fall)) return std::nullopt;
  return Constants<T>{e2, ratio, beta, constant, g_peri, g_fall, quadratic};
}

}  // namespace

std::optional<KerrOrbit> KerrOrbit::find(double a, double p, double e, double x) {
  if (!(p > (1 + e) * outer_horizon(a))) return std::nullopt;
  const Precise one(1.0);
  const Precise over_p = one / Precise(p, {1, 0, 0});
  const Precise eccentricity(e, {0, 1, 0});
  const Precise cosine(x, {0, 0, 1});
  const Precise u_peri = (1 + eccentricity) * over_p;
  const Precise u_apo = (1 - eccentricity) * over_p;
  const Precise sum = over_p + over_p;
  const auto c =
      constants_of(a, Precise(DoubleDouble::product(a, a)), u_peri, sum, u_peri * u_apo, cosine);

  // The orbit is stable if G is positive at periastron, by more than rounding, and grows outward.
  if (!c || !(c->g_peri.value.high > 4e-16 * c->g_zero.value.high)) return std::nullopt;
  const Precise energy = sqrt(c->e2);
  return KerrOrbit{a,
                   OrbitDual(cosine),
                   OrbitDual(u_peri),
                   OrbitDual(u_apo),
                   OrbitDual(eccentricity * sum),
                   OrbitDual(energy),
                   OrbitDual(c->beta),
                   OrbitDual(energy * c->ratio),
                   OrbitDual(c->g_peri),
                   OrbitDual(c->g_fall),
                   OrbitDual(c->g_curvature)};
}

// Newton's method on p^2 G(u_peri) / G(0), which is nearly a parabola. It halves the bracket
// whenever a step would leave it.
double KerrOrbit::rough_separatrix() const {
  using Sloped = Dual<1>;
  const double eccentricity = e();
  double low = (1 + eccentricity) * outer_horizon(a);
  double high = std::min(p(), 12.0);
  double here = std::min(high, 6.5 + 2 * eccentricity - 3.5 * a * x.value);
  for (int i = 0; i < 60; ++i) {
    const Sloped latus(here, {1});
    const Sloped u = Sloped(1) / latus;
    const auto c = constants_of(a, Sloped(a * a), (1 + eccentricity) * u, 2 * u,
                                (1 - eccentricity * eccentricity) * (u * u), Sloped(x.value));
    (c && is_positive(c->g_peri) ? high : low) = here;
    if (c) {
      const Sloped excess = latus * latus * c->g_peri / c->g_zero;
      const double step = -excess.value / excess.slope[0];
      if (excess.slope[0] > 0 && std::abs(step) < 1e-8) return here + step;
      here += step;
    }
    if (!(here > low && here < high)) here = 0.5 * (low + high);
  }
  return here;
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
