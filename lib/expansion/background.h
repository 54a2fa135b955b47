#pragma once

#include <span>

#include "lib/tables/table_set.h"

namespace beyondkerr {

struct KerrParameters {
  double mass, spin;
};

// Throws unless the mass is usable and the spin lies within every table.
void check_parameters(std::span<const Coupling> couplings, KerrParameters hole);

// The Kerr background (M0, a0) of the uniform form, which makes the black hole's own mass and spin
// the given ones:  M = M0 (1 - zeta epsilon(a0))  and  M a = M0 a0.
KerrParameters uniform_background(std::span<const Coupling> couplings, KerrParameters hole);

}  // namespace beyondkerr
