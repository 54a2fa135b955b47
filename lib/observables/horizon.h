#pragma once

#include "lib/observables/perturbation.h"

namespace beyondkerr {

Shifted horizon_angular_velocity(const Expansion& expansion);
Shifted surface_gravity(const Expansion& expansion);
Shifted horizon_area(const Expansion& expansion);

// The radius at which g_tt = 0. Unlike the rest it depends on the coordinates, and so on the form.
Shifted ergosurface_radius(const Expansion& expansion, double chi, bool uniform_form);

}  // namespace beyondkerr
