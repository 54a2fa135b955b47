// Re-expanding the double sum on patches.
#pragma once

#include "lib/expansion/series.h"
#include "lib/kernels/kernels.h"

namespace beyondkerr {

// What the boundary conditions fix far away: H = at_infinity + mass_term x + O(x^2), with x =
// r_+ / r. H2's term in x is not fixed. The patches take these as exact, and so a correction keeps
// its relative accuracy as it falls off.
struct FarField {
  std::array<double, 4> at_infinity;
  double mass_term;
};

// Throws if the series are too rough to reach `tolerance` times their size within 64 MB.
PatchGrid build_patches(const Series<4>& even, const Series<4>& odd, double spin,
                        const FarField& far_field, double tolerance, const Kernels& kernels);

}  // namespace beyondkerr
