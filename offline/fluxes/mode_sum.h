// The scalar radiation of a unit charge on a bound Kerr orbit. docs/inspirals.md has the formulas.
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
