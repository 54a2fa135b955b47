// Each patch interpolates the series at Chebyshev-Lobatto points, in the hierarchical basis
// (1 - v) / 2, (1 + v) / 2, T_2 - T_0, T_3 - T_1, ... All but the first two vanish on a patch's
// edges. Neighbours do the same sums for their common edge, so they agree there to rounding.
#include "lib/spacetime/patch_filling.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "lib/tables/table.h"

namespace beyondkerr {
namespace {

// A fine patch's last pair has no term in x^2 to take what impose() moves. So it is left out of an
// outermost patch, and out of the edge of the `next` one, if there is one. Leaving it out as whole
// polynomials of the hierarchical basis keeps the polar edges as they were.
template <class Shape>
void drop_last_pair(Line* outermost, Line* next) {
  for (int f = 0; f < kLineWidth; ++f) {
    const int degree = Shape::kPolarTerms - 2 + f / 4;
    const auto& powers = Shape::kPolarPowers[degree];
    const auto last = [&](const Line* patch, int i) {
      return patch[Shape::kLineOf[Shape::kPairs - 1][i]][f] / powers[degree];
    };
    const auto subtract = [&](Line* patch, int i, double term) {
      for (int q = 0; q < Shape::kPairs; ++q)
        patch[Shape::kLineOf[q][i]][f] -= term * powers[2 * q + f / 4];
    };
    for (int i = 0; i < 2; ++i) subtract(outermost, i, last(outermost, i));
    if (next == nullptr) continue;
    const double on_edge = last(next, 0);
    subtract(next, 0, on_edge);
    subtract(next, 1, -on_edge);
  }
}

// Sets the terms in x^0 and x^1 of an outermost patch. What they were off by moves to x^2, which
// leaves the inner edge as it was. Returns the largest amount moved.
template <class Shape>
double impose_on(const FarField& far_field, double width, Line* patch) {
  double largest = 0;
  for (int q = 0; q < Shape::kPairs && Shape::kRadialDegree[q] >= 2; ++q) {
    for (int f = 0; f < kLineWidth; ++f) {
      const bool is_constant = q == 0 && f < 4;
      const int fixed = f % 4 == kH2 ? 1 : 2;
      for (int i = 0; i < fixed; ++i) {
        const double exact =
            !is_constant ? 0 : (i == 0 ? far_field.at_infinity[f] : far_field.slope[f] * width);
        const double error = patch[Shape::kLineOf[q][i]][f] - exact;
        largest = std::max(largest, std::abs(error));
        patch[Shape::kLineOf[q][i]][f] = exact;
        patch[Shape::kLineOf[q][fixed]][f] += error;
      }
    }
  }
  return largest;
}

}  // namespace

template <class Shape>
PatchMaker<Shape>::PatchMaker(const Series<4>& series, const PatchGrid& grid,
                              const Kernels& kernels)
    : series_(series), loops_(kernels.patch_sums[grid.is_coarse ? 1 : 0]) {
  if (series.rows == 0) return;
  const int columns = grid.per_band - grid.equator;
  radial_.resize(series.rows * Summed::kRadialTerms);
  bands_.reset(new Line[radial_.size()]);
  sums_.reset(new Line[columns * series.rows * Summed::kPairs]);
  const Lines legendre(new Line[2 * series.columns * Summed::kPolarTerms]);
  const Lines pairs(new Line[series.columns * Summed::kPairs]);
  for (int column = 0; column < columns; ++column) {
    const int lane = column % kLineWidth;
    if (lane == 0) {
      std::array<Line, 2> edges;
      for (int i = 0; i < 2 * kLineWidth; ++i)
        edges[i % 2][i / 2] =
            (std::min(column + i / 2, columns - 1) + i % 2 - 0.5) / grid.polar_density;
      loops_.reexpand_polar(true, 2 * series.columns, edges[0], edges[1], legendre.get());
    }
    for (int j = 0; j < series.columns; ++j) {
      const Line* p = &legendre[legendre_degree(series.parity, j) * Summed::kPolarTerms];
      BK_UNROLL for (int k = 0; k < Summed::kPolarTerms; ++k) std::fill_n(
          &pairs[j * Summed::kPairs + k / 2][k % 2 == 0 ? 0 : 4], 4, double{p[k][lane]});
    }
    loops_.sum_polar(series.rows, series.columns, series.terms.data(), pairs.get(),
                     &sums_[column * series.rows * Summed::kPairs]);
  }
}

template <class Shape>
void PatchMaker<Shape>::start_bands(std::span<const std::array<double, 2>> edges) {
  std::array<Line, 2> z{};
  for (std::size_t i = 0; i < 2 * edges.size(); ++i) z[i % 2][i / 2] = 2 * edges[i / 2][i % 2] - 1;
  loops_.reexpand_radial(false, series_.rows, z[0], z[1], bands_.get());
}

template <class Shape>
void PatchMaker<Shape>::choose(int band) {
  for (std::size_t i = 0; i < radial_.size(); ++i) radial_[i] = bands_[i][band];
}

template <class Shape>
void PatchMaker<Shape>::make(int column, Line* patch, LastTerms& last_terms) const {
  if (series_.rows == 0) return void(std::fill_n(patch, Shape::kLines, Line{}));
  loops_.sum_radial(series_.rows, radial_.data(), &sums_[column * series_.rows * Summed::kPairs],
                    patch, last_terms.data());
}

template <class Shape>
BandMeans PatchMaker<Shape>::means() const {
  using Pair = double __attribute__((vector_size(16)));
  std::array<Pair, Shape::kRadialTerms> terms{};
  for (int n = series_.rows - 1; n >= 0; --n) {
    BK_UNROLL for (int k = 0; k < Shape::kRadialTerms; ++k) terms[k] +=
        radial_[n * Summed::kRadialTerms + k] * Pair{series_.at(n, 0)[0], series_.at(n, 0)[1]};
  }
  BandMeans result{};
  for (int k = Shape::kRadialTerms - 1; k >= 0; --k) {
    for (int i = 0; i <= std::max(k, 1); ++i) {
      for (int f = 0; f < 2; ++f) result[i][f] += Shape::kRadialPowers[k][i] * terms[k][f];
    }
  }
  return result;
}

template class PatchMaker<FineShape>;
template class PatchMaker<CoarseShape>;

void add_odd_part(std::span<const Line> odd, Line* north, Line* south) {
  for (std::size_t i = 0; i < odd.size(); ++i) {
    Line sum;
    Line mirrored;
    BK_UNROLL for (int f = 0; f < kLineWidth; ++f) {
      sum[f] = north[i][f] + odd[i][f];
      mirrored[f] = (f < 4 ? 1 : -1) * (north[i][f] - odd[i][f]);
    }
    south[i] = mirrored;
    north[i] = sum;
  }
}

template <class Shape>
double impose(const FarField& far_field, PatchGrid& grid) {
  double largest = 0;
  for (int column = -grid.equator; grid.equator + column < grid.per_band; ++column) {
    Line* patch = grid.patch(0, column);
    if constexpr (Shape::kRadialDegree.back() < 2)
      drop_last_pair<Shape>(patch, grid.bands.size() > 1 ? grid.patch(1, column) : nullptr);
    largest = std::max(largest, impose_on<Shape>(far_field, 1 / grid.bands[0].over_width, patch));
  }
  return largest;
}

template double impose<FineShape>(const FarField&, PatchGrid&);
template double impose<CoarseShape>(const FarField&, PatchGrid&);

}  // namespace beyondkerr
