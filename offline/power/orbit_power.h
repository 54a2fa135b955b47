// The power of a whole circular orbit, summed over its harmonics.
#pragma once

#include "lib/inspirals/power_series.h"
#include "offline/power/harmonic_power.h"

namespace beyondkerr::power {

// Throws unless |a| < 1, and omega is from 1e-12 to the ISCO's.
CircularOrbit stable_circular_orbit(double a, double omega);

// The even theories among those named, or among all. Throws if one that is named has no such shift.
std::vector<const Theory*> even_theories(const std::vector<std::string>& names);

// Kerr's power, to about 1e-10.
double kerr_orbit_power(const CircularOrbit& orbit);

struct OrbitPower {
  std::vector<HarmonicPower> harmonics;  // m = 1, 2, ...
  HarmonicPower total;                   // with the rest extrapolated
};

// Takes at least `harmonics`, and as many as bring each shift within `tolerance` of the larger of
// itself and v^4 times Kerr's power.
OrbitPower orbit_power(const CircularOrbit& orbit, const Solution& solution,
                       const std::vector<Correction>& corrections, double tolerance,
                       int harmonics = 0);

LeadingShift leading_shift(const Solution& solution, const Theory& theory);

}  // namespace beyondkerr::power
