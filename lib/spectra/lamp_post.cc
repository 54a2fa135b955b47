// The lamp post follows Dauser and others, arXiv:1301.4922.
#include "lib/spectra/lamp_post.h"

#include <numbers>

#include "lib/rays/disk_flux.h"
#include "lib/spectra/ray_fan.h"

namespace beyondkerr {

Status lamp_post(const Spacetime& spacetime, int direction, double height, double photon_index,
                 std::span<const double> radii, double* emissivity) {
  const CircularOrbits orbits(spacetime, direction);
  const double horizon = orbits.horizon();
  const double mass = spacetime.mass();
  if (!(height > 1.01 * horizon && height <= 1e5 * mass && std::abs(photon_index) <= 100)) {
    throw Error(Status::kBadArgument, "the lamp's height " + to_text(height) + " must be from " +
                                          to_text(1.01 * horizon, 4) +
                                          " to 1e5 M, and its photon index finite");
  }
  const double theta = kLeastSine;
  std::array<double, 5> g{};
  spacetime.kernels().metric(spacetime.geometry(), 1, &height, &theta, {g.data()});

  // The fan's parameter is tan(delta / 2), with delta from straight down.
  const double least = orbits.light_ring();
  if (!(least > horizon)) throw Error(Status::kPlungingOrbit, "this coupling leaves no light ring");
  const double lapse = std::sqrt(-g[0]);
  std::array fans = {
      RayFan({horizon, least, HUGE_VAL, 2 * height + 4 * mass, height,
              24 + static_cast<int>(3 * std::log(height / mass + 1)), 0.5 / lapse, 0.2 / lapse})};
  const auto start = [&](std::size_t, double parameter, double* state) {
    const double delta = 2 * std::atan(parameter);
    const std::array photon = {0.0,
                               height,
                               theta,
                               0.0,
                               -lapse,
                               -std::cos(delta) * std::sqrt(g[1]),
                               std::sin(delta) * std::sqrt(g[2]),
                               0.0};
    std::copy(photon.begin(), photon.end(), state);
  };
  trace_fans(spacetime, {1e9 * mass, least, kFurthestRadius * mass, direction, 0}, HUGE_VAL, 1e-10,
             fans, start, [](const double*) { return 0.0; });

  Status all = Status::kOk;
  for (std::size_t i = 0; i < radii.size(); ++i) {
    const double r = radii[i];
    if (!(r > least && r <= kFurthestRadius * mass)) {
      all = worse(all, r > 0 && r <= least ? Status::kPlungingOrbit : Status::kBadPoint);
      continue;
    }
    const CircularOrbit orbit = orbits.at(r);
    const RayFan::Value ray = fans[0].at(r);
    const double sine = 1 / std::cosh(ray.log_parameter);
    if (emissivity == nullptr) continue;
    emissivity[i] = std::pow(orbit.u_t * lapse, photon_index) * sine * sine * std::abs(ray.slope) /
                    (4 * std::numbers::pi * (r - horizon) * orbit.u_t * orbit.area);
  }
  return all;
}

}  // namespace beyondkerr
