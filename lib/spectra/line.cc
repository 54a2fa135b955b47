#include "lib/spectra/line.h"

#include <numbers>

namespace beyondkerr {
namespace {

// Within a cell the redshift is linear in both directions, so its photons have the shape of a
// trapezoid. Only the four corners of that are added up. Each goes to three points of the grid, as
// a quadratic spline, which keeps the trapezoid's area exactly.
std::vector<double> bends_of(const Disk& disk, const Disk::Zone& zone, const double* emissivity,
                             Limb limb) {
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
  for (std::size_t j = zone.first_ring; j < zone.end_ring; ++j) {
    const double strength =
        (emissivity != nullptr ? emissivity[j] : disk.rings[j].flux) / std::numbers::pi;
    for (const Disk::Cell& cell : disk.rings[j].cells) {
      const double g = cell.redshift;
      const double size =
          strength * (g * g * g) * cell.area_in(limb) / (cell.radial_width * cell.angular_width);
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

LineShape::LineShape(const Disk& disk, const double* emissivity, Limb limb)
    : blur_steps_(disk.blur_steps) {
  for (const Disk::Zone& zone : disk.zones) {
    parts_.push_back({zone.grid, summed_thrice(bends_of(disk, zone, emissivity, limb))});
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

// With z the emitted energy over an edge, a share K(z) of the photons arrives below that edge. Its
// mean over a bin is a difference of its integral Q, which is tabulated evenly in log z.
void LineShape::blur(std::span<const double> edges, const double* emitted, double* photons) const {
  if (!(total_ > 0)) throw Error(Status::kBadPoint, "the emissivity is zero");
  double least = HUGE_VAL;
  double most = 0;
  for (const Part& part : parts_) {
    least = std::min(least, 1 / part.grid.last());
    most = std::max(most, 1 / std::max(1e-3, part.grid.first));
  }
  const int steps = blur_steps_;
  const double per_log = steps / std::log(most / least);
  struct Piece {
    double z, integral, share, half_slope;
  };
  std::vector<Piece> pieces(steps + 1);
  for (int k = 0; k <= steps; ++k) {
    const double z = least * std::exp(k / per_log);
    pieces[k] = {z, 0, k == 0 ? 1 : k == steps ? 0 : below(1 / z) / total_, 0};
    if (k == 0) continue;
    Piece& last = pieces[k - 1];
    last.half_slope = 0.5 * (pieces[k].share - last.share) / (z - last.z);
    pieces[k].integral = last.integral + 0.5 * (pieces[k].share + last.share) * (z - last.z);
  }

  const std::size_t bins = edges.size() - 1;
  std::vector<double> places(bins + 1);
  std::vector<double> densities(bins);
  for (std::size_t j = 0; j <= bins; ++j)
    places[j] = per_log * std::log(std::max(edges[j], 1e-300));
  for (std::size_t j = 0; j < bins; ++j) densities[j] = emitted[j] / (edges[j + 1] - edges[j]);
  std::vector<double> arrived(bins);  // of each bin's photons, below the edge before
  std::size_t first = 0;              // of the bins that are not wholly below that edge
  std::size_t end = 0;
  for (std::size_t i = 0; i <= bins; ++i) {
    const double edge = edges[i];
    double sum = 0;
    for (; first < bins && edges[first + 1] <= least * edge; ++first)
      sum += emitted[first] - arrived[first];
    for (end = std::max(end, first); end < bins && edges[end] < most * edge;) ++end;
    const double origin = places[i] + per_log * std::log(least);
    const double over_edge = 1 / edge;
    const auto integral = [&](std::size_t j) {
      const double z = edges[j] * over_edge;
      if (z <= least) return z - least;
      const Piece& piece = pieces[static_cast<int>(std::min<double>(places[j] - origin, steps))];
      return piece.integral + (z - piece.z) * (piece.share + (z - piece.z) * piece.half_slope);
    };
    double before = first < end ? integral(first) : 0;
    for (std::size_t j = first; j < end; ++j) {
      const double after = integral(j + 1);
      const double here = densities[j] * edge * (after - std::exchange(before, after));
      sum += here - std::exchange(arrived[j], here);
    }
    if (i > 0) photons[i - 1] = sum;
  }
}

}  // namespace beyondkerr
