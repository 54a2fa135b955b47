// Re-expanding the double sum on a given grid of patches.
#pragma once

#include <optional>

#include "lib/expansion/series.h"
#include "lib/kernels/kernels.h"

namespace beyondkerr {

// What the boundary conditions fix far away: each function is at_infinity + slope x + O(x^2), with
// x = r_+ / r, but the second one's slope is free. The patches take these as exact, and so a
// correction keeps its relative accuracy as it falls off.
struct FarField {
  std::array<double, 4> at_infinity, slope;
};

// The largest function, the largest of the last terms kept, and how far the far field was off.
struct PatchQuality {
  double size = 0, last_terms = 0, far_field = 0;
};

PatchQuality fill_patches(PatchGrid& grid, const Series<4>& even, const Series<4>& odd,
                          const std::optional<FarField>& far_field, const Kernels& kernels);

}  // namespace beyondkerr
