#include "lib/expansion/patch_check.h"

#include "lib/expansion/series_algebra.h"
#include "lib/math/polynomials.h"

namespace beyondkerr {
namespace {

// In a patch's own [-1, 1]. The first terms left out peak at the middle if they are even, and near
// the second place if they are odd.
constexpr std::array kPlaces = {0.0, 0.4};

// From a point's error to the largest that it causes nearby. A term that vanishes on the edges has
// slopes of about 10 times its size, over the patch's width. The margins come from scans.
std::array<double, 4> weights_of(PatchContents contents, const Band& band, double polar_density) {
  const double right = band.left + 1 / band.over_width;
  if (contents == PatchContents::kScalar) return {2 * right, 0.03 * right, 0.03 * right, 0};
  const double weight =
      1.8 * std::max({1.0, 0.08 * right * right * band.over_width, 0.05 * polar_density});
  const double height = contents == PatchContents::kUniform ? 1 - band.left : 1;
  return {weight * height, weight * height, weight, weight};
}

}  // namespace

double patch_error(const PatchGrid& grid, const Series<4>& even, const Series<4>& odd,
                   PatchContents contents, const Kernels& kernels) {
  const Geometry geometry(0.5, 0, &grid);  // in which x = 1 / r
  const std::size_t rows = std::max({even.rows, odd.rows, 2});
  std::vector<double> r;
  std::vector<double> chebyshev(rows * kPlaces.size() * grid.bands.size());
  for (const Band& band : grid.bands) {
    for (const double place : kPlaces) {
      const double x = band.left + 0.5 * (1 + place) / band.over_width;
      fill_chebyshev(2 * x - 1, {&chebyshev[rows * r.size()], rows});
      r.push_back(1 / x);
    }
  }
  double largest = 0;
  std::vector<double> chi(r.size());
  std::vector<std::array<double, 4>> found(r.size());
  for (int column = -grid.equator; grid.equator + column < grid.per_band; ++column) {
    for (const double place : kPlaces) {
      std::fill(chi.begin(), chi.end(), (column + 0.5 * place) / grid.polar_density);
      kernels.deformation(geometry, r.size(), r.data(), chi.data(), {found[0].data()});
      std::vector<std::array<double, 4>> sums(rows);
      add_rows_at(even, chi[0], sums);
      add_rows_at(odd, chi[0], sums);
      for (std::size_t band = 0; band < grid.bands.size(); ++band) {
        // A band's two places are summed side by side, which is faster.
        std::array errors = {found[2 * band], found[2 * band + 1]};
        for (std::size_t n = 0; n < rows; ++n) {
          BK_UNROLL for (int i = 0; i < 2; ++i) {
            const double polynomial = chebyshev[rows * (2 * band + i) + n];
            BK_UNROLL for (int f = 0; f < 4; ++f) errors[i][f] -= polynomial * sums[n][f];
          }
        }
        const auto weights = weights_of(contents, grid.bands[band], grid.polar_density);
        for (int k = 0; k < 8; ++k) {
          const double error = weights[k % 4] * std::abs(errors[k / 4][k % 4]);
          if (std::isnan(error) || error > largest) largest = error;
        }
      }
    }
  }
  return largest;
}

}  // namespace beyondkerr
