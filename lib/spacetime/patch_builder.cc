// A first layout comes from where the series' singularities lie. Then each band that misses the
// tolerance is split, or all are given more columns if its error lies across them.
// tools/scans/tolerance.py checks the constants of this file.
#include "lib/spacetime/patch_builder.h"

#include <algorithm>
#include <cmath>

#include "lib/math/kerr.h"
#include "lib/spacetime/patch_filling.h"
#include "lib/spacetime/series_algebra.h"

namespace beyondkerr {
namespace {

constexpr int kSteps = PatchGrid::kSteps;

struct Layout {
  std::vector<int> edges;  // of the bands, in steps
  int north;               // the columns north of the equator's
};

// A polynomial's error depends on a patch's width over its distance from the nearest singularity.
// Those are the ring Sigma = 0, at about r_+ / a in x and in chi, and the inner horizon, at
// x = r_+ / r_-. The factors are such that, at a fineness of 1, fine patches bring the roughest
// sectors to 1e-14 at the first attempt. A poor factor costs only time.
Layout first_layout(double spin, double fineness) {
  constexpr double kBandsWithoutSpin = 5, kBandsForRing = 15, kBandsForInnerHorizon = 4.6;
  constexpr double kColumnsForRing = 11;
  const double closeness = std::abs(spin) / outer_horizon(spin);
  const double over_inner = closeness * closeness;  // r_- / r_+

  std::vector<int> edges = {kSteps};
  while (edges.back() > 0) {
    const double x = edges.back() / double{kSteps};
    const double smooth = kBandsWithoutSpin + kBandsForRing * x * std::sqrt(closeness);
    const double singular = kBandsForInnerHorizon * over_inner / (1 - x * over_inner);
    const double per_unit = fineness * std::max(smooth, singular);
    const int step = per_unit > 1 ? std::max(1, static_cast<int>(kSteps / per_unit)) : kSteps;
    edges.push_back(edges.back() < 1.2 * step ? 0 : edges.back() - step);
  }
  // The outermost band is not left narrow, since it sets the accuracy of the fall-off.
  if (const std::size_t count = edges.size(); count > 2) edges[count - 2] = edges[count - 3] / 2;
  std::reverse(edges.begin(), edges.end());
  return {edges, static_cast<int>(fineness * (1 + kColumnsForRing * std::sqrt(closeness)))};
}

template <class Shape>
PatchGrid empty_grid(const Layout& layout, bool mirrored) {
  PatchGrid grid;
  const std::vector<int>& edges = layout.edges;
  for (std::size_t band = 0; band + 1 < edges.size(); ++band) {
    grid.bands.push_back(
        {edges[band] / double{kSteps}, double{kSteps} / (edges[band + 1] - edges[band])});
    std::fill(grid.band_of_step.begin() + edges[band],
              grid.band_of_step.begin() + edges[band + 1] + 1, static_cast<std::uint8_t>(band));
  }
  grid.means.resize(grid.bands.size());
  grid.polar_density = layout.north + 0.5 - 1e-9;  // so that chi = 1 falls inside the last patch
  grid.mirrored = mirrored;
  grid.equator = mirrored ? 0 : layout.north;
  grid.per_band = grid.equator + layout.north + 1;
  grid.is_coarse = std::is_same_v<Shape, CoarseShape>;
  grid.patch_lines = Shape::kLines;
  return grid;
}

// From an error in each function to the largest that it causes in a value, or in a hundredth of a
// slope. A term that vanishes on a patch's edges has slopes of about 10 times its size, over the
// patch's width. A scalar is x times its first function, and the other two are its slopes.
Kernels::Quad weights_of(PatchContents contents, const PatchGrid& grid, const Band& band) {
  const double right = band.left + 1 / band.over_width;
  if (contents == PatchContents::kScalar) return {right, 0.015 * right, 0.015 * right, 0};
  if (!grid.is_coarse) return {1, 1, 1, 1};
  const double weight =
      std::max({1.0, 0.08 * right * right * band.over_width, 0.05 * grid.polar_density});
  const double height = contents == PatchContents::kUniform ? 1 - band.left : 1;
  return {weight * height, weight * height, weight, weight};
}

// A band's error along x, and across it. Fine patches take their last terms for it. Coarse ones add
// up the first terms that they leave out, each a product of polynomials that reach 2.
template <class Shape>
std::array<double, 2> errors_of(const LastTerms& last, const Kernels::Quad& weights) {
  using Summed = typename Shape::Summed;
  std::array<double, 2> errors{};
  for (int f = 0; f < 4; ++f) {
    std::array<double, 2> own{};
    for (int q = 0; q < Summed::kPairs; ++q) {
      double& error = own[2 * q >= Summed::kRadialDegree[q] ? 1 : 0];
      const double even = last[q][f];
      const double odd = last[q][4 + f];
      if constexpr (std::is_same_v<Shape, FineShape>)
        error = std::max({odd, q == 0 ? even : 0, error});
      else
        error +=
            q == 0 ? 2 * std::max(even, odd) : (q + 1 == Summed::kPairs ? 2 : 4) * (even + odd);
    }
    if (weights[f] * (own[0] + own[1]) <= errors[0] + errors[1]) continue;
    errors = {weights[f] * own[0], weights[f] * own[1]};
  }
  return errors;
}

// Empty if the patches would take more than `most_bytes`.
template <class Shape>
std::optional<PatchGrid> refined(const Series<4>& even, const Series<4>& odd, double spin,
                                 const PatchOptions& options, double fineness, double allowed,
                                 std::size_t most_bytes, const Kernels& kernels) {
  constexpr double kUnderflow = 1e-290;
  allowed += kUnderflow;
  // An error falls as this power of the width. A huge one says little, so steps are bounded.
  const auto shrinking = [&](double error) {
    return std::clamp(1.05 * std::pow(error / allowed, 1.0 / (Shape::Summed::kRadialTerms - 1)),
                      1.0, 4.0);
  };
  Layout layout = first_layout(spin, even.rows + odd.rows == 0 ? 0 : fineness);
  PatchGrid last;  // the attempt before, if it had the same columns
  std::optional<std::array<PatchMaker<Shape>, 2>> makers;
  for (;;) {
    PatchGrid grid = empty_grid<Shape>(layout, odd.rows == 0);
    if (grid.bands.size() > 256 || grid.bytes() > most_bytes) return std::nullopt;
    grid.lines.reset(new Line[grid.line_count()]);
    if (last.bands.empty())
      makers.emplace(std::array{PatchMaker<Shape>(even, grid, kernels),
                                PatchMaker<Shape>(odd, grid, kernels)});

    std::vector<int> fresh;  // from the horizon out, where the worst come first
    for (int band = static_cast<int>(grid.bands.size()) - 1; band >= 0; --band) {
      const int before = last.band_of_step[layout.edges[band]];
      if (last.bands.empty() || last.bands[before].over_width != grid.bands[band].over_width) {
        fresh.push_back(band);
        continue;
      }
      std::copy_n(last.patch(before, -grid.equator), grid.per_band * Shape::kLines,
                  grid.patch(band, -grid.equator));
      grid.means[band] = last.means[before];
    }

    Layout next = layout;
    for (int k = 0; k < std::ssize(fresh) && next.north == layout.north; ++k) {
      const int band = fresh[k];
      const int lane = k % kLineWidth;
      if (lane == 0) {
        std::array<std::array<double, 2>, kLineWidth> edges{};
        for (int i = 0; i < kLineWidth && k + i < std::ssize(fresh); ++i)
          edges[i] = {grid.bands[fresh[k + i]].left,
                      layout.edges[fresh[k + i] + 1] / double{kSteps}};
        for (auto& maker : *makers) maker.start_bands(edges);
      }
      for (auto& maker : *makers) maker.choose(lane);
      std::array<LastTerms, 2> terms{};
      for (int column = 0; column <= layout.north; ++column) {
        (*makers)[0].make(column, grid.patch(band, column), terms[0]);
        if (grid.mirrored) continue;
        std::array<Line, Shape::kLines> odd_part;
        (*makers)[1].make(column, odd_part.data(), terms[1]);
        add_odd_part(odd_part, grid.patch(band, column), grid.patch(band, -column));
      }
      if (options.contents == PatchContents::kUniform) grid.means[band] = (*makers)[0].means();

      const Kernels::Quad weights = weights_of(options.contents, grid, grid.bands[band]);
      auto [along, across] = errors_of<Shape>(terms[0], weights);
      if (!grid.mirrored) {
        const auto [odd_along, odd_across] = errors_of<Shape>(terms[1], weights);
        along += odd_along;
        across += odd_across;
      }
      // Imposing the slope at infinity moves its error, 40 times the term, to a parabola of height
      // 1/4.
      if (grid.is_coarse && band == 0 && options.far_field) along *= 6;
      if (along + across <= allowed) continue;
      const int width = layout.edges[band + 1] - layout.edges[band];
      if (across > along) {
        next.north = std::max(layout.north + 1,
                              static_cast<int>(grid.polar_density * shrinking(1.5 * across)));
      } else if (width > 1 && std::isfinite(along)) {
        const int pieces = std::clamp(static_cast<int>(std::ceil(shrinking(2 * along))), 2, width);
        for (int i = pieces - 1; i > 0; --i)
          next.edges.insert(next.edges.begin() + band + 1, layout.edges[band] + i * width / pieces);
      } else {
        return std::nullopt;
      }
    }
    if (next.north == layout.north && next.edges == layout.edges) {
      // A table's error in a slope at the end of its range; or a narrow patch's own.
      const double slope_over_value = std::max(1e4, 4e3 * grid.bands[0].over_width);
      if (!options.far_field ||
          impose<Shape>(*options.far_field, grid) <= slope_over_value * allowed)
        return grid;
      if (layout.edges[1] == 1) {
        throw Error(
            Status::kBadTable,
            "at spin " + to_text(spin) + " these tables break the boundary conditions at infinity");
      }
      next.edges.insert(next.edges.begin() + 1, layout.edges[1] / 2);
    }
    last = next.north == layout.north ? std::move(grid) : PatchGrid();
    layout = next;
  }
}

}  // namespace

PatchGrid build_patches(const Series<4>& even, const Series<4>& odd, double spin,
                        const PatchOptions& options, const Kernels& kernels) {
  const bool is_scalar = options.contents == PatchContents::kScalar;
  const double tolerance = is_loose(options.tolerance, options.rounding) ? options.tolerance : 0;

  // Past this tolerance, or this size, coarse patches would be too many to stay in the cache.
  constexpr double kLeastCoarse = 1e-8;
  constexpr std::size_t kMostCoarseBytes = std::size_t{3} << 19;
  std::optional<PatchGrid> grid;
  if (tolerance >= kLeastCoarse) {
    const double fineness = (is_scalar ? 0.58 : 0.78) * std::pow(1e-6 / tolerance, 1.0 / 6);
    grid = refined<CoarseShape>(even, odd, spin, options, fineness, 0.5 * tolerance * options.size,
                                kMostCoarseBytes, kernels);
  }
  if (grid) return *std::move(grid);

  // The last terms kept are some ten times the error, and cannot fall below rounding. The uniform
  // form's are multiplied by 1 - x or sin^2 again.
  double allowed =
      is_scalar ? std::max(2e-13, 0.1 * options.rounding) : std::max(2e-14, options.rounding);
  if (options.contents == PatchContents::kUniform) allowed *= 16;
  double fineness = is_scalar ? 0.55 : 1;  // a profile is smoother than the metric that it sources
  if (tolerance > 0) fineness *= std::pow(1e-14 / tolerance, 1.0 / 14);
  const double size = tolerance > 0 ? options.size : rough_size(even, odd, 0, is_scalar ? 0 : 3);
  allowed = std::max(allowed, 0.1 * tolerance);
  // Where a series' last terms are rough, what lies far below its own error need not be followed.
  do {
    grid = refined<FineShape>(even, odd, spin, options, fineness, allowed * size,
                              std::size_t{16} << 20, kernels);
  } while (!grid && (allowed *= 30) < 0.01 * options.accuracy);
  if (grid) return *std::move(grid);
  throw Error(Status::kBadTable,
              "at spin " + to_text(spin) + " these tables are not smooth to their stated accuracy");
}

}  // namespace beyondkerr
