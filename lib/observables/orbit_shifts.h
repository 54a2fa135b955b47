// The first-order shifts of a bound orbit's frequencies, at fixed actions J_i:
//   delta E(J) = -(1/2) <delta g_mn u^m u^n> / <u^t>,    delta Omega_i = d(delta E) / dJ_i.
#pragma once

#include "lib/observables/shifted.h"
#include "lib/orbits/orbit_averages.h"

namespace beyondkerr {

struct ShiftedOrbit {
  OrbitAverages kerr;
  Frequencies shifts;
};

// They lose digits as e -> 0.
ShiftedOrbit frequency_shifts(const PerturbedKerr& hole, const KerrOrbit& orbit, double e_folds);

}  // namespace beyondkerr
