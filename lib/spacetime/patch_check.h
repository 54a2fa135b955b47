// How far coarse patches are from their series. Their last terms are too few to tell.
#pragma once

#include "lib/kernels/kernels.h"
#include "lib/spacetime/series.h"

namespace beyondkerr {

// What the four functions are, which decides how an error in each counts.
enum class PatchContents { kPublished, kUniform, kScalar };

// A bound, from four points of each patch, on the errors of the values and on a hundredth of those
// of the first derivatives.
double patch_error(const PatchGrid& grid, const Series<4>& even, const Series<4>& odd,
                   PatchContents contents, const Kernels& kernels);

}  // namespace beyondkerr
