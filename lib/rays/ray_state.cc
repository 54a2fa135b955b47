#include "lib/rays/ray_state.h"

#include <numbers>

namespace beyondkerr {
namespace {

// On the axis, a sine that is not quite zero keeps the direction that p_phi / sin stands for.
double off_the_axis(double sine) {
  return std::abs(sine) < kLeastSine ? std::copysign(kLeastSine, sine) : sine;
}

// -g^mn p_m p_n, of a state.
double mass_squared(const Spacetime& spacetime, double r, double theta,
                    const std::array<double, 4>& p) {
  std::array<double, 5> g{};
  spacetime.kernels().inverse(spacetime.geometry(), 1, &r, &theta, {g.data()});
  const double circling = p[3] == 0 ? 0 : p[3] * (2 * g[4] * p[0] + g[3] * p[3]);
  return -(g[0] * p[0] * p[0] + g[1] * p[1] * p[1] + g[2] * p[2] * p[2] + circling);
}

}  // namespace

Status camera_state(const Spacetime& spacetime, double distance, double inclination, double alpha,
                    double beta, double* state) {
  if (!(distance > spacetime.geometry().horizon)) return Status::kBadPoint;
  const double theta = off_the_axis(inclination);
  const double p_phi = -alpha * std::sin(theta);
  const double p_r = std::sqrt(mass_squared(spacetime, distance, theta, {-1, 0, beta, p_phi}) /
                               -mass_squared(spacetime, distance, theta, {0, 1, 0, 0}));
  // In the ergoregion, a photon of positive energy may be one that goes back in time.
  std::array<double, 5> inverse{};
  spacetime.kernels().inverse(spacetime.geometry(), 1, &distance, &theta, {inverse.data()});
  if (!std::isfinite(p_r) || !(inverse[4] * p_phi > inverse[0])) return Status::kBadPoint;
  const std::array result = {0.0, distance, theta, 0.0, -1.0, p_r, beta, p_phi};
  if (state != nullptr) std::copy(result.begin(), result.end(), state);
  return Status::kOk;
}

RayFrame::RayFrame(const Spacetime& spacetime, const double* state, double sign, RayPoint& start)
    : kept_{state[0], state[3], state[4], state[7]},
      horizon_(spacetime.geometry().horizon),
      inner_ratio_(spacetime.geometry().inner_ratio) {
  const double r = state[1];
  const double x = horizon_ / r;
  const double theta = off_the_axis(state[2]);
  const double sin = std::abs(std::sin(theta));
  const double cos = std::cos(theta);
  const double radial = (1 - x) * (1 - inner_ratio_ * x) * state[5];
  scale_ = sign * std::max({std::abs(state[4]), std::abs(radial), std::abs(state[6]) / r,
                            std::abs(state[7]) / (r * sin)});
  energy = -state[4] / scale_;
  momentum = state[7] / scale_ / horizon_;
  mass2 = mass_squared(spacetime, r, theta,
                       {-energy, state[5] / scale_, state[6] / scale_, state[7] / scale_});

  // A ray that goes through the pole passes it on one side, by less than any rounding.
  const double polar = std::copysign(1.0, std::sin(theta)) * state[6] / scale_ / horizon_;
  const double across = off_the_axis(momentum / sin);
  turning_ = std::copysign(1.0, across);
  // pi / 2 is not quite a double, but a ray that is meant to lie in the equator should stay there.
  const double chi = std::abs(cos) < 1e-16 ? 0 : cos;
  start = {x, -radial / scale_, sin, 0, chi, polar * chi, across, -polar * sin, 0, 0, 0};
}

void RayFrame::follow(const RayPoint& point) {
  if (point[kRayUnit + 1] * side() < 0) ++half_turns_;
}

void RayFrame::write(const RayPoint& point, double* state) const {
  const double x = point[kRayX];
  const double* n = &point[kRayUnit];
  const double* rate = &point[kRayUnitRate];
  const double sin = std::hypot(n[0], n[1]);
  const double outward = (n[0] / sin) * rate[0] + (n[1] / sin) * rate[1];

  // The angle past the last half turn that was counted, which may have reached a few more degrees.
  const double flip = half_turns_ % 2 == 0 ? 1 : -1;
  double angle = std::atan2(side() * n[1], flip * n[0]);
  if (angle < -1e-6) angle += 2 * std::numbers::pi;
  const double azimuth = turning_ * (angle + std::numbers::pi * static_cast<double>(half_turns_));
  const std::array result = {kept_[0] + horizon_ * point[kRayTime],
                             horizon_ / x,
                             std::atan2(sin, n[2]),
                             kept_[1] + azimuth + point[kRayDrag],
                             kept_[2],
                             -scale_ * point[kRayXRate] / ((1 - x) * (1 - inner_ratio_ * x)),
                             scale_ * horizon_ * (n[2] * outward - sin * rate[2]),
                             kept_[3]};
  std::copy(result.begin(), result.end(), state);
}

}  // namespace beyondkerr
