#include "lib/families/tile_sum.h"

#include "lib/kernels/kernels.h"
#include "lib/math/kerr.h"

namespace beyondkerr {
namespace {

// T_m(2u - 1) and their slopes in u, with the zeros in front that a row's sum needs.
struct Degrees {
  explicit Degrees(double u) {
    double* t = &padded[0][kChunk];
    double* slope = &padded[1][kChunk];
    t[0] = 1;
    t[1] = 2 * u - 1;
    slope[1] = 2;
    for (int m = 2; m <= kMostTileDegree; ++m) {
      t[m] = 2 * t[1] * t[m - 1] - t[m - 2];
      slope[m] = 4 * t[m - 1] + 2 * t[1] * slope[m - 1] - slope[m - 2];
    }
  }
  [[nodiscard]] std::span<const double> operator[](int order) const {
    return std::span(padded[order]).subspan(kChunk);
  }

  // Makes them the V_k of a tile.
  static Degrees across(double v) {
    const Degrees t(v);
    Degrees all = t;
    all.padded[0][kChunk] = Tile::kFirstAcross;
    for (int k = 1; k <= kMostTileDegree; ++k) {
      all.padded[0][kChunk + k] = v * t[0][k - 1];
      all.padded[1][kChunk + k] = t[0][k - 1] + v * t[1][k - 1];
    }
    return all;
  }

  std::array<std::array<double, kChunk + kMostTileDegree + 1>, 2> padded{};
};

// A surface's value, and its slope in v.
std::array<double, 2> surface_at(const Tile& tile, std::size_t which, std::span<const double> along,
                                 const Degrees& across) {
  const double* row = tile.rows[Tile::kSurfaces][which];
  std::array<double, kMostTileDegree + 1> sums;
  std::array<double, 2> result{};
  for (int k = fastest_kernels().table_row(row + 1, static_cast<int>(*row), along.data(), 0,
                                           sums.data());
       k-- > 0;)
    result = {result[0] + sums[k] * across[0][k], result[1] + sums[k] * across[1][k]};
  const double unit = tile.lists[Tile::kUnits][which];
  return {unit * result[0], unit * result[1]};
}

double strength_of(const Tile& tile, const TilePlace& place) {
  return tile.place(Tile::kPower) == 2 ? std::sqrt(std::max(0.0, place.powered.value))
                                       : place.powered.value;
}

template <int Count>
void add_series(Series<Count>& sum, double share, const Series<Count>& other) {
  sum.resize(std::max(sum.rows, other.rows), std::max(sum.columns, other.columns));
  for (int n = 0; n < other.rows; ++n) {
    for (int j = 0; j < other.columns; ++j) {
      BK_UNROLL for (int f = 0; f < Count; ++f) sum.at(n, j)[f] += share * other.at(n, j)[f];
    }
  }
}

// It stops where two columns, or two rows, are below `cut` times the largest term so far.
template <int Count>
Series<Count> summed(const Tile& tile, const double* patterns, double unit, double cut) {
  constexpr int kFirst = Count == 1 ? Tile::kProfile : 0;
  Extent extent;
  for (int f = kFirst; f < kFirst + Count; ++f)
    extent = {std::max(extent.rows, static_cast<int>(tile.rows[f].size())),
              std::max(extent.columns, tile.columns[f])};
  Series<Count> sum;
  sum.resize(extent.rows, extent.columns);
  std::array<double, kMostPolarTerms> terms;
  const RowSum row_sum = fastest_kernels().table_row;
  double largest = 0;
  for (int n = 0, small_rows = 0; n < extent.rows && small_rows < 2; ++n) {
    double in_row = 0;
    for (int f = 0; f < Count; ++f) {
      if (n >= std::ssize(tile.rows[kFirst + f])) continue;
      const double* row = tile.rows[kFirst + f][n];
      const int columns = row_sum(row + 1, static_cast<int>(*row), patterns,
                                  cut * largest * Tile::fineness(n, 1, Count == 1), terms.data());
      double on_equator = 0;  // of the columns after the first
      for (int j = columns - 1; j >= 0; --j) {
        const double term = terms[j] / Tile::fineness(n, j, Count == 1) - (j == 0 ? on_equator : 0);
        on_equator += term * kOnEquator[j];
        in_row = std::max(in_row, std::abs(term));
        sum.at(n, j)[f] = unit * term;
      }
    }
    largest = std::max(largest, in_row);
    small_rows = in_row < cut * largest ? small_rows + 1 : 0;
  }
  return cut > 0 ? trimmed(std::move(sum), cut) : sum;
}

}  // namespace

void Hair::add(double share, const Hair& other) {
  add_series(metric, share, other.metric);
  add_series(profile, share, other.profile);
  for (const auto part : {&Hair::epsilon, &Hair::horizon_k, &Hair::horizon_h, &Hair::entropy})
    this->*part += share * other.*part;
}

TilePlace::TilePlace(const Tile& tile, double u, double v) {
  const Degrees along(u);
  const Degrees across = Degrees::across(v);
  const Coefficients terms = tile.lists[Tile::kLargest];
  const Dual<2> largest(weighted_sum(terms, along[0]), {weighted_sum(terms, along[1]), 0});
  const auto with_slopes = [&](Tile::Surface which) {
    const auto [value, in_v] = surface_at(tile, which, along[0], across);
    return Dual<2>(value, {surface_at(tile, which, along[1], across)[0], in_v});
  };
  alpha = with_slopes(Tile::kAlpha);
  epsilon = with_slopes(Tile::kEpsilon);
  const double power = tile.place(Tile::kPower);
  if (power == 0) {
    powered = largest;
    epsilon = largest * largest * epsilon;
    spin2 = std::pow(tile.lists[Tile::kBounds][0] * (1 - epsilon.value), 2);
    return;
  }
  const double width = tile.place(Tile::kLastU) - tile.place(Tile::kFirstU);
  const double height = tile.place(Tile::kLastV) - tile.place(Tile::kFirstV);
  const double log_delta = tile.place(Tile::kFirstU) + u * width;
  spin2 = {-std::expm1(log_delta), {-width * std::exp(log_delta), 0}};
  const Dual<2> up(v, {0, 1});
  powered = (tile.place(Tile::kFirstV) + height * up * (1 + tile.place(Tile::kBend) * (1 - up))) *
            (power == 2 ? largest * largest : largest);
  epsilon = (power == 2 ? powered : powered * powered) * epsilon;
}

double charge_at(const Tile& tile, double u, double v) {
  const TilePlace place(tile, u, v);
  return strength_of(tile, place) / (1 - place.epsilon.value) *
         surface_at(tile, Tile::kCharge, Degrees(u)[0], Degrees::across(v))[0];
}

Hair hair_at(const Tile& tile, double u, double v, double cut) {
  const TilePlace place(tile, u, v);
  const double s = strength_of(tile, place);
  if (s == 0) return {};
  const Degrees along(u);
  const Degrees across = Degrees::across(v);
  const auto surface = [&](std::size_t which) {
    return surface_at(tile, which, along[0], across)[0];
  };
  std::vector<double> patterns(kChunk);
  for (std::size_t i = Tile::kFirstPattern; i < tile.rows[Tile::kSurfaces].size(); ++i)
    patterns.push_back(surface(i));
  return {summed<4>(tile, patterns.data() + kChunk, s * s * tile.place(Tile::kMetricUnit), cut),
          summed<1>(tile, patterns.data() + kChunk, s * tile.place(Tile::kScalarUnit), cut),
          place.epsilon.value,
          s * s * surface(Tile::kHorizonK),
          s * s * surface(Tile::kHorizonH),
          s * s * surface(Tile::kEntropy)};
}

}  // namespace beyondkerr
