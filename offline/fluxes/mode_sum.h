// The scalar radiation of a unit charge on a bound Kerr orbit, as a sum over modes (l, m, k, n).
//
// Let w = m Omega_phi + k Omega_theta + n Omega_r, z = cos(theta) and K = (r^2 + a^2) w - a m. S(z)
// is the spheroidal harmonic of eigenvalue A, with int S^2 dz = 1. The radial function obeys
//   Delta (Delta R')' + [K^2 - (A + a^2 w^2 - 2 a m w) Delta] R = 0.
// R_in is ingoing at the horizon, where |R_in|^2 = 1 / (r_+^2 + a^2). R_up is outgoing far away,
// where |R_up| -> 1 / r. With W = Delta (R_in R_up' - R_up R_in'), and means in Mino time,
//   I[R] = <(r^2 + a^2 z^2) R S exp(i w t - i m phi)> / <dt/dlambda>,
//   N = (w |I[R_in]|^2 + (w - m Omega_H) |I[R_up]|^2) / (2 |W|^2),
//   d(J_r, J_theta, L_z, E)/dt = -D^2 sum (n, k, m, w) N.
// The table holds those rates over the scales of lib/inspirals/flux_scales.h.
#pragma once

#include <functional>

#include "lib/orbits/kerr_orbit.h"

namespace beyondkerr::fluxes {

// Rates per unit D^2 and mass ratio, for M = 1. G is J_theta + |L_z|.
struct ModeSum {
  double radial = 0;   // dJ_r/dt
  double total = 0;    // dG/dt
  double tilting = 0;  // dL_z/dt - x dG/dt
  double energy = 0;
  double horizon_energy = 0;  // the part of dE/dt that the hole takes
  long modes = 0;
  int highest_l = 0;
};

// The orbit of a label. Throws, with the reason, if there is none.
KerrOrbit stable_orbit(double a, const OrbitLabel& label);

// `tolerance` is the relative error to aim for. Throws if the sum does not converge.
// `report` is told each time that some more modes are done.
using ModeReport = std::function<void(long modes)>;
ModeSum sum_modes(const KerrOrbit& orbit, double tolerance, const ModeReport& report = {});

}  // namespace beyondkerr::fluxes
