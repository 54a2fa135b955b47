// Circular orbits on the equator. `sense` is the sign of dphi/dt.
#pragma once

#include "lib/error.h"
#include "lib/observables/shifted.h"

namespace beyondkerr {

struct Isco {
  Shifted omega, energy, angular_momentum;
};
Isco innermost_stable_orbit(const PerturbedKerr& hole, double sense);

struct LightRing {
  Shifted omega, impact_parameter, lyapunov_exponent;
};
LightRing light_ring(const PerturbedKerr& hole, double sense);

// The radial and vertical frequencies of the stable orbit with dphi/dt = omega.
Status epicyclic_frequencies(const PerturbedKerr& hole, double omega,
                             std::array<Shifted, 2>& frequencies);

}  // namespace beyondkerr
