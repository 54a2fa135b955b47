// A Kerr orbit at the nodes of its quadrature rules.
#pragma once

#include <algorithm>

#include "lib/orbits/geodesic_at_radius.h"
#include "lib/orbits/orbit_rules.h"

namespace beyondkerr {

struct RadialPoint {
  BK_INLINE RadialPoint(const KerrOrbit& orbit, const RadialRule::Node& node)
      : u(orbit.u_apo + node.cos2 * orbit.u_range),
        root_g(sqrt(orbit.radial_factor(node.sin2 * orbit.u_range))),
        delta_u4(u * u * ((1 - u) * (1 - u) - extremality(orbit.a) * (u * u))),
        time(node.weight / root_g),
        action((node.weight * node.sin2 * node.cos2) * root_g / delta_u4) {}

  OrbitDual u, root_g, delta_u4;
  OrbitDual time;    // the node's share of Mino time
  OrbitDual action;  // and of J_r / u_range^2
};

struct PolarPoint {
  PolarPoint(const KerrOrbit& orbit, const PolarRule& rule, int index) {
    // H is even in chi, so its slope in x has a limit on equatorial orbits, which a tiny z finds.
    OrbitDual z2 = (1 - orbit.x) * (1 + orbit.x);
    z2.value = std::max(z2.value, 1e-40);
    const double sin = std::sin(rule.angle(index));
    chi = std::cos(rule.angle(index)) * sqrt(z2);
    sin2 = orbit.x * orbit.x + sin * sin * z2;
    root_b = sqrt(orbit.ell * orbit.ell + orbit.a * orbit.a * (orbit.beta * sin2));
    time = (1.0 / rule.size()) / root_b;
    pole_remainder = orbit.a * orbit.a * (orbit.beta * orbit.x) / (root_b + orbit.ell);
  }

  // The mean of this is J_theta + |L_z|, which is smooth through polar orbits.
  [[nodiscard]] OrbitDual action(const KerrOrbit& orbit) const {
    return root_b - orbit.x * pole_remainder;
  }

  OrbitDual chi, sin2, root_b;
  OrbitDual time;
  OrbitDual
      pole_remainder;  // x (sqrt(B) - ell) / sin^2: what is left once the axis's pole is integrated
};

}  // namespace beyondkerr
