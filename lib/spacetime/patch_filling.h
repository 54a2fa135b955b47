// Re-expanding the double sum on a given grid of patches.
#pragma once

#include <optional>

#include "lib/kernels/kernels.h"
#include "lib/spacetime/solved_hole.h"

namespace beyondkerr {

// The largest function, the largest of the last terms kept, and how far the far field was off.
struct PatchQuality {
  double size = 0, last_terms = 0, far_field = 0;
};

PatchQuality fill_patches(PatchGrid& grid, const Series<4>& even, const Series<4>& odd,
                          const std::optional<FarField>& far_field, const Kernels& kernels);

}  // namespace beyondkerr
