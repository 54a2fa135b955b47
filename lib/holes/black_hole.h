// What a handle holds: a metric, and beside it either what expands in zeta, or a family's own.
#pragma once

#include "lib/expansion/first_order.h"
#include "lib/families/family_hole.h"

namespace beyondkerr {

struct BlackHole : Spacetime {
  // Throws for a family's hole.
  [[nodiscard]] const FirstOrder& expansion() const;

  // A sentence, if it should not be trusted.
  [[nodiscard]] std::optional<std::string> warning() const;

  std::optional<FirstOrder> first_order;
  std::optional<FamilyHole> family;
};

// As bk_spacetime_new_within. It throws.
BlackHole make_black_hole(const TableSet& tables, std::string_view theories,
                          std::span<const double> zetas, KerrParameters own, Form form,
                          double tolerance = 0);

}  // namespace beyondkerr
