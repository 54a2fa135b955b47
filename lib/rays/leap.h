// Bringing light in from afar in one step; see lib/kernels/ray_lanes.h.
#pragma once

#include "lib/rays/ray_state.h"

namespace beyondkerr {

Tortoise tortoise_of(const Spacetime& spacetime);

// The part of |t| that a leap between these values of x leaves out.
double time_between(const Tortoise& tortoise, double from, double to);

// The Mino time in which a ray turns or advances by `angle`. Zero if it cannot leap so far.
double leap_length(const RayPoint& point, double mass2, double angle, double tolerance);

}  // namespace beyondkerr
