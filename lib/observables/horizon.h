#pragma once

#include "lib/observables/shifted.h"

namespace beyondkerr {

Shifted horizon_angular_velocity(const PerturbedKerr& hole);
Shifted surface_gravity(const PerturbedKerr& hole);
Shifted horizon_area(const PerturbedKerr& hole);

// The radius at which g_tt = 0. Unlike the rest it depends on the coordinates, and so on the form.
Shifted ergosurface_radius(const PerturbedKerr& hole, double chi, bool uniform_form);

}  // namespace beyondkerr
