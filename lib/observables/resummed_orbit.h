// The resummed shifts of a bound orbit, by the rule of trust.h.
//
// The uniform form is taken as exact, at the same actions. That metric does not quite separate, so
// it is averaged over the Kerr orbit's motion in theta. What is left is a radial motion, which is
// solved with no expansion in zeta.
#pragma once

#include "lib/expansion/first_order.h"
#include "lib/observables/bound_orbits.h"

namespace beyondkerr {

// Says whether the plain shifts in `shift` are trusted, after it has resummed them if the hole is.
Status settle_orbit(const FirstOrder& first_order, const KerrOrbit& orbit, const Frequencies& kerr,
                    Frequencies& shift);

}  // namespace beyondkerr
