#include "lib/rays/leap.h"

namespace beyondkerr {

// |dt/dr| = sqrt(g_rr / -g_tt), and its slope, next to infinity.
Tortoise tortoise_of(const Spacetime& spacetime) {
  constexpr double kX = 1e-10;
  const double r = spacetime.geometry().horizon / kX;
  const double theta = 1;
  std::array<double, 5> g{};
  std::array<double, 10> dg{};
  spacetime.kernels().metric(spacetime.geometry(), 1, &r, &theta, {g.data(), dg.data()});
  const double slowness = std::sqrt(-g[1] / g[0]);
  const double slope = 0.5 * slowness * (dg[0] / g[0] - dg[1] / g[1]) * r / kX;
  return {slowness - slope * kX, slope};
}

double time_between(const Tortoise& tortoise, double from, double to) {
  return tortoise.constant * (1 / from - 1 / to) + tortoise.slope * std::log(to / from);
}

double leap_length(const RayPoint& point, double mass2, double angle, double tolerance) {
  const double* turn = &point[kRayUnitRate];
  const double pace = std::sqrt(turn[0] * turn[0] + turn[1] * turn[1] + turn[2] * turn[2]);
  const double length = angle / (std::abs(point[kRayXRate]) + pace);
  // One ordinary step would take x by the factor exp(angle).
  const bool is_far = point[kRayXRate] * length > 3 * point[kRayX];
  // A mass, or rounding, leaves a term mass2 / x^2 in the rate of t, which is about 1 / x. Light's
  // own mass2 is only rounding, and must not decide.
  const bool is_light = std::max(std::abs(mass2), 2e-15) * length < tolerance * point[kRayX];
  return is_far && is_light ? length : 0;
}

}  // namespace beyondkerr
