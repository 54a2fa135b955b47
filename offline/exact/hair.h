// From the solver's unknowns to the series that the library serves.
#pragma once

#include "lib/families/tile_sum.h"
#include "offline/exact/hole.h"

namespace beyondkerr::exact {

// What the truncation leaves of an irregular horizon or axis is dropped here.
Hair hair_of(const Lagrangian& theory, const Hole& hole);

// The largest value of k, h, H3 and H4, and that of the scalar's profile. NaN counts as infinite.
std::array<double, 2> sizes_of(const Hair& hair, double background_spin);

}  // namespace beyondkerr::exact
