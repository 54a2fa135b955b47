#include "lib/families/family_hole.h"

#include <numbers>

#include "lib/math/kerr.h"

namespace beyondkerr {

const FamilyHole::Whole& FamilyHole::whole() const {
  return *shared_->whole.get([&] {
    // The parabola errs by the square of this, and rounding by 1e-13 over it.
    constexpr double kMagnified = 1e-4;
    const KerrParameters own = shared_->own;
    const Hair hair = shared_->place.hair(0);
    const SolvedHole solved = solved_hole(hair, own, shared_->table->accuracy, 0);
    const auto [mass, spin] = solved.background;

    // Near extremality the background's change counts for more.
    const double size =
        solved.size + std::abs(hair.epsilon) / std::max(1e-6, extremality(own.spin));
    Whole found = {Spacetime(solved, 0),
                   mass * mass * (2 * std::numbers::pi * outer_horizon(spin) + hair.entropy),
                   size < 1e-280 ? 0 : std::min(1.0, size / kMagnified),
                   {}};
    for (const double sign : {1.0, -1.0}) {
      if (found.share == 0 || found.share == 1) break;
      Hair magnified;
      magnified.add(sign / found.share, hair);
      magnified.profile = {};
      found.magnified.emplace_back(solved_hole(magnified, own, solved.accuracy, 0), 0);
    }
    return found;
  });
}

}  // namespace beyondkerr
