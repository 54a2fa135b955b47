#include "lib/kernels/geometry.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "lib/math/kerr.h"

namespace beyondkerr {

Geometry::Geometry(double background_mass, double background_spin, const PatchGrid* patches)
    : mass(background_mass), spin(background_spin), grid(patches) {
  const long double exact = mass * outer_horizon<long double>(spin);
  horizon = static_cast<double>(exact);
  horizon_remainder = static_cast<double>(exact - horizon);
  horizon_gap = static_cast<double>(2 * (exact - mass));
}

Status locate_radius(const Geometry& geometry, double r, Place<double>& place) {
  constexpr double kEpsilon = std::numeric_limits<double>::epsilon();
  constexpr double kSmallestRadius = 1e-20;  // in M; the powers of 1/r would soon overflow
  if (!std::isfinite(r) || r <= 0) return Status::kBadPoint;
  place.r = std::max(r, kSmallestRadius * geometry.mass);
  place.over_r = 1 / place.r;
  place.height = (place.r - geometry.horizon - geometry.horizon_remainder) * place.over_r;
  const double x = geometry.horizon * place.over_r;
  place.x = Jet<double>::radial(x, -x, 2 * x);

  // A caller's 1 + sqrt(1 - a * a) is off by about epsilon / sqrt(delta). Such a radius is taken
  // as just outside, where all that is finite on the horizon has its limit.
  const double rounding = kEpsilon * (4 + 2 * geometry.mass / geometry.horizon_gap);
  if (place.height >= -rounding) {
    if (r <= geometry.horizon) place.height = kEpsilon / 4;
    return Status::kOk;
  }

  // Inside, x is bent so that it stays within a patch's width of 1. This matches the value and two
  // derivatives at the horizon.
  const double reach = 1 / geometry.grid->bands.back().over_width;
  const double depth = (x - 1) / reach;
  const double damping = 1 / std::hypot(1, depth);
  const double cubed = damping * damping * damping;
  place.x = compose(place.x, 1 + (x - 1) * damping, cubed,
                    -3 * depth * damping * damping * cubed / reach);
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
