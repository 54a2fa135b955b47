// The actions of a Kerr orbit, per unit of the small body's mass, as coordinates for orbits.
#pragma once

#include "lib/orbits/orbit_averages.h"

namespace beyondkerr {

// The slopes of f in three coordinates, from the slopes of all four in (p, e, x).
std::array<double, 3> slopes_in(const std::array<OrbitDual, 3>& coordinates, const OrbitDual& f);

// The change in (p, e, x) that makes a small change in the coordinates.
OrbitLabel label_change(const ActionCoordinates& coordinates, const std::array<double, 3>& change);

}  // namespace beyondkerr
