#include "lib/spectra/line.h"

#include <numbers>

namespace beyondkerr {
namespace {

// Within a cell the redshift is linear in both directions, so its photons have the shape of a
// trapezoid. Only the four corners of that are added up. Each goes to three points of the grid, as
// a quadratic spline, which keeps the trapezoid's area exactly.
std::vector<double> bends_of(const Disk& disk, const Disk::Zone& zone, const double* emissivity,
                             const AngularLaw& law) {
  std::vector<double> bends(zone.grid.steps + 2);
  const auto add_bend = [&](double place, double size) {
    const int index = static_cast<int>(place - 0.5);
    const double t = place - 0.5 - index;
    const double upper = 0.5 * size * t * t;
    const double lower = upper + size * (0.5 - t);
    bends[index] += lower;
    bends[index + 1] += size - lower - upper;
    bends[index + 2] += upper;
  };
  const bool is_even = law.rise == 0 && law.fall == 0;
  for (std::size_t j = zone.first_ring; j < zone.end_ring; ++j) {
    const double strength =
        (emissivity != nullptr ? emissivity[j] : disk.rings[j].flux) / std::numbers::pi;
    if (strength == 0) continue;
    for (const Disk::Cell& cell : disk.rings[j].cells) {
      const double g = cell.redshift;
      const double area = is_even ? cell.area : cell.area * law.at(cell.cosine);
      const double size = strength * (g * g * g) * area / (cell.radial_width * cell.angular_width);
      const double outer = 0.5 * (cell.radial_width + cell.angular_width);
      const double inner = 0.5 * (cell.radial_width - cell.angular_width);
      add_bend(cell.place - outer, size);
      add_bend(cell.place - inner, -size);
      add_bend(cell.place + inner, -size);
      add_bend(cell.place + outer, size);
    }
  }
  return bends;
}

// Two sums give the density, and a third the photons below each point. The first two run from each
// end towards the middle, so that the faint wings keep their digits.
std::vector<double> summed_thrice(const std::vector<double>& bends) {
  const std::size_t last = bends.size() - 1;
  std::vector<double> density(bends.size());
  std::vector<double> from_above(bends.size());
  double rising = 0;
  double falling = 0;
  for (std::size_t k = 1; k <= last; ++k) {
    density[k] = density[k - 1] + (rising += bends[k - 1]);
    from_above[last - k] = from_above[last - k + 1] + (falling += bends[last - k + 1]);
  }
  if (!std::isfinite(density.back())) throw Error(Status::kBadPoint, "the line overflows");
  const auto peak = std::max_element(density.begin(), density.end()) - density.begin();
  std::copy(from_above.begin() + peak, from_above.end(), density.begin() + peak);
  for (std::size_t k = 1; k <= last; ++k) density[k] = density[k - 1] + std::max(0.0, density[k]);
  return density;
}

}  // namespace

AngularLaw AngularLaw::of(Limb limb) {
  return limb == Limb::kDarkened ? AngularLaw{0, 0, HUGE_VAL, 0.5, 0, -0.75}
                                 : AngularLaw{0, 0, 0, 1, 0, 0};
}

AngularLaw AngularLaw::hat(std::span<const double> cosines, std::size_t index) {
  const double middle = cosines[index];
  const double low = index > 0 ? cosines[index - 1] : middle;
  const double high = index + 1 < cosines.size() ? cosines[index + 1] : middle;
  return {low,
          middle,
          high,
          1,
          low < middle ? 1 / (middle - low) : 0,
          high > middle ? 1 / (high - middle) : 0};
}

LineShape::LineShape(const Disk& disk, const double* emissivity, const AngularLaw& law) {
  for (const Disk::Zone& zone : disk.zones) {
    parts_.push_back({zone.grid, summed_thrice(bends_of(disk, zone, emissivity, law))});
    total_ += parts_.back().sums.back();
  }
  if (!std::isfinite(total_)) throw Error(Status::kBadPoint, "the line overflows");
}

// A point of a grid holds the photons within half a step of it. The density is taken as linear
// between the points, since steps in it would show in the derivatives.
double LineShape::below(double g) const {
  if (g <= 0) return 0;
  double sum = 0;
  for (const auto& [grid, sums] : parts_) {
    const double place = std::clamp(grid.place(std::min(g, 1e100)), 1.0, 1.0 * grid.steps);
    const int index = static_cast<int>(place);
    const double t = place - index;
    const double here = sums[index] - sums[index - 1];
    const double next = sums[index + 1] - sums[index];
    sum += sums[index] + ((t - 0.5) * here + 0.5 * t * t * (next - here));
  }
  return sum;
}

void LineShape::fill(std::span<const double> edges, double* photons) const {
  double before = below(edges[0]);
  for (std::size_t i = 1; i < edges.size(); ++i) {
    const double here = below(edges[i]);
    photons[i - 1] = std::max(0.0, here - std::exchange(before, here));
  }
}

std::array<double, 2> LineShape::range() const {
  std::array range = {HUGE_VAL, 0.0};
  for (const Part& part : parts_)
    range = {std::min(range[0], part.grid.first), std::max(range[1], part.grid.last())};
  return range;
}

}  // namespace beyondkerr
