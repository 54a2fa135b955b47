#pragma once

#include "lib/observables/shifted.h"

namespace beyondkerr {

// The distance of the shadow's edge from the origin of a distant observer's sky, in the direction
// (alpha, beta) = (cos angle, sin angle). The observer is at theta = inclination; beta points to
// the projection of the northern axis, and alpha to its right.
Shifted shadow_radius(const PerturbedKerr& hole, double inclination, double angle);

}  // namespace beyondkerr
