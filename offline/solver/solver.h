// The scalar and metric equations at one spin.
#pragma once

#include <vector>

#include "offline/solver/grid.h"
#include "offline/solver/solution.h"

namespace beyondkerr {

constexpr double kFinestTolerance = 1e-26;
constexpr double kCoarsestTolerance = 1e-4;
constexpr double kLeastScalarMass = 0.003, kMostScalarMass = 10;
constexpr Resolution kHighestResolution = {400, 100};

// Throws unless |spin| < 1 and the tolerance is within those bounds.
void check_solvable(double spin, double tolerance);

// Raises the resolution until the last coefficients of every function are below `tolerance` times
// its sector's largest. Throws if that takes more than `limit`, or if the field equations that
// were not imposed do not hold. A scalar with a mass is smooth at infinity but not analytic, so its
// radial terms fall slowly. They stop where the observables are good to 1e-7.
Solution solve(double spin, const std::vector<const Theory*>& theories, double tolerance,
               Resolution limit = kHighestResolution, double scalar_mass = 0);

// One solve at a fixed resolution, with no judgement of the result. Not for very small spins.
Solution solve_at(double spin, const std::vector<const Theory*>& theories, Resolution resolution);

}  // namespace beyondkerr
