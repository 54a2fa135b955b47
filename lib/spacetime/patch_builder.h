// Choosing patches that are small enough: fine ones for round-off, or coarse ones for a tolerance.
#pragma once

#include <optional>

#include "lib/spacetime/patch_check.h"
#include "lib/spacetime/patch_filling.h"

namespace beyondkerr {

struct PatchOptions {
  std::optional<FarField> far_field;
  double tolerance;     // of the last terms, relative to the largest function
  double fineness = 1;  // of the first attempt; the metric needs 1

  // For build_patches_within: the size that the tolerance is of, and what the functions are.
  std::optional<double> size = std::nullopt;
  PatchContents contents = PatchContents::kPublished;
};

// Throws if the series are too rough to reach the tolerance within 16 MB.
PatchGrid build_patches(const Series<4>& even, const Series<4>& odd, double spin,
                        const PatchOptions& options, const Kernels& kernels);

// The cheapest patches that are within `tolerance` in their values, and 100 times that in slopes.
PatchGrid build_patches_within(const Series<4>& even, const Series<4>& odd, double spin,
                               double tolerance, PatchOptions options, const Kernels& kernels);

}  // namespace beyondkerr
