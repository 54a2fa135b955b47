// What a handle holds: a metric, and beside it what expands in zeta.
#pragma once

#include "lib/expansion/first_order.h"

namespace beyondkerr {

struct BlackHole : Spacetime {
  // Throws if there is none.
  [[nodiscard]] const FirstOrder& expansion() const { return first_order.value(); }

  // A sentence, if it should not be trusted.
  [[nodiscard]] std::optional<std::string> warning() const;

  std::optional<FirstOrder> first_order;
};

// As bk_spacetime_new_within. It throws.
BlackHole make_black_hole(const TableSet& tables, std::string_view theories,
                          std::span<const double> zetas, KerrParameters own, Form form,
                          double tolerance = 0);

}  // namespace beyondkerr
