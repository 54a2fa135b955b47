#include "lib/spectra/blur.h"

#include "lib/math/blend.h"

namespace beyondkerr {
namespace {

// Bins that are much narrower than anything in the line are blurred together. A group keeps its
// photons and their mean energy, so the error is of second order in its width.
struct BinGroups {
  BinGroups(std::span<const double> bins, const double* emitted, double log_width) {
    const auto cell_of = [&](std::size_t i) {
      return std::floor(std::log(bins[i] / bins.back()) / log_width);
    };
    const double widest = std::exp(log_width);
    starts = {0};
    double cell = cell_of(0);
    for (std::size_t i = 1; bins[i] < bins.back(); ++i) {
      const double before = std::exchange(cell, cell_of(i));
      const bool is_new = cell != before || bins[i + 1] > widest * bins[i];
      if (is_new && bins[i] > bins[starts.back()]) starts.push_back(i);
    }
    starts.push_back(bins.size() - 1);
    for (const std::size_t start : starts) edges.push_back(bins[start]);
    photons.resize(size());
    moments.resize(size());
    for (std::size_t k = 0; k < size(); ++k) {
      for (std::size_t j = starts[k]; j < starts[k + 1]; ++j) {
        photons[k] += emitted[j];
        moments[k] += emitted[j] * (0.5 * (bins[j] + bins[j + 1]) - middle(k)) / width(k);
      }
    }
  }

  [[nodiscard]] std::size_t size() const { return starts.size() - 1; }
  [[nodiscard]] double width(std::size_t k) const { return edges[k + 1] - edges[k]; }
  [[nodiscard]] double middle(std::size_t k) const { return 0.5 * (edges[k] + edges[k + 1]); }

  // Shares out each group's photons among its bins, with the slope that its neighbours give.
  void add_to_bins(std::span<const double> seen, double weight, std::span<const double> bins,
                   double* out) const {
    for (std::size_t k = 0; k < size(); ++k) {
      const std::size_t below = k - std::min<std::size_t>(k, 1);
      const std::size_t above = std::min(k + 1, size() - 1);
      const double slope = above == below
                               ? 0
                               : (seen[above] / width(above) - seen[below] / width(below)) /
                                     (middle(above) - middle(below));
      const double limit = 2 * std::abs(seen[k]);  // which keeps the sign
      const double tilt = std::clamp(slope * width(k) * width(k), -limit, limit);
      for (std::size_t j = starts[k]; j < starts[k + 1]; ++j) {
        const double offset = (0.5 * (bins[j] + bins[j + 1]) - middle(k)) / width(k);
        out[j] += weight * (seen[k] + (offset == 0 ? 0 : tilt * offset)) *
                  ((bins[j + 1] - bins[j]) / width(k));
      }
    }
  }

  std::vector<std::size_t> starts;
  std::vector<double> edges, photons, moments;  // the last are about the middle, over the width
};

// With z the emitted energy over an edge, a share K(z) of the photons arrives below that edge. Its
// mean over a bin is a difference of its integral Q, which is tabulated evenly in log z.
class BlurKernel {
 public:
  BlurKernel(const LineShape& line, int steps)
      : least_(1 / line.range()[1]),
        most_(1 / std::max(1e-3, line.range()[0])),
        per_log_(steps / std::log(most_ / least_)),
        pieces_(steps + 1) {
    for (int k = 0; k <= steps; ++k) {
      const double z = least_ * std::exp(k / per_log_);
      pieces_[k] = {z, 0, k == 0 ? 1 : k == steps ? 0 : line.below(1 / z) / line.total(), 0};
      if (k == 0) continue;
      Piece& last = pieces_[k - 1];
      last.half_slope = 0.5 * (pieces_[k].share - last.share) / (z - last.z);
      pieces_[k].integral = last.integral + 0.5 * (pieces_[k].share + last.share) * (z - last.z);
      peak_ = std::max(peak_, last.share - pieces_[k].share);
    }
  }

  // A group holds no more of the line than 24 of the table's pieces would on average, and is no
  // narrower than one. Its width is a power of two, and two are blended so that nothing steps.
  void add(double weight, std::span<const double> edges, const double* emitted,
           double* photons) const {
    if (edges.front() == edges.back()) return;
    const double pieces = std::max(1.0, 24 / (peak_ * static_cast<double>(pieces_.size())));
    const double level = std::log2(per_log_ / pieces);
    const double finer = blend(0.9, 1, level - std::floor(level));
    const double width = std::exp2(-std::floor(level) - 1);
    const BinGroups groups(edges, emitted, width);
    if (groups.edges.size() == edges.size())
      return groups.add_to_bins(seen<false>(groups), weight, edges, photons);
    groups.add_to_bins(seen<true>(groups), weight * (1 - finer), edges, photons);
    if (finer == 0) return;
    const BinGroups halved(edges, emitted, 0.5 * width);
    halved.add_to_bins(seen<true>(halved), weight * finer, edges, photons);
  }

 private:
  template <bool kHasMoments>
  [[nodiscard]] std::vector<double> seen(const BinGroups& groups) const {
    const double least = least_;  // copies, which the stores below cannot change
    const double most = most_;
    const double per_log = per_log_;
    const Piece* pieces = pieces_.data();
    const double* edges = groups.edges.data();
    const std::size_t count = groups.size();
    const auto steps = static_cast<double>(pieces_.size() - 1);
    std::vector<double> places(count + 1);
    std::vector<double> densities(count);
    for (std::size_t j = 0; j <= count; ++j)
      places[j] = per_log * std::log(std::max(edges[j], 1e-300));
    for (std::size_t j = 0; j < count; ++j) densities[j] = groups.photons[j] / groups.width(j);
    std::vector<double> photons(count);
    std::vector<double> arrived(count);  // of each group's photons, below the edge before
    std::size_t first = 0;               // of the groups that are not wholly below that edge
    std::size_t end = 0;
    for (std::size_t i = 0; i <= count; ++i) {
      const double edge = edges[i] < 1e-290 ? 0 : edges[i];  // so that no place below is clamped
      double sum = 0;
      for (; first < count && edges[first + 1] <= least * edge; ++first)
        sum += groups.photons[first] - arrived[first];
      for (end = std::max(end, first); end < count && edges[end] < most * edge;) ++end;
      const double origin = places[i] + per_log * std::log(least);
      const double over_edge = 1 / edge;
      const auto at = [&](std::size_t j, double place) -> std::pair<double, double> {  // Q and K
        const Piece& piece = pieces[static_cast<std::ptrdiff_t>(place)];
        const double step = edges[j] * over_edge - piece.z;
        const double change = step * piece.half_slope;
        return {piece.integral + step * (piece.share + change), piece.share + 2 * change};
      };
      if (first < end) {  // only the two outermost edges can be off the table
        const double lowest = edges[first] * over_edge - least;
        auto before = lowest <= 0 ? std::pair(lowest, 1.0) : at(first, places[first] - origin);
        const auto add_group = [&](std::size_t j, double place) {
          const auto after = at(j + 1, place);
          double here = densities[j] * edge * (after.first - before.first);
          if (kHasMoments) here += groups.moments[j] * (after.second - before.second);
          sum += here - std::exchange(arrived[j], here);
          before = after;
        };
        for (std::size_t j = first; j + 1 < end; ++j) add_group(j, places[j + 1] - origin);
        add_group(end - 1, std::min(places[end] - origin, steps));
      }
      if (i > 0) photons[i - 1] = sum;
    }
    return photons;
  }

  struct Piece {
    double z, integral, share, half_slope;
  };
  double least_, most_, per_log_;
  double peak_ = 0;  // the largest share in one piece
  std::vector<Piece> pieces_;
};

}  // namespace

void blur(const Disk& disk, const double* emissivity, Limb limb, std::span<const double> edges,
          const double* emitted, double* photons) {
  const LineShape line(disk, emissivity, AngularLaw::of(limb));
  if (!(line.total() > 0)) throw Error(Status::kBadPoint, "the emissivity is zero");
  std::fill_n(photons, edges.size() - 1, 0.0);
  BlurKernel(line, disk.blur_steps).add(1, edges, emitted, photons);
}

void reflect(const Disk& disk, const double* emissivity, std::span<const double> cosines,
             std::span<const double> edges, const double* emitted, double* photons) {
  for (std::size_t k = 0; k < cosines.size(); ++k) {
    const LineShape line(disk, emissivity, AngularLaw::hat(cosines, k));
    if (line.total() > 0)
      BlurKernel(line, disk.blur_steps)
          .add(line.total(), edges, emitted + k * (edges.size() - 1), photons);
  }
}

}  // namespace beyondkerr
