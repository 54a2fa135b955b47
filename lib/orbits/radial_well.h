// Radial motion in any metric that separates: (du/dlambda)^2 = U(u), with u = 1/r and M = 1.
#pragma once

#include <optional>

#include "lib/orbits/orbit_rules.h"

namespace beyondkerr {

// U = E^2 parts[2] + E parts[1] + parts[0], given at Chebyshev nodes from u = 0 to `top`. Each part
// also has slopes in whatever else it depends on.
struct RadialPotential {
  static constexpr int kNodes = 40;
  [[nodiscard]] double node(int index) const;

  double top;
  double outer, inner;  // the horizons, r+ and r-
  std::array<std::array<OrbitDual, kNodes>, 3> parts{};
};

// The energy of the bound orbit whose action is J_r, with its slopes. Empty if there is none.
// `least_u` is a bound on how far out it may go.
std::optional<OrbitDual> energy_with_action(const RadialPotential& potential,
                                            const OrbitDual& action, double least_u);

}  // namespace beyondkerr
