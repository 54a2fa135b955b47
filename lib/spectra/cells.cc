#include "lib/spectra/cells.h"

#include <numeric>

namespace beyondkerr {
namespace {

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
  const double lower = photons_of(before) + photons_of(here);
  const double upper = photons_of(after) + photons_of(here);
  return (upper * (after.place - here.place) - lower * (here.place - before.place)) /
         (12 * (upper + lower));
}

class CellCutter {
 public:
  CellCutter(const SkyMap& map, std::array<double, 2> edges, std::size_t count)
      : image_(map.images.back()), sine_(std::sin(map.inclination())) {
    for (std::size_t i = 0; i < count; ++i)
      spokes_.emplace_back(map.inclination(), static_cast<double>(i) / static_cast<double>(count));
    for (const Image& earlier : std::span(map.images).first(map.images.size() - 1)) {
      for (const double radius : edges)
        edges_.push_back(on_spokes(earlier.at(radius), refinement_of(earlier)));
    }
  }

  void cut(const std::vector<RadialCell>& radial, double share,
           std::vector<Disk::Ring>& rings) const {
    const Refinement refinement = refinement_of(image_);
    const std::size_t count = spokes_.size();
    std::array<std::vector<Disk::Cell>, 3> rows;  // of three rings in turn, with both ends doubled
    const auto fill = [&](std::size_t j) {
      const auto values = on_spokes(image_.at(radial[j].radius), refinement);
      std::vector<Disk::Cell>& row = rows[j % 3];
      row.resize(count + 2);
      for (std::size_t i = 1; i <= count; ++i) {
        const Spoke& spoke = spokes_[i - 1];
        const double distance = std::exp(values[i].log_parameter);
        const double width = values[i].slope * radial[j].step;
        const double g = radial[j].orbit.redshift(-distance * spoke.alpha * sine_);
        const double area = distance * distance * width * spoke.angle_per_turn *
                            (share * radial[j].correction / static_cast<double>(count));
        row[i] = {area * visible_share(values, i, width), g, g * values[i].extra, g, 0, 0};
      }
      row.front() = row[count];
      row.back() = row[1];
    };
    fill(0);
    for (std::size_t j = 0; j < radial.size(); ++j) {
      const std::size_t below = j - std::min<std::size_t>(j, 1);
      const std::size_t above = std::min(j + 1, radial.size() - 1);
      if (above > j) fill(above);
      const std::vector<Disk::Cell>& row = rows[j % 3];
      const auto is_seen = [](const Disk::Cell& cell) { return cell.area != 0; };
      rings[j].cells.reserve(rings[j].cells.size() +
                             std::count_if(row.begin(), row.end(), is_seen));
      for (std::size_t i = 1; i <= count; ++i) {
        if (!is_seen(row[i])) continue;
        Disk::Cell& kept = rings[j].cells.emplace_back(row[i]);
        kept.radial_width =
            (rows[above % 3][i].place - rows[below % 3][i].place) * (above - below == 2 ? 0.5 : 1);
        kept.angular_width = 0.5 * (row[i + 1].place - row[i - 1].place);
        kept.place += sharpening(row[i - 1], row[i], row[i + 1]);
      }
    }
  }

 private:
  using Values = std::vector<RayFan::Value>;

  [[nodiscard]] Refinement refinement_of(const Image& image) const {
    return Refinement(spokes_.size() / std::gcd(spokes_.size(), image.fans.size()));
  }

  // With the last before the first, and the first after the last.
  [[nodiscard]] Values on_spokes(Values own, const Refinement& refinement) const {
    own = refinement(std::move(own));
    const std::size_t stride = own.size() / spokes_.size();
    Values values(spokes_.size() + 2);
    for (std::size_t i = 0; i < spokes_.size(); ++i) values[i + 1] = own[i * stride];
    values.front() = values[spokes_.size()];
    values.back() = values[1];
    return values;
  }

  // A ray whose earlier crossing was on the disk ended there.
  [[nodiscard]] double visible_share(const Values& values, std::size_t i, double width) const {
    const auto beyond = [&](const Values& edge) {
      const auto distance = [&](std::size_t k) {
        return values[k].log_parameter - edge[k].log_parameter;
      };
      return share_beyond(distance(i), width, 0.5 * (distance(i + 1) - distance(i - 1)));
    };
    double share = 1;
    for (std::size_t k = 0; k < edges_.size() && share != 0; k += 2)
      share *= 1 - (beyond(edges_[k]) - beyond(edges_[k + 1]));
    return share;
  }

  const Image& image_;
  double sine_;
  std::vector<Spoke> spokes_;
  std::vector<Values> edges_;  // each earlier image's inner and outer
};

}  // namespace

std::vector<RadialCell> radial_cells(const CircularOrbits& orbits, double inner, double outer,
                                     int count) {
  const double height = inner - orbits.horizon();
  // A steep emissivity falls off within the first e-fold of r, which next to the horizon is many.
  const double even_span = 0.7 + 1.3 * std::log(inner / height);
  const double span = std::asinh(std::log1p((outer - inner) / height) / even_span);
  // From [0, 1] to itself, with its slope. This share of the cells resolves an edge.
  const auto crowded = [](double u, double share) {
    const double ramp = u / (u + share);
    return std::pair{(1 + share) * u * ramp, (1 + share) * ramp * (2 - ramp)};
  };
  std::vector<RadialCell> cells;
  for (int j = 0; j < count; ++j) {
    constexpr std::array kEnds = {26.0 / 24, 21.0 / 24, 25.0 / 24, 1.0};
    const auto [from_outside, outer_slope] = crowded(1 - (j + 0.5) / count, 0.14);
    const auto [t, inner_slope] = crowded(1 - from_outside, 0.1);
    const double radius = orbits.horizon() + height * std::exp(even_span * std::sinh(span * t));
    cells.push_back({radius,
                     even_span * span * std::cosh(span * t) * inner_slope * outer_slope / count,
                     kEnds[std::min({j, count - 1 - j, 3})], orbits.at(radius)});
  }
  return cells;
}

void cut_cells(const SkyMap& map, std::array<double, 2> edges, std::size_t spokes,
               const std::vector<RadialCell>& radial, double share,
               std::vector<Disk::Ring>& rings) {
  CellCutter(map, edges, spokes).cut(radial, share, rings);
}

}  // namespace beyondkerr
