#pragma once

#include <optional>
#include <span>

#include "lib/spacetime/solved_hole.h"
#include "lib/tables/table_set.h"

namespace beyondkerr {

// Throws unless the mass and the couplings are usable.
void check_parameters(std::span<const Coupling> couplings, double mass);

// Throws unless the spin lies within every table's stated range.
void check_spin(std::span<const Coupling> couplings, double spin);

// The highest spin at which every table can be summed, a little past that range.
double highest_spin(std::span<const Coupling> couplings);

// The Kerr background (M0, a0) of the uniform form, which makes the black hole's own mass and spin
// the given ones:  M = M0 (1 - zeta epsilon(a0))  and  M a = M0 a0. Empty if the tables have none.
std::optional<KerrParameters> find_background(std::span<const Coupling> couplings,
                                              KerrParameters hole);

// Every spin up to this has a background.
double largest_spin(std::span<const Coupling> couplings);

// As find_background, but it throws an Error that says which spins are allowed.
KerrParameters uniform_background(std::span<const Coupling> couplings, KerrParameters hole);

// Below this c = 2 zeta epsilon / delta, plain and resummed shifts agree to more digits than the
// difference of two Kerr values keeps.
constexpr double kNegligibleMassMode = 1e-8;

}  // namespace beyondkerr
