#pragma once

#include "lib/tables/table_set.h"

namespace beyondkerr {

// The uniform form's max_deformation about a background of this spin, to about 1%, without making
// the black hole. For several sectors it is the sum of theirs, which is a bound. It does not
// allocate.
double rough_deformation(std::span<const Coupling> couplings, double spin);

}  // namespace beyondkerr
