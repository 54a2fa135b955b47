#include "lib/spacetime/patch_builder.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lib/math/kerr.h"
#include "lib/tables/table.h"

namespace beyondkerr {
namespace {

// Patches shrink towards the series' singularities: the ring Sigma = 0, at a distance of about
// r_+ / a in x and chi, and the inner horizon, just beyond x = 1 at high spin. The constants of
// this file are from tools/scans/tolerance.py: with these, the roughest sectors come to 1e-14.
PatchGrid lay_out(double spin, bool mirrored, double fineness) {
  constexpr int kSteps = PatchGrid::kSteps;
  const double horizon = outer_horizon(spin);
  const double closeness = std::abs(spin) / horizon;
  const double over_inner = closeness * closeness;  // r_- / r_+

  std::vector<int> edges = {kSteps};
  while (edges.back() > 0) {
    const double x = edges.back() / double{kSteps};
    const double smooth = 5 + 15 * x * std::sqrt(closeness);
    const double singular = 4.6 * over_inner / (1 - x * over_inner);
    const double per_unit = fineness * std::max(smooth, singular);
    const int step = per_unit > 1 ? std::max(1, static_cast<int>(kSteps / per_unit)) : kSteps;
    edges.push_back(edges.back() < 1.2 * step ? 0 : edges.back() - step);
  }
  // The outermost band is not left narrow, since it sets the accuracy of the fall-off.
  if (const std::size_t count = edges.size(); count > 2) edges[count - 2] = edges[count - 3] / 2;
  std::reverse(edges.begin(), edges.end());

  PatchGrid grid;
  for (std::size_t band = 0; band + 1 < edges.size(); ++band) {
    grid.bands.push_back(
        {edges[band] / double{kSteps}, double{kSteps} / (edges[band + 1] - edges[band])});
    std::fill(grid.band_of_step.begin() + edges[band],
              grid.band_of_step.begin() + edges[band + 1] + 1, static_cast<std::uint8_t>(band));
  }
  const int north = static_cast<int>(fineness * (1 + 11 * std::sqrt(closeness)));
  grid.polar_density = north + 0.5 - 1e-9;  // so that chi = 1 falls just inside the last patch
  grid.mirrored = mirrored;
  grid.equator = mirrored ? 0 : north;
  grid.per_band = grid.equator + north + 1;
  return grid;
}

bool fits(const PatchGrid& grid, std::size_t most_bytes) {
  return grid.bands.size() <= 256 && grid.bytes() <= most_bytes;
}

double allowed_error(const PatchOptions& options, const PatchQuality& quality) {
  constexpr double kUnderflow = 1e-290;
  return options.tolerance * options.size.value_or(quality.size) + kUnderflow;
}

void require_far_field(double spin, const PatchOptions& options, const PatchQuality& quality) {
  constexpr double kSlopeOverValue = 1e4;  // a table's error in a slope at the end of its range
  if (quality.far_field <= kSlopeOverValue * allowed_error(options, quality)) return;
  throw Error(Status::kBadTable, "at spin " + to_text(spin) +
                                     " these tables break the boundary conditions at infinity");
}

// These have too few terms to tell their error by, so it is measured. Empty if they would be too
// many to stay in the cache.
std::optional<PatchGrid> build_coarse_patches(const Series<4>& even, const Series<4>& odd,
                                              double spin, const PatchOptions& options,
                                              const Kernels& kernels) {
  for (double fineness = even.rows + odd.rows == 0 ? 0 : options.fineness;;) {
    PatchGrid grid = lay_out(spin, odd.rows == 0, fineness);
    grid.is_coarse = true;
    grid.patch_lines = CoarseShape::kLines;
    if (!fits(grid, std::size_t{3} << 19)) return std::nullopt;
    const PatchQuality quality = fill_patches(grid, even, odd, options.far_field, kernels);
    const double excess =
        patch_error(grid, even, odd, options.contents, kernels) / allowed_error(options, quality);
    if (excess <= 1) {
      require_far_field(spin, options, quality);
      return grid;
    }
    const double needed = 1.1 * std::pow(excess, 1.0 / 6);  // the error falls as the sixth power
    fineness *= needed < 10 ? needed : 1.3;
  }
}

}  // namespace

PatchGrid build_patches(const Series<4>& even, const Series<4>& odd, double spin,
                        const PatchOptions& options, const Kernels& kernels) {
  for (double fineness = even.rows + odd.rows == 0 ? 0 : options.fineness;; fineness *= 1.3) {
    PatchGrid grid = lay_out(spin, odd.rows == 0, fineness);
    if (!fits(grid, std::size_t{16} << 20))
      throw Error(Status::kBadTable, "at spin " + to_text(spin) +
                                         " these tables are not smooth to their stated accuracy");
    const PatchQuality quality = fill_patches(grid, even, odd, options.far_field, kernels);
    if (quality.last_terms <= allowed_error(options, quality)) {
      require_far_field(spin, options, quality);
      return grid;
    }
  }
}

// The first attempts suit the smoothest theories.
PatchGrid build_patches_within(const Series<4>& even, const Series<4>& odd, double spin,
                               double tolerance, PatchOptions options, const Kernels& kernels) {
  constexpr double kLeastCoarse = 1e-8;
  PatchOptions coarse = options;
  coarse.tolerance = tolerance;
  coarse.fineness *= (options.contents == PatchContents::kScalar ? 1.05 : 0.73) *
                     std::pow(1e-6 / tolerance, 1.0 / 6);
  if (tolerance >= kLeastCoarse) {
    if (auto grid = build_coarse_patches(even, odd, spin, coarse, kernels)) return *std::move(grid);
  }
  options.tolerance = std::max(options.tolerance, 0.1 * tolerance);
  if (options.contents == PatchContents::kScalar) options.size.reset();
  options.fineness *= std::pow(1e-14 / tolerance, 1.0 / 14);
  return build_patches(even, odd, spin, options, kernels);
}

}  // namespace beyondkerr
