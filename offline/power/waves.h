// Solutions of the radial equation at a path's nodes. Each is integrated the way that it grows.
#pragma once

#include "offline/power/path.h"

namespace beyondkerr::power {

using Wave = std::vector<ValueAndSlope>;  // at each node; zero where it was not asked for

// The solution that is regular on the equation's horizon, as far as node `last`.
Wave from_horizon(const RadialEquation& equation, const Path& path, std::size_t last);

// The outgoing solution, as far in as node `first`. For an advanced equation it is the incoming
// one, on the mirror image of the path in the real axis.
Wave from_infinity(const RadialEquation& equation, const Path& path, std::size_t first);

// The series of from_horizon's solution, for the path's circle.
std::vector<Complex> circle_series(const RadialEquation& equation, const Path& path);

// A solution at `to`, given it at `from`.
ValueAndSlope carried(const RadialEquation& equation, ValueAndSlope y, Complex from, Complex to);

inline Complex wronskian(const ValueAndSlope& f, const ValueAndSlope& g) {
  return f[0] * g[1] - f[1] * g[0];
}

}  // namespace beyondkerr::power
