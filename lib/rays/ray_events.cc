#include "lib/rays/ray_events.h"

#include "lib/math/bisect.h"
#include "lib/math/kerr.h"
#include "lib/rays/disk_flux.h"

namespace beyondkerr {
namespace {

// A step is searched at these fractions, since it may hold two crossings.
constexpr std::array kSamples = {0.25, 0.5, 0.75, 1.0, 1.03};

// Where f is first negative.
template <class F>
std::optional<double> first_fall(F f) {
  double last = 0;
  for (const double sample : kSamples) {
    if (const double value = f(sample); value < 0)
      return f(last) <= 0 ? last : root_between(last, f(last), sample, value, f);
    last = sample;
  }
  return std::nullopt;
}

}  // namespace

RayPoint StepCurve::at(double fraction) const {
  RayPoint point;
  for (int v = 0; v < kRayVariables; ++v) point[v] = at(v, fraction);
  return point;
}

// t and phi diverge at the horizon, so rays stop just outside it. That is far inside the light
// ring, where nothing that falls can turn back.
EventFinder::EventFinder(const Spacetime& spacetime, const Scene& scene)
    : disk_(spacetime, scene.disk_direction),
      x_horizon_(std::min(1 - 1e-4 * std::sqrt(extremality(spacetime.geometry().spin)),
                          disk_.horizon() / std::max(scene.point_of_no_return, disk_.horizon()))),
      x_far_(disk_.horizon() / std::min(scene.far, kFurthestRadius * spacetime.mass())),
      x_inner_(disk_.horizon() / std::max(scene.disk_inner, disk_.horizon())),
      x_outer_(disk_.horizon() / scene.disk_outer),
      crossing_(scene.crossing) {}

std::optional<Fate> EventFinder::fate_at(double x, double x_rate) const {
  if (x >= x_horizon_ && x_rate >= 0) return Fate::kHorizon;
  if (x <= x_far_ && x_rate < 0) return Fate::kEscaped;
  return std::nullopt;
}

// It has the sign of the ray's height above the disk, and near the disk also its size.
double EventFinder::above_disk(double x, double chi) {
  const auto surface = [&](double at) {
    return std::cos(disk_.theta(disk_.horizon() / std::clamp(at, 1e-30, x_horizon_)));
  };
  if (disk_height_ < 0) {
    for (int i = 0; i < 8; ++i)
      disk_height_ = std::max(disk_height_, 4 * std::abs(surface(x_inner_ * (1 - 0.1 * i))));
  }
  return std::abs(chi) > disk_height_ ? chi : chi - surface(std::min(x, x_inner_ * 1.05));
}

double EventFinder::height_at(const StepCurve& curve, double fraction) {
  constexpr double kRounding = 1e-14;  // a ray that starts this close to the disk is leaving it
  double height = curve.at(kRayChi, fraction);
  if (!disk_.are_equatorial()) {
    const double length =
        std::hypot(curve.at(kRayUnit, fraction), curve.at(kRayUnit + 1, fraction), height);
    height = above_disk(curve.at(kRayX, fraction), height / length);
  }
  return fraction == 0 && std::abs(height) < kRounding && curve.at(kRayAffine, 0) == 0 ? 0 : height;
}

bool EventFinder::crosses_surface(const StepCurve& curve) {
  if (x_outer_ > 1) return false;
  const double before = height_at(curve, 0);
  return before != 0 && (height_at(curve, 1) < 0) != (before < 0);
}

// A ray may pass the far edge and turn back within one step. So a step that turns near it is cut
// short there, until its cubic can be trusted to tell.
std::optional<double> EventFinder::escape(const StepCurve& curve) const {
  const auto beyond = [&](double at) { return curve.at(kRayX, at) - x_far_; };
  const auto x_rate = [&](double at) { return curve.at(kRayXRate, at); };
  if (x_rate(0) > 0 && x_rate(1) > 0) return std::nullopt;
  if (x_rate(0) < 0 && x_rate(1) > 0) {
    const double turn = root_between(0, x_rate(0), 1, x_rate(1), x_rate);
    if (beyond(0) > 0 && beyond(turn) < 0)
      return root_between(0, beyond(0), turn, beyond(turn), beyond);
    if (beyond(turn) < 0.05 * x_far_ && !curve.is_accurate_at(turn)) return turn;
  }
  return first_fall([&](double at) { return std::max(beyond(at), x_rate(at)); });
}

std::optional<double> EventFinder::disk_crossing(const StepCurve& curve) {
  const auto height = [&](double at) { return height_at(curve, at); };
  double last = 0;
  double before = height(0);
  for (const double sample : kSamples) {
    const double after = height(sample);
    if (before != 0 && (after == 0 || (after < 0) != (before < 0))) {
      const double root = root_between(last, before, sample, after, height);
      const double x = curve.at(kRayX, root);
      const double doubt = curve.is_accurate_at(root) ? 1 : 1.05;
      if (crossing_ >= 0) return root;
      if (x <= x_inner_ * doubt && x * doubt >= x_outer_) return root;
    }
    last = sample;
    before = after;
  }
  return std::nullopt;
}

std::optional<RayEvent> EventFinder::first(const StepCurve& curve, double affine, int crossings) {
  std::optional<RayEvent> event;
  const auto consider = [&](Fate fate, std::optional<double> fraction) {
    if (fraction && (!event || *fraction < event->fraction)) event = {fate, *fraction};
  };
  const auto x = [&](double at) { return curve.at(kRayX, at); };
  const auto x_rate = [&](double at) { return curve.at(kRayXRate, at); };
  const auto [least, most] = std::minmax({x(0), x(1)});
  if (2 * (1 - x_horizon_) > 1 - most) {
    consider(Fate::kHorizon,
             first_fall([&](double at) { return std::max(x_horizon_ - x(at), -x_rate(at)); }));
  }
  if (least < 2 * x_far_) consider(Fate::kEscaped, escape(curve));
  if (crossing_ < 0 ? 2 * most > x_outer_ : crossings >= crossing_)
    consider(Fate::kDisk, disk_crossing(curve));
  if (curve.at(kRayAffine, kSamples.back()) > affine)
    consider(Fate::kRunning,
             first_fall([&](double at) { return affine - curve.at(kRayAffine, at); }));
  return event;
}

}  // namespace beyondkerr
