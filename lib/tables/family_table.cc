#include "lib/tables/family_table.h"

#include "lib/tables/checksum.h"
#include "lib/tables/packed_numbers.h"
#include "lib/tables/require.h"
#include "lib/tables/row_sum.h"

namespace beyondkerr {
namespace {

void validate(const Tile& tile) {
  require(tile.lists[Tile::kPlace].size() == Tile::kPlaces,
          "a tile's first list must have 9 numbers");
  const double power = tile.place(Tile::kPower);
  const double first_u = tile.place(Tile::kFirstU);
  const double first_v = tile.place(Tile::kFirstV);
  const bool is_area = (power == 1 || power == 2) && first_u <= 0 &&
                       tile.place(Tile::kLastU) < first_u && tile.place(Tile::kLastU) > -30 &&
                       first_v >= 0 && tile.place(Tile::kLastV) > first_v;
  require(std::abs(tile.place(Tile::kSign)) == 1 && std::abs(tile.place(Tile::kBend)) <= 0.9 &&
              (is_area || power == 0),
          "a tile's sign, power, ends or bend are impossible");
  require(tile.lists[Tile::kLargest].size() <= kMostTileDegree,
          "a tile's largest strength has too many terms");
  require(tile.lists[Tile::kUnits].size() >= Tile::kFirstPattern,
          "a tile must have at least six surfaces");
  require(tile.lists[Tile::kBounds].size() == 4, "a tile must have four bounds");
}

FamilyTable::Index index_of(const FamilyTable& table) {
  FamilyTable::Index index;
  const Coefficients given = table.arrays[kTileTerms];
  index.terms.reserve(kChunk + given.size() + table.packed_terms.size());
  index.terms.resize(kChunk);
  index.terms.insert(index.terms.end(), given.begin(), given.end());
  unpack_numbers(table.packed_terms,
                 [&](std::int64_t x) { index.terms.push_back(static_cast<double>(x)); });
  const double* at = &index.terms[kChunk];

  const auto count = static_cast<std::size_t>(table.arrays[kTiles][0]);
  require(count > 0 && *at++ == static_cast<double>(count),
          R"("tiles" and "tile_terms" must have the same number of entries, and at least one)");
  index.tiles.resize(count);
  for_each_mode(table.arrays[kTiles], [&](int tile, int list, Coefficients numbers) {
    require(list < Tile::kLists, "a tile has too many lists");
    index.tiles[tile].lists[list] = numbers;
  });

  const auto length = [&](std::size_t most) {
    require(*at <= static_cast<double>(most),
            "a tile has more terms than its lists, or than the limits");
    return static_cast<int>(*at++);
  };
  for (Tile& tile : index.tiles) {
    validate(tile);
    require(*at++ == static_cast<int>(Tile::kFunctions), "a tile must have six functions");
    const std::size_t surfaces = tile.lists[Tile::kUnits].size();
    for (int f = 0; f < Tile::kFunctions; ++f) {
      const bool is_surface = f == Tile::kSurfaces;
      require(!is_surface || *at == static_cast<double>(surfaces), "each surface must have a unit");
      for (int rows = length(kMostRadialTerms); rows > 0; --rows) {
        tile.rows[f].push_back(at);
        const int columns = length(is_surface ? kMostTileDegree + 1 : kMostPolarTerms);
        tile.columns[f] = std::max(tile.columns[f], columns);
        for (int j = 0; j < columns; ++j) {
          const int terms =
              length(is_surface ? kMostTileDegree + 1 : surfaces - Tile::kFirstPattern);
          at += terms;
        }
      }
    }
  }
  return index;
}

}  // namespace

const std::vector<Tile>& FamilyTable::tiles() const {
  return index->get([&] { return index_of(*this); })->tiles;
}

std::string FamilyTable::checksum() const {
  Checksum sum;
  sum.add(std::array{max_spin, kerr_from, kerr_to});
  for (const Coefficients& numbers : arrays) sum.add(numbers);
  return sum.text();
}

}  // namespace beyondkerr
