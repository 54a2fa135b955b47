// What a scalar adds to B: the body's field drives it, and it acts back on that field.
#pragma once

#include "offline/perturbations/continued_solution.h"
#include "offline/power/path.h"

namespace beyondkerr::power {

// Sigma j, the drive of a scalar by h_ret, and Sigma j~, that by the conjugate of h_adv.
struct ScalarDrive {
  using AtRadius = std::vector<std::array<Complex, 2>>;  // both, at each polar node

  std::vector<AtRadius> circle, path;  // at each node; empty at a path's marks
  std::array<AtRadius, 2> on_sphere;   // the integrals of its delta functions times 1 and r - p
};

// Im int sqrt(-g) j~ psi, where box psi = -j and psi is retarded. There is one radial Green's
// function for each spheroidal harmonic up to `highest_l` that has the profile's parity.
double scalar_exchange(const CircularOrbit& orbit, int m, int highest_l, Profile profile,
                       const Path& path, const PolarNodes& rule, const ScalarDrive& drive);

}  // namespace beyondkerr::power
