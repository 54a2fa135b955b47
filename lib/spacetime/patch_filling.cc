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

// The first `count` Chebyshev or Legendre polynomials on [left, right], in that basis.
// Their recurrence runs on Chebyshev coefficients, so small coefficients keep their digits.
template <int Terms>
std::vector<std::array<double, Terms>> reexpand(bool legendre, int count, double left,
                                                double right) {
  const double centre = (right + left) / 2;
  const double half_width = (right - left) / 2;
  const std::array<double, 2> edges = {left, right};
  std::array<double, 2> before{};
  std::array<double, 2> on_edges = {1, 1};
  constexpr int kLast = Terms - 1;
  std::vector<std::array<double, Terms>> result(count);
  std::array<double, Terms> previous{};
  std::array<double, Terms> current = {1};
  for (int n = 0; n < count; ++n) {
    result[n] = current;
    BK_UNROLL for (int k = kLast - 2; k >= 2; --k) result[n][k] += result[n][k + 2];

    // 2 v T_k = T_(k+1) + T_(k-1), and at the Lobatto points T_(kLast+1) is T_(kLast-1).
    std::array<double, Terms> twice_v{};
    BK_UNROLL for (int k = 0; k < Terms; ++k) {
      twice_v[k == 0 ? 1 : k - 1] += current[k];
      twice_v[k == kLast ? k - 1 : k + 1] += current[k];
    }
    const double down = legendre ? n / (n + 1.0) : std::min(n, 1);
    BK_UNROLL for (int k = 0; k < Terms; ++k) {
      const double times_x = centre * current[k] + 0.5 * half_width * twice_v[k];
      previous[k] = std::exchange(current[k], times_x + down * (times_x - previous[k]));
    }
    BK_UNROLL for (int k = 0; k < 2; ++k) {
      result[n][k] = on_edges[k];
      const double times_x = edges[k] * on_edges[k];
      before[k] = std::exchange(on_edges[k], times_x + down * (times_x - before[k]));
    }
  }
  return result;
}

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
double impose(const FarField& far_field, double width, Line* patch) {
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

// Makes one series' patches, a column of the grid at a time.
template <class Shape>
class PatchMaker {
 public:
  PatchMaker(const Series<4>& series, const PatchGrid& grid, const Kernels& kernels)
      : series_(series),
        grid_(grid),
        kernels_(kernels),
        sums_(series.rows * Shape::kPairs),
        lines_(series.columns * Shape::kPairs) {
    for (std::size_t band = 0; band < grid.bands.size() && series.rows > 0; ++band) {
      const double right = band + 1 < grid.bands.size() ? grid.bands[band + 1].left : 1;
      radial_.push_back(reexpand<Shape::kRadialTerms>(
          false, series.rows, 2 * grid.bands[band].left - 1, 2 * right - 1));
    }
  }

  void start_column(int column) {
    if (series_.rows == 0) return;
    const double width = 1 / grid_.polar_density;
    const auto legendre = reexpand<Shape::kPolarTerms>(
        true, 2 * series_.columns, (column - 0.5) * width, (column + 0.5) * width);
    for (int j = 0; j < series_.columns; ++j) {
      const auto& p = legendre[legendre_degree(series_.parity, j)];
      for (int k = 0; k < Shape::kPolarTerms; ++k)
        std::fill_n(&lines_[j * Shape::kPairs + k / 2][k % 2 == 0 ? 0 : 4], 4, p[k]);
    }
    for (int n = 0; n < series_.rows; ++n) {
      kernels_.sum_polar[kKernel](series_.columns, &series_.at(n, 0), lines_.data(),
                                  &sums_[n * Shape::kPairs]);
    }
  }

  // Returns the largest of the patch's last terms, which measures its error.
  double make(std::size_t band, Line* patch) const {
    if (series_.rows > 0) {
      return kernels_.sum_radial[kKernel](series_.rows, radial_[band][0].data(), sums_.data(),
                                          patch);
    }
    std::fill_n(patch, Shape::kLines, Line{});
    return 0;
  }

  [[nodiscard]] BandMeans means(std::size_t band) const {
    BandMeans result{};
    for (int k = Shape::kRadialTerms - 1; k >= 0; --k) {
      for (int f = 0; f < 2; ++f) {
        double term = 0;
        for (int n = series_.rows - 1; n >= 0; --n)
          term += radial_[band][n][k] * series_.at(n, 0)[f];
        for (int i = 0; i <= std::max(k, 1); ++i) result[i][f] += Shape::kRadialPowers[k][i] * term;
      }
    }
    return result;
  }

 private:
  static constexpr int kKernel = std::is_same_v<Shape, CoarseShape> ? 1 : 0;

  const Series<4>& series_;
  const PatchGrid& grid_;
  const Kernels& kernels_;
  std::vector<std::vector<std::array<double, Shape::kRadialTerms>>> radial_;
  std::vector<Line> sums_, lines_;
};

// Adds the odd part to a northern patch that holds the even part, and makes its mirror image. On
// the equator they are one patch.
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
PatchQuality fill(PatchGrid& grid, const Series<4>& even, const Series<4>& odd,
                  const std::optional<FarField>& far_field, const Kernels& kernels) {
  grid.lines.reset(new Line[grid.line_count()]);
  PatchMaker<Shape> even_maker(even, grid, kernels);
  PatchMaker<Shape> odd_maker(odd, grid, kernels);
  PatchQuality quality;
  for (int column = 0; grid.equator + column < grid.per_band; ++column) {
    even_maker.start_column(column);
    odd_maker.start_column(column);
    for (int band = 0; band < std::ssize(grid.bands); ++band) {
      Line* patch = grid.patch(band, column);
      double last_terms = even_maker.make(band, patch);
      if (!grid.mirrored) {
        std::array<Line, Shape::kLines> odd_part;
        last_terms += odd_maker.make(band, odd_part.data());
        add_odd_part(odd_part, patch, grid.patch(band, -column));
      }
      quality.last_terms = std::max(quality.last_terms, last_terms);
      for (int f = 0; f < 4; ++f)
        quality.size = std::max(quality.size, std::abs(patch[Shape::kLineOf[0][0]][f]));
    }
  }
  for (std::size_t band = 0; band < grid.bands.size(); ++band) {
    grid.means.push_back(even_maker.means(band));
  }
  const double width = 1 / grid.bands[0].over_width;
  for (int column = -grid.equator; far_field && grid.equator + column < grid.per_band; ++column) {
    if constexpr (Shape::kRadialDegree.back() < 2) {
      drop_last_pair<Shape>(grid.patch(0, column),
                            grid.bands.size() > 1 ? grid.patch(1, column) : nullptr);
    }
    quality.far_field =
        std::max(quality.far_field, impose<Shape>(*far_field, width, grid.patch(0, column)));
  }
  return quality;
}

}  // namespace

PatchQuality fill_patches(PatchGrid& grid, const Series<4>& even, const Series<4>& odd,
                          const std::optional<FarField>& far_field, const Kernels& kernels) {
  return (grid.is_coarse ? fill<CoarseShape> : fill<FineShape>)(grid, even, odd, far_field,
                                                                kernels);
}

}  // namespace beyondkerr
