// Following geodesics of the metric taken as exact, in the states of bk_geodesic_rhs.
#pragma once

#include "lib/rays/ray_events.h"

namespace beyondkerr {

// For one ray, or from one point of a path to the next. Rejected steps count too.
constexpr int kMostRaySteps = 100000;

inline bool is_ray_tolerance(double tolerance) { return tolerance > 0 && tolerance < 1; }

// As bk_trace. Rays share the vector lanes, but no result depends on a neighbour.
// `crossings` gets how often each ray that took a step went through the disk's surface before its
// end.
Status trace(const Spacetime& spacetime, const Scene& scene, double length, double tolerance,
             std::size_t count, const double* states, double* ends, int* fates,
             int* crossings = nullptr);

// As bk_path.
Status follow_path(const Spacetime& spacetime, const double* state, std::span<const double> affine,
                   double tolerance, double* states);

}  // namespace beyondkerr
