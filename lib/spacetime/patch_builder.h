// Choosing patches that are small enough: fine ones for round-off, or coarse ones for a tolerance.
#pragma once

#include <optional>

#include "lib/kernels/kernels.h"
#include "lib/spacetime/solved_hole.h"

namespace beyondkerr {

// What the four functions are, which decides how an error in each counts.
enum class PatchContents { kPublished, kUniform, kScalar };

struct PatchOptions {
  std::optional<FarField> far_field;
  double rounding;  // of the series, relative to their size
  PatchContents contents = PatchContents::kPublished;

  // If it is loose, the patches are the cheapest whose values are within it, as a fraction of
  // `size`, and whose slopes are within 100 times that.
  double tolerance = 0, size = 0;

  double accuracy = 0;  // of the series, against the true hole
};

// Throws if the series are too rough to reach their accuracy within 16 MB.
PatchGrid build_patches(const Series<4>& even, const Series<4>& odd, double spin,
                        const PatchOptions& options, const Kernels& kernels);

}  // namespace beyondkerr
