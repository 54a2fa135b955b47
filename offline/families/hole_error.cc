#include "offline/families/hole_error.h"

#include "lib/families/family.h"
#include "lib/observables/exact.h"

namespace beyondkerr::exact {
namespace {

Eigen::ArrayXd observables_of(const Hair& hair, double magnified, double background_spin) {
  Hair scaled;
  scaled.add(magnified, hair);
  // Without spin, the horizon's omega is still to be compared.
  const double spin = std::max(background_spin, 1e-9) / (1 - scaled.epsilon);
  scaled.profile = {};
  const Spacetime metric(solved_hole(scaled, {1, spin}, 1e-5, 1e-10), 0);
  std::vector all = {exactly::horizon_omega(metric), exactly::surface_gravity(metric),
                     exactly::horizon_area(metric)};
  for (const int direction : {1, -1}) {
    for (const double value : exactly::isco(metric, direction)) all.push_back(value);
    for (const double value : exactly::light_ring(metric, direction)) all.push_back(value);
  }
  return Eigen::Map<Eigen::ArrayXd>(all.data(), std::ssize(all));
}

}  // namespace

double hole_error(const Hair& found, const Hair& truth, double background_spin, bool is_tiny) {
  Hair gap = found;
  gap.add(-1, truth);
  const auto [metric_gap, scalar_gap] = sizes_of(gap, background_spin);
  const auto [metric, scalar] =
      is_tiny ? sizes_of(truth, background_spin) : std::array{kUsualSize, kUsualSize};

  const double magnified = is_tiny ? 1e-4 / metric : 1;  // out of the rounding
  const Eigen::ArrayXd right = observables_of(truth, magnified, background_spin);
  const Eigen::ArrayXd ours = observables_of(found, magnified, background_spin);
  const auto distance = [&](const Eigen::ArrayXd& other) {
    // An orbit may be missing, but then in both.
    return (right.isNaN() && other.isNaN())
        .select(0, (other / right - 1).abs())
        .maxCoeff<Eigen::PropagateNaN>();
  };
  const double orbits =
      distance(ours) / (is_tiny ? distance(observables_of(truth, 0, background_spin)) : 1);
  return std::isnan(orbits) ? HUGE_VAL
                            : std::max({metric_gap / metric, scalar_gap / scalar, orbits});
}

}  // namespace beyondkerr::exact
