// The resummed shifts of a bound orbit.
//
// They are the plain shifts, plus what the uniform form taken as exact has beyond first order, at
// the same actions. That metric does not quite separate, so it is averaged over the Kerr orbit's
// motion in theta. What is left is a radial motion, which is solved with no expansion in zeta.
//
// Most of its terms in zeta^2 only depend on how it is written. So the part beyond first order is
// added only where the nearness of the separatrix or of extremality magnifies it to about a
// percent. One number measures both, and tools/scans/resummed_orbits.py set its scale.
#pragma once

#include "lib/observables/bound_orbits.h"
#include "lib/spacetime/spacetime.h"

namespace beyondkerr {

// Turns the plain shifts in `shift`, if there are any, into resummed ones. `metric` has M = 1.
Status resum_orbit(const Spacetime& metric, const KerrOrbit& orbit, const Frequencies& kerr,
                   const PerturbedKerr* plain, Frequencies& shift);

}  // namespace beyondkerr
