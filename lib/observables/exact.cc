#include "lib/observables/exact.h"

#include <numbers>

#include "lib/math/bisect.h"
#include "lib/math/kerr.h"
#include "lib/rays/disk_image.h"

namespace beyondkerr::exactly {

// h and k are constant on the horizon, and Kerr's omega and kappa gain their factors.
double horizon_omega(const Spacetime& metric) {
  const Geometry& background = metric.geometry();
  return (1 + background.horizon_h) * background.spin / (2 * background.horizon);
}

double surface_gravity(const Spacetime& metric) {
  const Geometry& background = metric.geometry();
  return std::sqrt(1 + background.horizon_k) * background.horizon_gap /
         (4 * background.mass * background.horizon);
}

// In Kerr the area is uniform in chi.
double horizon_area(const Spacetime& metric) {
  const Geometry& background = metric.geometry();
  double mean = 0;
  for (const auto& [chi, weight] : gauss_legendre<double, 192>()) {
    Kernels::Quad h{};
    metric.kernels().deformation(background, 1, &background.horizon, &chi, {h.data()});
    mean += 0.5 * weight * std::expm1(0.5 * (std::log1p(h[2]) + std::log1p(h[3])));
  }
  return 8 * std::numbers::pi * background.mass * background.horizon * (1 + mean);
}

double scalar_moment(const Spacetime& metric, int field) {
  const double r = 1e20 * metric.mass();
  double mean = 0;
  for (const auto& [chi, weight] : gauss_legendre<double, 48>()) {
    const double theta = std::acos(chi);
    double phi = 0;
    metric.scalar(field, 1, &r, &theta, {&phi});
    mean += 0.5 * weight * (field == 0 ? phi * r : 3 * chi * (phi * r) * r);
  }
  return mean;
}

std::array<double, 3> isco(const Spacetime& metric, int direction) {
  const CircularOrbits orbits(metric, direction);
  const double r = orbits.isco();
  if (std::isnan(r)) return {r, r, r};
  const CircularOrbit orbit = orbits.at(r);
  return {orbit.omega, orbit.energy, orbit.momentum};
}

std::array<double, 3> light_ring(const Spacetime& metric, int direction) {
  const CircularOrbits orbits(metric, direction);
  const double r = orbits.light_ring();
  if (std::isnan(r)) return {r, r, r};
  const double omega = orbits.at(r).omega;
  return {omega, 1 / omega, std::sqrt(-orbits.epicyclic_squares(r)[0])};
}

std::array<double, 2> epicyclic_frequencies(const Spacetime& metric, double omega) {
  const CircularOrbits orbits(metric, (omega < 0) == (metric.spin() < 0) ? 1 : -1);
  const auto is_slower = [&](double r) { return std::abs(orbits.at(r).omega) <= std::abs(omega); };
  const double inner = orbits.isco();
  if (std::isnan(inner) || is_slower(inner)) return {kNotANumber, kNotANumber};
  const double kepler = metric.mass() / std::pow(metric.mass() * std::abs(omega), 2.0 / 3);
  const auto [radial, vertical] =
      orbits.epicyclic_squares(bisect(inner, inner + 2 * kepler, is_slower));
  return {std::sqrt(radial), std::sqrt(vertical)};
}

double ergosurface(const Spacetime& metric, double theta) {
  const double horizon = metric.geometry().horizon;
  return bisect(horizon, 8 * metric.mass(), [&](double r) {
    std::array<double, 5> g{};
    metric.kernels().metric(metric.geometry(), 1, &r, &theta, {g.data()});
    return g[0] < 0;
  });
}

double shadow(const Spacetime& metric, double inclination, double angle) {
  const double mass = metric.mass();
  Scene scene = {100 * mass, 0, 0};
  scene.point_of_no_return = point_of_no_return(metric);
  return mass * bisect(0, 16, [&](double radius) {
           std::array<double, 8> state{};
           int fate = 0;
           camera_state(metric, 1e13 * mass, inclination, mass * radius * std::cos(angle),
                        mass * radius * std::sin(angle), state.data());
           trace(metric, scene, -HUGE_VAL, 1e-13, 1, state.data(), nullptr, &fate);
           return fate == static_cast<int>(Fate::kEscaped);
         });
}

}  // namespace beyondkerr::exactly
