// The lamp post follows Dauser and others, arXiv:1301.4922.
#include "lib/spectra/lamp_post.h"

#include <numbers>

#include "lib/rays/disk_flux.h"
#include "lib/rays/disk_image.h"
#include "lib/spectra/ray_fan.h"

namespace beyondkerr {
namespace {

// A ray's parameter is tan(delta / 2), with delta from straight down.
class Lamp {
 public:
  Lamp(const Spacetime& spacetime, int direction, double height)
      : spacetime_(spacetime), direction_(direction), height_(height) {
    const double least = 1.01 * spacetime.geometry().horizon;
    if (!(height > least && height <= 1e5 * spacetime.mass())) {
      throw Error(Status::kBadArgument, "the lamp's height " + to_text(height) + " must be from " +
                                            to_text(least, 4) + " to 1e5 M");
    }
    spacetime.kernels().metric(spacetime.geometry(), 1, &height, &kLeastSine, {g_.data()});
  }

  [[nodiscard]] double lapse() const { return std::sqrt(-g_[0]); }

  // The rays that first meet the disk beyond `least`.
  [[nodiscard]] RayFan fan(double least) const {
    const double mass = spacetime_.mass();
    std::array fans = {RayFan(
        {spacetime_.geometry().horizon, least, HUGE_VAL, 2 * height_ + 4 * mass, height_,
         24 + static_cast<int>(3 * std::log(height_ / mass + 1)), 0.5 / lapse(), 0.2 / lapse()})};
    trace_fans(
        spacetime_, scene(least, 0), HUGE_VAL, kTolerance, fans,
        [&](std::size_t, double parameter, double* state) { start(parameter, state); },
        [](const double*) { return 0.0; });
    return fans[0];
  }

  // For each of two radii, the share of the photons that fall in before they have crossed the
  // disk's surface order + 1 times, or that cross it the last time inside that radius. It is a cone
  // around the axis, whose edge is found by bisection.
  [[nodiscard]] std::array<double, 2> shares_inside(std::array<double, 2> radii, int order) const {
    std::array<double, 2> logs{};
    for (int halving = 0; halving < 42; ++halving) {
      std::array<double, 16> states{};
      std::array<int, 2> fates{};
      for (std::size_t k = 0; k < 2; ++k) start(std::exp(logs[k]), &states[8 * k]);
      trace(spacetime_, scene(radii[0], order), HUGE_VAL, kTolerance, 2, states.data(),
            states.data(), fates.data());
      for (std::size_t k = 0; k < 2; ++k) {
        const auto fate = static_cast<Fate>(fates[k]);
        const bool is_outside =
            fate == Fate::kEscaped || (fate == Fate::kDisk && states[8 * k + 1] > radii[k]);
        logs[k] += std::ldexp(is_outside ? -8 : 8, -halving);
      }
    }
    return {1 / (1 + std::exp(-2 * logs[0])), 1 / (1 + std::exp(-2 * logs[1]))};
  }

 private:
  static constexpr double kTolerance = 1e-10;

  [[nodiscard]] Scene scene(double inner, int order) const {
    return {1e9 * spacetime_.mass(), inner, kFurthestRadius * spacetime_.mass(), direction_, order};
  }

  void start(double parameter, double* state) const {
    const double delta = 2 * std::atan(parameter);
    const std::array photon = {0.0,
                               height_,
                               kLeastSine,
                               0.0,
                               -lapse(),
                               -std::cos(delta) * std::sqrt(g_[1]),
                               std::sin(delta) * std::sqrt(g_[2]),
                               0.0};
    std::copy(photon.begin(), photon.end(), state);
  }

  const Spacetime& spacetime_;
  int direction_;
  double height_;
  std::array<double, 5> g_{};
};

// An odd coupling can warp the surface next to the light ring so that it shades itself. The fan
// then starts at the nearest radius that is wanted.
RayFan fan_for(const Lamp& lamp, double light_ring, std::span<const double> radii) {
  try {
    return lamp.fan(light_ring);
  } catch (const Error&) {
    double nearest = kFurthestRadius;
    for (const double r : radii) nearest = r > light_ring ? std::min(nearest, r) : nearest;
    return lamp.fan(std::min(nearest, 2 * light_ring));
  }
}

}  // namespace

Status lamp_post(const Spacetime& spacetime, int direction, double height, double photon_index,
                 std::span<const double> radii, double* emissivity) {
  const Lamp lamp(spacetime, direction, height);
  if (!(std::abs(photon_index) <= 100))
    throw Error(Status::kBadArgument, "the photon index must be finite");
  const CircularOrbits orbits(spacetime, direction);
  const double horizon = orbits.horizon();
  const double least = orbits.light_ring();
  if (!(least > horizon)) throw Error(Status::kPlungingOrbit, "this coupling leaves no light ring");
  const RayFan fan = fan_for(lamp, least, radii);

  Status all = Status::kOk;
  for (std::size_t i = 0; i < radii.size(); ++i) {
    const double r = radii[i];
    if (!(r > least && r <= kFurthestRadius * spacetime.mass())) {
      all = worse(all, r > 0 && r <= least ? Status::kPlungingOrbit : Status::kBadPoint);
      continue;
    }
    const CircularOrbit orbit = orbits.at(r);
    const RayFan::Value ray = fan.at(r);
    const double sine = 1 / std::cosh(ray.log_parameter);
    if (emissivity == nullptr) continue;
    emissivity[i] = std::pow(orbit.u_t * lamp.lapse(), photon_index) * sine * sine *
                    std::abs(ray.slope) /
                    (4 * std::numbers::pi * (r - horizon) * orbit.u_t * orbit.area);
  }
  return all;
}

// The disk gets the union of one band of angles for each crossing. Rays through the gap inside it
// may come round to its underside, each time about e^-pi as many.
std::array<double, 4> lamp_shares(const Spacetime& spacetime, int direction, double height,
                                  double inner, double outer) {
  constexpr int kCrossings = 5;
  const Lamp lamp(spacetime, direction, height);
  if (!(outer > 0)) throw Error(Status::kBadArgument, "the outer radius must be positive");
  outer = std::min(outer, kFurthestRadius * spacetime.mass());
  inner = completed(spacetime, direction, {inner, outer, 0, 0}).inner;
  const double captured = lamp.shares_inside({inner, outer}, std::numeric_limits<int>::max())[0];
  std::array<std::array<double, 2>, kCrossings> bands{};
  for (int order = 0; order < kCrossings; ++order)
    bands[order] = lamp.shares_inside({inner, outer}, order);
  std::sort(bands.begin(), bands.end());
  double lit = 0;
  double fallen = captured;
  double reached = 0;
  for (const auto& band : bands) {
    const double from = std::max(reached, band[0]);
    reached = std::max(from, band[1]);
    lit += reached - from;
    fallen -= std::min(reached, captured) - std::min(from, captured);
  }
  return {lit, 1 - lit - fallen, fallen, lamp.lapse()};
}

}  // namespace beyondkerr
