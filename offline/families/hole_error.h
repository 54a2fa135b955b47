// How far a table's hole is from the solver's.
#pragma once

#include "offline/exact/hair.h"

namespace beyondkerr::exact {

// The size of a strong hole's correction, and of its scalar.
constexpr double kUsualSize = 0.7;

// The largest of these: the differences in the metric and in the scalar, over that size; and each
// observable's, over its value. For a tiny coupling they are taken over the correction itself, the
// scalar itself, and the largest relative shift.
double hole_error(const Hair& found, const Hair& truth, double background_spin, bool is_tiny);

}  // namespace beyondkerr::exact
