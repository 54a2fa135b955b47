// A family's hole at one place on a tile.
#pragma once

#include "lib/math/dual.h"
#include "lib/spacetime/solved_hole.h"
#include "lib/tables/family_table.h"

namespace beyondkerr {

// P_2j(0).
constexpr auto kOnEquator = [] {
  std::array<double, kMostPolarTerms> values = {1};
  for (int j = 1; j < kMostPolarTerms; ++j) values[j] = (0.5 / j - 1) * values[j - 1];
  return values;
}();

// All that an exact hole has beyond its Kerr background, for M0 = 1.
struct Hair {
  // Adds a share of another's.
  void add(double share, const Hair& other);

  Series<4> metric;    // as in SolvedHole
  Series<1> profile;   // the scalar over x
  double epsilon = 0;  // M = M0 (1 - epsilon), and J / M is the background's
  double horizon_k = 0, horizon_h = 0;
  double entropy = 0;
};

// The cheap numbers of a place, with their slopes in u and v.
struct TilePlace {
  TilePlace(const Tile& tile, double u, double v);

  Dual<2> spin2;    // of the background
  Dual<2> powered;  // the strength to the tile's power
  Dual<2> alpha;    // as the tile has it
  Dual<2> epsilon;
};

// The scalar charge over the mass.
double charge_at(const Tile& tile, double u, double v);

// Terms of the metric below `cut` times the largest are left out.
Hair hair_at(const Tile& tile, double u, double v, double cut = 0);

}  // namespace beyondkerr
