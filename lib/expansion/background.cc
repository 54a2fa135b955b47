#include "lib/expansion/background.h"

#include <algorithm>
#include <cmath>

#include "lib/error.h"
#include "lib/expansion/expansion.h"
#include "lib/math/bisect.h"

namespace beyondkerr {

void check_parameters(std::span<const Coupling> couplings, KerrParameters hole) {
  if (!(hole.mass >= 1e-100 && hole.mass <= 1e100)) {
    throw Error(Status::kBadArgument,
                "mass " + to_text(hole.mass) + " must be positive, from 1e-100 to 1e100");
  }
  for (const auto& [table, zeta] : couplings) {
    if (!(std::abs(hole.spin) <= table->max_spin)) {
      const std::string limit = to_text(table->max_spin);
      throw Error(Status::kSpinOutOfRange, "spin " + to_text(hole.spin) + " is outside the " +
                                               table->sector + " table, which allows -" + limit +
                                               " <= a <= " + to_text(table->max_spin));
    }
    if (std::abs(zeta) > 1e100) {
      throw Error(Status::kBadArgument, "zeta = " + to_text(zeta) + " for " + table->sector +
                                            " is far from small; the limit is 1e100");
    }
  }
  if (!(std::abs(hole.spin) < 1)) {
    throw Error(Status::kSpinOutOfRange,
                "spin " + to_text(hole.spin) + " is outside the allowed range -1 < a < 1");
  }
}

KerrParameters uniform_background(std::span<const Coupling> couplings, KerrParameters hole) {
  if (mass_shift(couplings, hole.spin) == 0) return hole;
  double highest_spin = 1;
  for (const Coupling& coupling : couplings) {
    highest_spin = std::min(highest_spin, std::sqrt(-std::expm1(coupling.table->log_delta_min)));
  }

  // The ratio M / M0 = a0 / a is near 1. Widening the bracket from there finds the nearest root.
  const auto is_past = [&](double ratio) {
    return ratio >= 1 - mass_shift(couplings, ratio * hole.spin);
  };
  const bool downward = is_past(1);
  const double limit = downward ? 1e-3 : highest_spin / std::max(std::abs(hole.spin), 1e-3);
  for (int halvings = 40; halvings >= 0; halvings -= 2) {
    const double end = 1 + std::ldexp(limit - 1, -halvings);
    if (is_past(end) != downward) {
      const double ratio = bisect(std::min(end, 1.0), std::max(end, 1.0), is_past);
      return {hole.mass / ratio, hole.spin * ratio};
    }
  }
  throw Error(downward ? Status::kBadArgument : Status::kSpinOutOfRange,
              "at spin " + to_text(hole.spin) + " the uniform form needs a Kerr background " +
                  (downward ? "of no positive mass"
                            : "that spins faster than the tables' " + to_text(highest_spin, 6)) +
                  "; choose a smaller |zeta| or spin");
}

}  // namespace beyondkerr
