// From a spin and a coupling to a family's hole.
#pragma once

#include <optional>

#include "lib/families/tile_sum.h"

namespace beyondkerr {

// Where a hole lies on a family's tiles. Each tile reaches a little past its edges, where its share
// fades, so that no result steps between two. It does not allocate.
class FamilyPlace {
 public:
  FamilyPlace(const FamilyTable& table, double spin, double zeta);

  [[nodiscard]] bool exists() const { return total_ >= 0.5; }

  // Those of `charge_at` and `hair_at`, blended.
  [[nodiscard]] double charge() const;
  [[nodiscard]] Hair hair(double cut) const;

 private:
  struct Part {
    const Tile* tile;  // null for Kerr
    double u, v, share;
  };
  void add(const Part& part);

  std::array<Part, 6> parts_{};
  std::size_t count_ = 0;
  double total_ = 0;
};

// The zetas that a family has at a spin, from its weakest hole on, without a gap.
std::optional<std::array<double, 2>> coupling_range(const FamilyTable& table, double spin);

// The fastest spin that is reached at this zeta from the slowest, without a gap. NaN if there is
// none.
double largest_spin(const FamilyTable& table, double zeta);

// Throws an Error that gives the range, if there is no such hole.
FamilyPlace find_place(const FamilyTable& table, double spin, double zeta);

// The hole of this mass and spin with such hair, for patches within the tolerance.
SolvedHole solved_hole(Hair hair, KerrParameters own, double accuracy, double tolerance);

}  // namespace beyondkerr
