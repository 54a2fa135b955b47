// The resummed shifts of a bound orbit.
//
// Near the hole they are the frequencies of the uniform form taken as exact, less Kerr's, at the
// same actions. That metric does not quite separate, so it is averaged over the Kerr orbit's motion
// in theta. What is left is a radial motion, which is solved with no expansion in zeta.
//
// Far away the exact metric has terms in zeta^2 that outweigh the true shift, and that only depend
// on how it is written. So a smooth weight hands over to the plain shifts.
#pragma once

#include "lib/observables/bound_orbits.h"
#include "lib/spacetime.h"

namespace beyondkerr {

// Turns the plain shifts in `shift`, if there are any, into resummed ones. `exact` has M = 1.
Status resum_orbit(const Spacetime& exact, const KerrOrbit& orbit, const Frequencies& kerr,
                   bool has_plain_shifts, Frequencies& shift);

}  // namespace beyondkerr
