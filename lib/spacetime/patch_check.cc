#include "lib/spacetime/patch_check.h"

#include <cmath>

#include "lib/spacetime/series_values.h"

namespace beyondkerr {
namespace {

// In a patch's own [-1, 1]. The first terms left out peak at the middle if they are even, and near
// the second place if they are odd.
constexpr std::array kPlaces = {0.0, 0.4};

// From a point's error to the largest that it causes nearby. A term that vanishes on the edges has
// slopes of about 10 times its size, over the patch's width. tools/scans/tolerance.py set the
// margins.
Kernels::Quad weights_of(PatchContents contents, const Band& band, double polar_density) {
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
  std::vector<double> x;
  std::vector<double> chi = {1};  // on the axis an odd function is largest, and so is its error
  if (!grid.mirrored) chi.push_back(-1);
  for (const Band& band : grid.bands) {
    for (const double place : kPlaces) x.push_back(band.left + 0.5 * (1 + place) / band.over_width);
  }
  for (int column = -grid.equator; grid.equator + column < grid.per_band; ++column) {
    for (const double place : kPlaces) chi.push_back((column + 0.5 * place) / grid.polar_density);
  }
  const auto even_values = values_on_grid(even, x, chi, kernels);
  const auto odd_values = values_on_grid(odd, x, chi, kernels);

  const Geometry geometry(0.5, 0, &grid);  // in which x = 1 / r
  std::vector<double> r(chi.size());
  std::vector<Kernels::Quad> found(chi.size());
  Kernels::Quad largest{};
  double sum = 0;  // which a NaN spoils
  for (std::size_t i = 0; i < x.size(); ++i) {
    std::fill(r.begin(), r.end(), 1 / x[i]);
    kernels.deformation(geometry, r.size(), r.data(), chi.data(), {found[0].data()});
    const Kernels::Quad weights =
        weights_of(contents, grid.bands[i / kPlaces.size()], grid.polar_density);
    for (std::size_t k = 0, at = i * chi.size(); k < chi.size(); ++k, ++at) {
      Kernels::Quad error;
      BK_UNROLL for (int f = 0; f < 4; ++f) {
        error[f] = weights[f] * std::abs(found[k][f] - even_values[at][f] - odd_values[at][f]);
        largest[f] = std::max(largest[f], error[f]);
      }
      sum += (error[0] + error[1]) + (error[2] + error[3]);
    }
  }
  return std::isnan(sum) ? sum : *std::max_element(largest.begin(), largest.end());
}

}  // namespace beyondkerr
