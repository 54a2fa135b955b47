#include "lib/kernels/geometry.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "lib/math/double_double.h"
#include "lib/math/kerr.h"

namespace beyondkerr {

Geometry::Geometry(double background_mass, double background_spin, const PatchGrid* patches)
    : mass(background_mass), spin(background_spin), grid(patches) {
  const auto unit_horizon = outer_horizon<DoubleDouble>(spin);
  horizon = (mass * unit_horizon).high;
  horizon_remainder = (mass * unit_horizon).low;
  horizon_gap = (2 * mass * (unit_horizon - 1)).high;
  inner_ratio = ((2 - unit_horizon) / unit_horizon).high;
  if (grid != nullptr) reach = 1 / grid->bands.back().over_width;
}

Jet<double> continued_x(const Geometry& geometry, double x) {
  const auto jet = Jet<double>::radial(x, -x, 2 * x);
  if (x <= 1) return jet;
  const double depth = (x - 1) / geometry.reach;
  const double damping = 1 / std::sqrt(1 + depth * depth);
  const double cubed = damping * damping * damping;
  return compose(jet, 1 + (x - 1) * damping, cubed,
                 -3 * depth * damping * damping * cubed / geometry.reach);
}

Status locate_radius(const Geometry& geometry, double r, Place<double>& place) {
  constexpr double kEpsilon = std::numeric_limits<double>::epsilon();
  if (!std::isfinite(r) || r <= 0) return Status::kBadPoint;
  place.r = std::max(r, kSmallestRadius * geometry.mass);
  place.over_r = 1 / place.r;
  place.height = (place.r - geometry.horizon - geometry.horizon_remainder) * place.over_r;
  const double x = geometry.horizon * place.over_r;
  place.x = x;
  place.x_slope = -x;
  place.x_curvature = 2 * x;

  // A caller's 1 + sqrt(1 - a * a) is off by about epsilon / sqrt(delta). Such a radius is taken
  // as just outside, where all that is finite on the horizon has its limit.
  const double rounding = kEpsilon * (4 + 2 * geometry.mass / geometry.horizon_gap);
  if (place.height >= -rounding) {
    if (r <= geometry.horizon) place.height = kEpsilon / 4;
    return Status::kOk;
  }

  const Jet<double> bent = continued_x(geometry, x);
  place.x = bent[kValue];
  place.x_slope = bent[kR];
  place.x_curvature = bent[kRR];
  if (place.height + geometry.horizon_gap * place.over_r == 0) {
    place.height *= 1 - kEpsilon;  // off the inner horizon
  }
  return Status::kInsideHorizon;
}

Status locate(const Geometry& geometry, double r, double theta, Place<double>& place) {
  if (!std::isfinite(theta)) return Status::kBadPoint;
  place.sin = std::sin(theta);
  place.cos = std::cos(theta);
  return locate_radius(geometry, r, place);
}

}  // namespace beyondkerr
