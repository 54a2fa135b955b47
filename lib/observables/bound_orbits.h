#pragma once

#include "lib/error.h"
#include "lib/observables/shifted.h"
#include "lib/orbits/orbit_averages.h"

namespace beyondkerr {

// kBadPoint for what is no orbit, and kUnboundOrbit for e >= 1.
Status check_shape(double e, double x);

// Sets `orbit`, or says why there is none.
Status find_orbit(double a, const OrbitLabel& label, std::optional<KerrOrbit>& orbit);

// Kerr's frequencies and, unless they are null, their shifts and the Kerr orbit's other averages.
Status orbit_frequencies(const PerturbedKerr& hole, const OrbitLabel& label, Frequencies& kerr,
                         Frequencies* shift, double e_folds = kOrbitEFolds,
                         std::optional<OrbitAverages>* averages = nullptr);

}  // namespace beyondkerr
