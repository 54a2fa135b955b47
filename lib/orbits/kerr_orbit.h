// Bound geodesics of Kerr, labelled by (p, e, x): r runs between p / (1 +- e), and chi between
// +- sqrt(1 - x^2). x has the sign of L_z.
#pragma once

#include <optional>

#include "lib/math/dual.h"

namespace beyondkerr {

// A number with its derivatives in p, e and x.
using OrbitDual = Dual<3>;
using OrbitLabel = std::array<double, 3>;  // p, e and x

// How hard the averages over an orbit try: their error is about exp(-e_folds), times what the
// high-order poles of the corrections add.
constexpr double kOrbitEFolds = 48;

// In Mino time, with u = 1/r and z^2 = 1 - x^2:
//   (du/dlambda)^2   = (u_peri - u) (u - u_apo) G(u),   G quadratic
//   (dchi/dlambda)^2 = (z^2 - chi^2) B(chi),            B = ell^2 + a^2 beta (1 - chi^2)
struct KerrOrbit {
  // Empty if the orbit plunges. Needs 0 <= e < 1 and |x| <= 1.
  static std::optional<KerrOrbit> find(double a, double p, double e, double x);

  // G at u = u_peri - depth.
  [[nodiscard]] BK_INLINE OrbitDual radial_factor(const OrbitDual& depth) const {
    return g_peri + depth * (g_fall + depth * g_curvature);
  }

  // The distance in u from periastron to the next root of G, or to the horizon if that is nearer.
  [[nodiscard]] double inner_gap() const;

  [[nodiscard]] double p() const { return 2 / (u_peri.value + u_apo.value); }
  [[nodiscard]] double e() const { return 0.5 * u_range.value * p(); }

  // The separatrix of this e and x to better than 1e-9, in far less time than `separatrix` takes.
  [[nodiscard]] double rough_separatrix() const;

  // Of the motion in phi. A polar orbit counts as the limit from x > 0.
  [[nodiscard]] double sense() const { return x.value < 0 ? -1 : 1; }

  double a;
  OrbitDual x, u_peri, u_apo, u_range;
  OrbitDual energy, beta;  // beta = 1 - E^2
  OrbitDual ell;           // L_z / x, which stays finite on polar orbits
  OrbitDual g_peri, g_fall, g_curvature;
};

// The largest p at which the orbit plunges, in the unit of `mass`.
double separatrix(double mass, double a, double e, double x);

}  // namespace beyondkerr
