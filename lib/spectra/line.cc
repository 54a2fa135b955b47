#include "lib/spectra/line.h"

#include <cstring>
#include <numbers>

namespace beyondkerr {
namespace {

using Pair = double __attribute__((vector_size(16)));
using Indices = int __attribute__((vector_size(8)));

// Sums over the corners within one step of a grid: of their sizes, and of those times t and t^2,
// where t is the fraction of the step.
struct Step {
  Pair powers;
  double size;
};

// Within a cell the redshift is linear in both directions, so its photons have the shape of a
// trapezoid. Only the four corners of that are added up.
void gather_corners(const Disk& disk, const Disk::Zone& zone, const double* emissivity,
                    const AngularLaw& law, std::vector<Step>& steps) {
  const auto add_corners = [at = steps.data()](Pair places, double size) {
    const auto index = __builtin_convertvector(places, Indices);
    const Pair t = places - __builtin_convertvector(index, Pair);
    const Pair first = size * t;
    const Pair second = first * t;
    BK_UNROLL for (int k = 0; k < 2; ++k) {
      at[index[k]].powers += Pair{first[k], second[k]};
      at[index[k]].size += size;
    }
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
      const Pair sides = (cell.place - 0.5) + Pair{-0.5, 0.5} * cell.radial_width;
      const Pair slopes = Pair{-0.5, 0.5} * cell.angular_width;
      add_corners(sides + slopes, size);
      add_corners(sides - slopes, -size);
    }
  }
}

// Each corner bends the density at three points of the grid, as a quadratic spline, which keeps the
// trapezoid's area exactly. Two sums then give the density, and a third the photons below each
// point. The first two run from each end to the peak, so that the faint wings keep their digits.
std::vector<double> summed_thrice(const std::vector<Step>& steps) {
  const std::size_t last = steps.size() - 1;
  std::vector<double> bends(steps.size());
  double next = 0;
  double after_next = 0;
  double slope = 0;
  double density = 0;
  double highest = 0;
  std::size_t peak = 0;
  for (std::size_t k = 0; k <= last; ++k) {
    const auto& [powers, size] = steps[k];
    const double upper = 0.5 * powers[1];
    const double lower = upper + (0.5 * size - powers[0]);
    bends[k] = std::exchange(next, after_next + (size - lower - upper)) + lower;
    after_next = upper;
    if (density > highest) std::tie(highest, peak) = std::pair(density, k);
    density += slope += bends[k];
  }
  if (!std::isfinite(density)) throw Error(Status::kBadPoint, "the line overflows");
  slope = density = 0;
  for (std::size_t k = last + 1; k-- > peak;) density += slope += std::exchange(bends[k], density);
  slope = density = 0;
  double sum = 0;
  for (std::size_t k = 0; k < peak; ++k)
    density += slope += std::exchange(bends[k], sum += std::max(0.0, density));
  for (std::size_t k = peak; k <= last; ++k) bends[k] = sum += std::max(0.0, bends[k]);
  return bends;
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
  std::vector<Step> steps;
  for (const Disk::Zone& zone : disk.zones) {
    steps.resize(zone.grid.steps + 2);
    std::memset(steps.data(), 0, steps.size() * sizeof(Step));
    gather_corners(disk, zone, emissivity, law, steps);
    parts_.push_back({zone.grid, summed_thrice(steps)});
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
  const auto [least, most] = range();
  double before = below(edges[0]);
  for (std::size_t i = 1; i < edges.size(); ++i) {
    const double here = edges[i] <= least || edges[i - 1] >= most ? before : below(edges[i]);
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
