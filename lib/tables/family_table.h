// One theory's holes, exact in the coupling, as series in the spin and the strength on each of
// several tiles. docs/table-format.md describes the file.
#pragma once

#include "lib/math/lazy.h"
#include "lib/tables/table.h"

namespace beyondkerr {

constexpr const char* kFamilyFormatName = "beyondkerr-family";
constexpr int kFamilyFormatVersion = 1;
constexpr const char* kFamilyFolder = "families";  // beside the metric's tables
constexpr int kMostTileDegree = 31;

enum FamilyArray { kTiles, kTileTerms, kReach, kFamilyArrays };
constexpr std::array<const char*, kFamilyArrays> kFamilyKeys = {"tiles", "tile_terms", "reach"};

// On a tile, u and v run from 0 to 1. Along u, ln(1 - a0^2) is linear. (s / S)^power, where s is
// the strength and S(u) the largest, is linear in v + bend v (1 - v). The bend crowds the nodes
// towards an edge, where the holes change as a square root does.
//
// A surface is a sum of T_m(2u - 1) V_k(v), where V_0 is a constant and V_k = v T_(k-1)(2v - 1). So
// its rounding fades with the coupling. Each term of a function is a sum of a few shared surfaces,
// the patterns, which takes an eighth of the numbers that a surface of its own would.
struct Tile {
  // The numbers of its first list. A power of zero marks a single hole, which has no ends.
  enum Place {
    kSign,
    kPower,
    kFirstU,
    kLastU,
    kFirstV,
    kLastV,
    kBend,
    kMetricUnit,
    kScalarUnit,
    kPlaces
  };

  // The bounds are the least and the greatest |a| of its holes, and then those of |zeta|. The last
  // list has each surface's unit.
  enum List { kPlace, kBounds, kLargest, kUnits, kLists };

  // The four of SolvedHole over s^2, the scalar's profile over s, and the surfaces as
  // [surface][k][m].
  enum Function { kProfile = 4, kSurfaces, kFunctions };

  // For M0 = 1. Alpha is divided by s unless the family has onsets, the scalar charge by s, and the
  // next four by s^2. The entropy is what the hole has beyond its background's.
  enum Surface { kAlpha, kCharge, kEpsilon, kHorizonK, kHorizonH, kEntropy, kFirstPattern };

  static constexpr double kFirstAcross = 1.0 / 32;  // V_0

  // A function's first column has its values on the equator, since the others multiply
  // P_2j(chi) - P_2j(0). Orbits take second derivatives there, so the term (n, j) has a unit that
  // is finer by this.
  static double fineness(int n, int j, bool is_scalar) {
    return j == 0 && !is_scalar ? 2 + n * n : 1 + (n * n + 2 * j * j) / 256.0;
  }

  [[nodiscard]] double place(Place which) const { return lists[kPlace][which]; }

  std::array<Coefficients, kLists> lists;
  std::array<std::vector<const double*>, kFunctions> rows;  // each with kChunk numbers before it
  std::array<int, kFunctions> columns{};
};

struct FamilyTable {
  std::string origin, name, function, potential, citation;
  double max_spin = 0;  // of the background
  double accuracy = 0;  // as measured by the fit, relative to the correction's size

  // With onsets, the hole is Kerr from here to there at a spin that has none. Otherwise both are 0.
  double kerr_from = 0, kerr_to = 0;
  [[nodiscard]] bool has_onsets() const { return kerr_from < 0 || kerr_to > 0; }

  // The sector that is this family's first order, if any. The array kReach then has the largest
  // zeta at the spins max_spin sin(pi k / 2 K), for k from 0 to K.
  std::string first_order;

  std::array<Coefficients, kFamilyArrays> arrays;
  Storage storage;
  std::string_view packed_terms;  // a built-in table's kTileTerms, in a fifth of the room

  // They are found when first wanted, so that other theories' users never touch these numbers.
  // Throws if the sizes do not fit together.
  [[nodiscard]] const std::vector<Tile>& tiles() const;

  [[nodiscard]] std::string checksum() const;

  struct Index {
    std::vector<Tile> tiles;
    std::vector<double> terms;  // kChunk zeros, and then kTileTerms
  };
  std::shared_ptr<Lazy<Index>> index = std::make_shared<Lazy<Index>>();
};

}  // namespace beyondkerr
