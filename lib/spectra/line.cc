#include "lib/spectra/line.h"

#include <numbers>

namespace beyondkerr {

// Within a cell the redshift is linear in both directions, so its photons have the shape of a
// trapezoid. Only the four corners of that are added up, and then summed three times.
LineShape::LineShape(const Disk& disk, const double* emissivity, Limb limb)
    : grid_(disk.grid), sums_(grid_.steps + 2) {
  std::vector<double> bends(grid_.steps + 2);
  const auto add_bend = [&](double place, double size) {
    const int index = static_cast<int>(place);
    const double upper = size * (place - index);
    bends[index] += size - upper;
    bends[index + 1] += upper;
  };
  for (std::size_t j = 0; j < disk.rings.size(); ++j) {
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
  // The density is summed from each end towards the middle, so that the faint wings keep their
  // digits.
  std::vector<double> density(bends.size());
  const std::size_t last = bends.size() - 1;
  double rising = 0;
  double falling = 0;
  std::vector<double> from_above(bends.size());
  for (std::size_t k = 1; k <= last; ++k) {
    density[k] = density[k - 1] + (rising += bends[k - 1]);
    from_above[last - k] = from_above[last - k + 1] + (falling += bends[last - k + 1]);
  }
  const auto peak = std::max_element(density.begin(), density.end()) - density.begin();
  std::copy(from_above.begin() + peak, from_above.end(), density.begin() + peak);
  for (std::size_t k = 1; k <= last; ++k) sums_[k] = sums_[k - 1] + std::max(0.0, density[k]);
  if (!std::isfinite(sums_.back() + rising)) throw Error(Status::kBadPoint, "the line overflows");
}

// A point of the grid holds the photons within half a step of it.
double LineShape::below(double g) const {
  const double place =
      std::clamp(grid_.place(std::clamp(g, 0.0, 1e100)) - 0.5, 0.0, 1.0 * grid_.steps);
  const int index = static_cast<int>(place);
  return sums_[index] + (place - index) * (sums_[index + 1] - sums_[index]);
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
  if (!(sums_.back() > 0)) throw Error(Status::kBadPoint, "the emissivity is zero");
  const double least = 1 / grid_.redshift(grid_.steps);
  const double most = 1 / std::max(1e-4, grid_.redshift(0));
  const int steps = 2 * grid_.steps;
  const double per_log = steps / std::log(most / least);
  struct Piece {
    double z, integral, share, half_slope;
  };
  std::vector<Piece> pieces(steps + 1);
  for (int k = 0; k <= steps; ++k) {
    const double z = least * std::exp(k / per_log);
    pieces[k] = {z, 0, k == 0 ? 1 : k == steps ? 0 : below(1 / z) / sums_.back(), 0};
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
