#pragma once

#include <vector>

#include "offline/solver/solution.h"

namespace beyondkerr {

// Passes a polynomial in a^2 through each coefficient of the given solutions, drops its powers
// above (a^2)^order, and evaluates it at `spin`. From small spins, that is the slow-rotation
// series.
Solution series_in_spin(const std::vector<Solution>& solutions, int order, double spin);

}  // namespace beyondkerr
