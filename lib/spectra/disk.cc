#include "lib/spectra/disk.h"

#include <numbers>

#include "lib/math/blend.h"
#include "lib/math/kerr.h"
#include "lib/rays/disk_image.h"
#include "lib/spectra/cells.h"

namespace beyondkerr {
namespace {

constexpr double kDefaultTolerance = 1e-3;
constexpr double kWidestDisk = 1e7;
constexpr std::size_t kZones = 8;
constexpr std::size_t kMostImages = 12;

// Says roughly how much each image in turn counts, under emissivities from flat to as steep as
// fitters allow.
class ImageScales {
 public:
  ImageScales(const CircularOrbits& orbits, std::array<double, 2> edges)
      : edges_(edges), radial_(radial_cells(orbits, edges[0], edges[1], 12)) {}

  // The image's largest share of the photons so far; and that share if each ring were all as bright
  // as its brightest part.
  std::pair<double, double> weigh(const SkyMap& map) {
    constexpr std::array kIndices = {0, 3, 10};
    constexpr int kSpokes = 24;
    std::vector<Disk::Ring> rings(radial_.size());
    cut_cells(map, edges_, kSpokes, radial_, 1, rings);
    std::pair<double, double> shares;
    for (std::size_t k = 0; k < kIndices.size(); ++k) {
      double own = 0;
      double peaks = 0;
      for (std::size_t j = 0; j < rings.size(); ++j) {
        const double emissivity = std::pow(edges_[0] / radial_[j].radius, kIndices[k]);
        double peak = 0;
        for (const Disk::Cell& cell : rings[j].cells) {
          own += emissivity * photons_of(cell);
          peak = std::max(peak, photons_of(cell));
        }
        peaks += kSpokes * emissivity * peak;
      }
      totals_[k] += own;
      shares = {std::max(shares.first, own / totals_[k]),
                std::max(shares.second, peaks / totals_[k])};
    }
    return shares;
  }

 private:
  std::array<double, 2> edges_;
  std::vector<RadialCell> radial_;
  std::array<double, 3> totals_{};
};

// Fits a grid to the cells, and gives them their places on it. None is narrower than a step.
RedshiftGrid place_on_grid(std::span<Disk::Ring> rings, double steps) {
  double least = HUGE_VAL;
  double most = -HUGE_VAL;
  for (const Disk::Ring& ring : rings) {
    for (const Disk::Cell& cell : ring.cells) {
      const double reach = 0.5 * (std::abs(cell.radial_width) + std::abs(cell.angular_width));
      least = std::min(least, cell.place - reach);
      most = std::max(most, cell.place + reach);
      if (!std::isfinite(cell.area + reach))
        throw Error(Status::kPlungingOrbit,
                    "this coupling leaves part of the disk no circular orbit");
    }
  }
  constexpr int kMargin = 3;
  const double per_step = (steps - 2 * kMargin) / (most - least + 1e-9);
  const RedshiftGrid grid = {least - kMargin / per_step, per_step,
                             static_cast<int>(std::ceil(steps))};
  const auto on_grid = [&](double width) {
    return std::sqrt(width * width * (per_step * per_step) + 1);
  };
  for (Disk::Ring& ring : rings) {
    for (Disk::Cell& cell : ring.cells) {
      cell.place = grid.place(cell.place);
      cell.radial_width = on_grid(cell.radial_width);
      cell.angular_width = on_grid(cell.angular_width);
    }
  }
  return grid;
}

}  // namespace

Disk::Disk(const Spacetime& spacetime, double inclination, int direction, double inner,
           double outer, double tolerance, bool has_later_images)
    : mass(spacetime.mass()) {
  if (!(inclination >= 0 && inclination <= std::numbers::pi &&
        std::abs(std::cos(inclination)) >= 0.0087)) {
    throw Error(Status::kBadArgument,
                "the inclination " + to_text(inclination) +
                    " must be from 0 to pi radians, and half a degree or more from edge-on");
  }
  if (tolerance == 0) tolerance = kDefaultTolerance;
  if (!(tolerance >= 1e-5 && tolerance <= 0.1))
    throw Error(Status::kBadArgument,
                "the tolerance " + to_text(tolerance) + " must be from 1e-5 to 0.1, or zero");
  if (!(outer > 0 && outer <= kWidestDisk * mass))
    throw Error(Status::kBadArgument,
                "the outer radius " + to_text(outer) + " must be positive, and at most 1e7 M");
  inner = completed(spacetime, direction, {inner, outer, 0, 0}).inner;
  if (inner == outer)
    throw Error(Status::kBadArgument, "the disk's inner and outer radii must differ");

  // The fans converge geometrically, and the cells as the square of their size.
  // tools/scans/spectra.py set the numbers in this file.
  const double digits = std::max(-0.5, std::log10(kDefaultTolerance / tolerance));
  const double refinement = std::pow(10, 0.5 * digits);
  const double fineness = 1 + std::max(0.0, digits) / 2;
  blur_steps = static_cast<int>(6000 * refinement);
  SkyMap map(spacetime, inclination, direction, inner, outer, fineness);
  const CircularOrbits orbits(spacetime, direction);
  const auto radial = radial_cells(orbits, inner, outer, static_cast<int>(128 * refinement));
  DiskFlux flux(orbits);
  for (const RadialCell& cell : radial)
    rings.push_back({cell.radius, flux.at(cell.radius, cell.orbit), {}});

  // The horns of one ring's line are sharp, and only a range of radii smooths them.
  const double narrowness = std::pow((inner - orbits.horizon()) / (outer - orbits.horizon()), 4);
  const double slant = 1 / std::abs(std::cos(inclination));
  // The late images of a fast hole have a flat side with sharp corners.
  const double roundness = std::sqrt(0.01 + extremality(spacetime.geometry().spin));

  // Each image gets the work that its share calls for. Where a count changes, the two are blended,
  // so that nothing steps.
  const auto passes = [](double limit, double x) { return blend(limit, 1.1 * limit, x); };
  const auto spokes = static_cast<std::size_t>(4 * std::lround(3 * fineness));
  const auto cell_spokes =
      spokes * static_cast<std::size_t>(std::ceil(24 * refinement / static_cast<double>(spokes)));
  double sharpness = 1 + 12 * narrowness;
  ImageScales scales(orbits, {inner, outer});
  for (double weight = 1; weight > 0;) {
    const std::size_t order = map.images.size();
    map.add_image(order == 0 ? 2 * spokes : spokes);
    const auto [share, peak] = scales.weigh(map);

    // Near edge-on, the far side's lensed light needs more spokes.
    for (const double limit :
         order == 0 ? std::vector{2.2} : std::vector{0.008 * roundness, 0.8 * roundness}) {
      if (const double fade = passes(limit, share * slant); fade > 0) map.refine(fade);
    }

    // A late image has 4 to 16% of the light of the one before, so the last stands for the rest.
    const double next = !has_later_images     ? 0
                        : order < 2           ? 1
                        : order < kMostImages ? passes(1.2 * tolerance, share)
                                              : 0;
    double left =
        weight * (has_later_images ? 1 + 0.08 * (1 - next) : 1) * blend(0, 0.01 * tolerance, share);
    const double needed = 3.4 * std::cbrt(peak * (order > 0 ? slant : 1) * (1 + 5 * narrowness));
    sharpness = std::max(sharpness, 0.6 * peak);
    for (const auto& [times, above] : {std::pair{12, 8}, {8, 6}, {6, 4}, {4, 2}, {2, 1}, {1, 0}}) {
      const double fade = above > 0 ? passes(above, needed) : 1;
      if (left * fade > 0)
        cut_cells(map, {inner, outer}, times * cell_spokes, radial, left * fade, rings);
      left *= 1 - fade;
    }
    weight *= next;
  }
  const double steps = 1500 * refinement * sharpness;
  for (std::size_t k = 0; k < kZones; ++k) {
    const std::size_t first = k * rings.size() / kZones;
    const std::size_t end = (k + 1) * rings.size() / kZones;
    zones.push_back({first, end, place_on_grid({&rings[first], end - first}, steps)});
  }
}

}  // namespace beyondkerr
