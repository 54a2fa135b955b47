// Fixing the spin: from tables and couplings to plain series in r and chi.
#pragma once

#include <span>

#include "lib/tables/table_set.h"
#include "lib/tables/table_sum.h"

namespace beyondkerr {

// The sum of zeta H over sectors, for M = 1, in the uniform form unless said otherwise.
struct Expansion {
  double spin = 0;
  double cut = 0;  // terms below this fraction of the largest are left out
  Series<4> even = {Parity::kEven};
  Series<4> odd = {Parity::kOdd};
  double mass_shift = 0;  // the sum of zeta epsilon

  // c = 2 epsilon / delta: the published form's H3 at infinity, and its multiple of K.
  [[nodiscard]] double mass_mode_weight() const;
};

Expansion expand(std::span<const Coupling> couplings, double spin, double cut = 0);

bool has_scalar_mass(std::span<const Coupling> couplings);

// The largest Table::noise.
double noise_of(std::span<const Coupling> couplings);

// Expansion::mass_shift alone. It does not allocate.
double mass_shift(std::span<const Coupling> couplings, double spin);

// The uniform form's max_deformation about a background of this spin, to about 1%, without making
// the black hole. For several sectors it is the sum of theirs, which is a bound.
double rough_deformation(std::span<const Coupling> couplings, double spin);

// The couplings over the largest at which holes exist. Without a family to say where that is, it
// is taken to be where the uniform form's max_deformation, which is given, would be 0.25.
double strength_of(std::span<const Coupling> couplings, double spin, double deformation);

// The sector whose exact holes end before its zeta at this spin, or null.
const Table* past_its_holes(std::span<const Coupling> couplings, double spin);

// A unit scalar profile divided by x^(1 + parity), its fall-off. In this form it keeps its relative
// accuracy far away.
Series<1> reduced_profile(const Table& table, double spin, double cut = 0,
                          int most_columns = kMostPolarTerms);

}  // namespace beyondkerr
