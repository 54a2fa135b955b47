#include "lib/spectra/disk.h"

#include <numbers>

#include "lib/math/blend.h"
#include "lib/rays/disk_image.h"
#include "lib/spectra/sky_map.h"

namespace beyondkerr {
namespace {

constexpr double kDefaultTolerance = 1e-3;
constexpr double kWidestDisk = 1e7;
constexpr std::size_t kZones = 8;

// A ring of the midpoint rule. The rule is even in log(r - r_+) near the hole, and coarser further
// out.
struct RadialCell {
  double radius;
  double step;        // in log(r - r_+)
  double correction;  // Gregory's, which makes the rule of fourth order
  CircularOrbit orbit;
};

std::vector<RadialCell> radial_cells(const CircularOrbits& orbits, double inner, double outer,
                                     int count) {
  constexpr double kEvenSpan = 3;
  const double height = inner - orbits.horizon();
  constexpr double kCrowded = 0.04;  // the share of the cells that resolve the inner edge
  const double span = (1 + kCrowded) * std::asinh(std::log1p((outer - inner) / height) / kEvenSpan);
  std::vector<RadialCell> cells;
  for (int j = 0; j < count; ++j) {
    constexpr std::array kEnds = {26.0 / 24, 21.0 / 24, 25.0 / 24, 1.0};
    const double u = (j + 0.5) / count;
    const double ramp = u / (u + kCrowded);
    const double radius =
        orbits.horizon() + height * std::exp(kEvenSpan * std::sinh(span * u * ramp));
    cells.push_back({radius,
                     kEvenSpan * span * std::cosh(span * u * ramp) * ramp * (2 - ramp) / count,
                     kEnds[std::min({j, count - 1 - j, 3})], orbits.at(radius)});
  }
  return cells;
}

// The fans' values at one radius, on `factor` times as many spokes, by local polynomials.
class Refinement {
 public:
  explicit Refinement(int factor) : weights_(factor) {
    for (int k = 0; k < factor; ++k) {
      for (int i = 0; i < kPoints; ++i) {
        weights_[k][i] = 1;
        for (int other = 0; other < kPoints; ++other)
          weights_[k][i] *=
              other == i ? 1 : (kBefore + static_cast<double>(k) / factor - other) / (i - other);
      }
    }
  }

  [[nodiscard]] std::vector<RayFan::Value> operator()(const std::vector<RayFan>& fans,
                                                      double radius) const {
    const std::size_t count = fans.size();
    std::vector<RayFan::Value> coarse(count + kPoints);
    for (std::size_t i = 0; i < coarse.size(); ++i)
      coarse[i] = i < count ? fans[(i + count - kBefore) % count].at(radius) : coarse[i - count];
    std::vector<RayFan::Value> fine;
    fine.reserve(count * weights_.size());
    for (std::size_t i = 0; i < count; ++i) {
      fine.push_back(coarse[i + kBefore]);
      for (std::size_t k = 1; k < weights_.size(); ++k) {
        RayFan::Value sum{};
        BK_UNROLL for (int n = 0; n < kPoints; ++n) {
          sum.log_parameter += weights_[k][n] * coarse[i + n].log_parameter;
          sum.slope += weights_[k][n] * coarse[i + n].slope;
          sum.extra += weights_[k][n] * coarse[i + n].extra;
        }
        fine.push_back(sum);
      }
    }
    return fine;
  }

 private:
  static constexpr int kPoints = 10, kBefore = kPoints / 2 - 1;
  std::vector<std::array<double, kPoints>> weights_;
};

// The share of a cell that lies beyond an edge, given how far its centre does, and how much that
// changes across it in each direction.
double share_beyond(double distance, double radial, double angular) {
  const double width2 = 1.7 * (radial * radial + angular * angular);  // with a box's variance
  if (4 * distance * distance >= width2) return distance > 0 ? 1 : 0;
  const double t = distance / std::sqrt(width2);
  return 0.5 + t * (1.5 - 2 * t * t);
}

// Spreading each cell over its width blurs a ring's line at second order. With W the photons and y
// the place, a move of (W y')' / 24 W undoes that. This form of it is bounded where W ends.
double sharpening(const Disk::Cell& before, const Disk::Cell& here, const Disk::Cell& after) {
  const auto photons = [](const Disk::Cell& cell) {
    return std::abs(cell.area) * cell.redshift * cell.redshift * cell.redshift;
  };
  const double lower = photons(before) + photons(here);
  const double upper = photons(after) + photons(here);
  return (upper * (after.place - here.place) - lower * (here.place - before.place)) /
         (12 * (upper + lower));
}

class CellCutter {
 public:
  CellCutter(const SkyMap& map, double inclination, std::array<double, 2> edges, int factor)
      : map_(map), sine_(std::sin(inclination)) {
    const int count = factor * static_cast<int>(map.images[0].size());
    for (int i = 0; i < count; ++i)
      spokes_.emplace_back(inclination, static_cast<double>(i) / count);
    for (const auto& fans : map.images) {
      const Refinement refine(count / static_cast<int>(fans.size()));
      for (const double radius : edges) edges_.push_back(refine(fans, radius));
    }
  }

  // Adds a share of one image's cells to the rings. Their places and widths are still redshifts.
  void cut(int order, const std::vector<RadialCell>& radial, double share,
           std::vector<Disk::Ring>& rings) const {
    const int stride = order < 2 ? 1 : 2;
    const int count = static_cast<int>(spokes_.size()) / stride;
    const Refinement refine(count / static_cast<int>(map_.images[order].size()));
    std::vector<Disk::Cell> cells(radial.size() * count);
    const auto cell = [&](std::size_t j, int i) -> Disk::Cell& {
      return cells[j * count + (i + count) % count];
    };
    for (std::size_t j = 0; j < radial.size(); ++j) {
      const auto values = refine(map_.images[order], radial[j].radius);
      for (int i = 0; i < count; ++i) {
        const Spoke& spoke = spokes_[i * stride];
        const double distance = std::exp(values[i].log_parameter);
        const double width = values[i].slope * radial[j].step;
        const double g = radial[j].orbit.redshift(-distance * spoke.alpha * sine_);
        const double area =
            distance * distance * width * radial[j].correction * spoke.angle_per_turn / count;
        cell(j, i) = {
            area * visible_share(order, values, i, stride, width), g, g * values[i].extra, g, 0, 0};
      }
    }
    for (std::size_t j = 0; j < radial.size(); ++j) {
      const std::size_t below = j - std::min<std::size_t>(j, 1);
      const std::size_t above = std::min(j + 1, radial.size() - 1);
      rings[j].cells.reserve(2 * spokes_.size());
      for (int i = 0; i < count; ++i) {
        if (cell(j, i).area == 0) continue;
        Disk::Cell& kept = rings[j].cells.emplace_back(cell(j, i));
        kept.area *= share;
        kept.radial_width =
            (cell(above, i).place - cell(below, i).place) / static_cast<double>(above - below);
        kept.angular_width = 0.5 * (cell(j, i + 1).place - cell(j, i - 1).place);
        kept.place += sharpening(cell(j, i - 1), cell(j, i), cell(j, i + 1));
      }
    }
  }

 private:
  // A ray whose earlier crossing was on the disk ended there.
  [[nodiscard]] double visible_share(int order, const std::vector<RayFan::Value>& values, int i,
                                     int stride, double width) const {
    const int last = static_cast<int>(values.size()) - 1;
    const auto beyond = [&](const std::vector<RayFan::Value>& edge) {
      const auto distance = [&](int k) {
        return values[k].log_parameter - edge[k * stride].log_parameter;
      };
      return share_beyond(
          distance(i), width,
          0.5 * (distance(i == last ? 0 : i + 1) - distance(i == 0 ? last : i - 1)));
    };
    double share = 1;
    for (int earlier = 0; earlier < order && share != 0; ++earlier)
      share *= 1 - (beyond(edges_[2 * earlier]) - beyond(edges_[2 * earlier + 1]));
    return share;
  }

  const SkyMap& map_;
  double sine_;
  std::vector<Spoke> spokes_;
  std::vector<std::vector<RayFan::Value>> edges_;  // each image's inner and outer
};

// Fits a grid to the cells, and gives them their places on it. None is narrower than a step.
RedshiftGrid place_on_grid(std::span<Disk::Ring> rings, int steps) {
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
  const RedshiftGrid grid = {least - kMargin / per_step, per_step, steps};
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
           double outer, double tolerance)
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
  const SkyMap map(spacetime, inclination, direction, inner, 1 + std::max(0.0, digits) / 2);
  const CircularOrbits orbits(spacetime, direction);
  const auto radial = radial_cells(orbits, inner, outer, static_cast<int>(128 * refinement));
  DiskFlux flux(orbits);
  for (const RadialCell& cell : radial)
    rings.push_back({cell.radius, flux.at(cell.radius, cell.orbit), {}});

  const int factor =
      2 * static_cast<int>(std::ceil(48 * refinement / static_cast<double>(map.images[0].size())));
  // Near edge-on, the far side's lensed light needs more spokes. The two counts are blended.
  const double edge_on = blend(0.4, 0.35, std::abs(std::cos(inclination)));
  for (const auto& [times, share] : {std::pair{1, 1 - edge_on}, {3, edge_on}}) {
    if (share == 0) continue;
    const CellCutter cutter(map, inclination, {inner, outer}, times * factor);
    for (int order = 0; order < std::ssize(map.images); ++order)
      cutter.cut(order, radial, share, rings);
  }
  for (std::size_t k = 0; k < kZones; ++k) {
    const std::size_t first = k * rings.size() / kZones;
    const std::size_t end = (k + 1) * rings.size() / kZones;
    zones.push_back(
        {first, end,
         place_on_grid({&rings[first], end - first}, static_cast<int>(1500 * refinement))});
  }
}

}  // namespace beyondkerr
