// Fixing the spin: from tables and couplings to plain series in r and chi.
#pragma once

#include <span>

#include "lib/expansion/series.h"
#include "lib/tables/table_set.h"

namespace beyondkerr {

// The sum of zeta H over sectors, for M = 1, in the uniform form unless said otherwise.
struct Expansion {
  double spin = 0;
  Series<4> even = {Parity::kEven};
  Series<4> odd = {Parity::kOdd};
  double mass_shift = 0;  // the sum of zeta epsilon

  // c = 2 epsilon / delta: the published form's H3 at infinity, and its multiple of K.
  [[nodiscard]] double mass_mode_weight() const;
};

Expansion expand(std::span<const Coupling> couplings, double spin);

// Expansion::mass_shift alone.
double mass_shift(std::span<const Coupling> couplings, double spin);

// The even series of the published form, H~ + c K.
Series<4> published_even_series(const Expansion& expansion);

// A unit scalar profile divided by x^(1 + parity), its fall-off. In this form it keeps its relative
// accuracy far away.
Series<1> reduced_profile(const Table& table, double spin);

}  // namespace beyondkerr
