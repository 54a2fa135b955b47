// This is Cunningham's transfer function (ApJ 202, 788), read the other way round.
#include "lib/spectra/sky_map.h"

#include <numbers>

#include "lib/rays/disk_image.h"

namespace beyondkerr {

// Jacobi's amplitude, by the arithmetic-geometric mean (Abramowitz and Stegun, 16.4).
Spoke::Spoke(double inclination, double turns) {
  constexpr int kMeans = 7;
  const double squash = std::abs(std::cos(inclination));
  std::array<double, kMeans> ratios{};
  double mean = 1;
  double other = squash;
  for (double& ratio : ratios) {
    ratio = (mean - other) / (mean + other);
    other = std::sqrt(other * std::exchange(mean, 0.5 * (mean + other)));
  }
  double azimuth = std::ldexp(2 * std::numbers::pi * turns, kMeans);
  for (int k = kMeans - 1; k >= 0; --k)
    azimuth = 0.5 * (azimuth + std::asin(ratios[k] * std::sin(azimuth)));
  const double length = std::hypot(std::cos(azimuth), squash * std::sin(azimuth));
  alpha = std::cos(azimuth) / length;
  beta = std::cos(inclination) * std::sin(azimuth) / length;
  angle_per_turn = 2 * std::numbers::pi / mean * squash / length;
  from_behind = std::atan2(length, std::sin(inclination) * std::sin(azimuth));
}

// tools/scans/spectra.py set the numbers of images, spokes and nodes.
SkyMap::SkyMap(const Spacetime& spacetime, double inclination, int direction, double inner,
               double fineness) {
  const CircularOrbits orbits(spacetime, direction);
  const double mass = spacetime.mass();
  const double horizon = orbits.horizon();

  // Far from the hole a later image hardly moves, so the fans always reach in to where it does.
  const double least = horizon + 1 / (1 / (inner - horizon) + 1 / (12 * mass));
  Scene scene = {1e9 * mass, least, kFurthestRadius * mass, direction};
  scene.point_of_no_return =
      std::min(point_of_no_return(spacetime), std::lerp(horizon, least, 0.5));
  const auto extra = [&](const double* end) {
    const bool is_tilted = !orbits.are_equatorial() && end[1] > std::lerp(horizon, least, 0.9);
    return orbits.momentum_across(end, is_tilted ? orbits.at(end[1]).theta_slope : 0);
  };

  images.resize(static_cast<std::size_t>(std::lround(3 * fineness)));
  for (int order = 0; order < std::ssize(images); ++order) {
    const int count = 8 * static_cast<int>(std::lround(3 * fineness)) * (order == 0 ? 2 : 1);
    const int nodes = static_cast<int>(std::lround(fineness * (order == 0   ? 13
                                                               : order == 1 ? 9
                                                                            : 5)));
    std::vector<Spoke> spokes;
    for (int k = 0; k < count; ++k) {
      const Spoke& spoke = spokes.emplace_back(inclination, static_cast<double>(k) / count);

      // Lensing acts as far as 4 M over the square of the angle from the caustic behind the hole.
      const double from_caustic =
          order == 0 ? spoke.from_behind : order * std::numbers::pi - spoke.from_behind;
      const double reach = mass * (4 + 4 / (from_caustic * from_caustic));
      FanShape shape = {horizon, least, reach, order == 0 ? 1e12 * mass : 1e-3 * mass, nodes, 0, 0};
      if (order == 0) {
        shape.first_try = 8 * reach * std::sin(spoke.from_behind);
        shape.first_step = 0.5 * shape.first_try;
      } else {  // each image lies within the one before, near its photons from the light ring
        const auto& before = images[order - 1];
        const double radius = std::max(least, horizon + 1.5 * mass);
        shape.first_try =
            order == 1 ? mass * (5.6 + 2 * spacetime.spin() * std::sin(inclination) * spoke.alpha)
                       : std::exp(before[k * before.size() / count].at(radius).log_parameter);
        shape.first_step = 0.3 * mass * std::pow(0.2, order - 1);
      }
      images[order].emplace_back(shape);
    }
    scene.crossing = order;
    const double squash = std::abs(std::cos(inclination));
    const double tolerance =
        (order < 2 ? 3e-7 : 1e-7 * std::pow(0.1, order - 2)) / std::pow(fineness, 8);
    const auto start = [&](std::size_t k, double distance, double* state) {
      const double camera = 3e4 * std::pow(fineness, 6) * (distance + 3 * mass) / squash;
      camera_state(spacetime, camera, inclination, distance * spokes[k].alpha,
                   distance * spokes[k].beta, state);
    };
    trace_fans(spacetime, scene, -HUGE_VAL, tolerance, images[order], start, extra);
  }
}

}  // namespace beyondkerr
