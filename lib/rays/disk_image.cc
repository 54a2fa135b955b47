#include "lib/rays/disk_image.h"

#include <numbers>

namespace beyondkerr {

double point_of_no_return(const Spacetime& spacetime) {
  const double horizon = spacetime.geometry().horizon;
  const double ring = CircularOrbits(spacetime, 1).light_ring();
  const bool is_sound = spacetime.max_deformation() < 3 * kLargeDeformation && ring > horizon;
  return is_sound ? std::lerp(horizon, ring, 0.8) : 0;
}

DiskCamera::DiskCamera(const Spacetime& spacetime, Camera camera, const Scene& scene,
                       double tolerance, std::size_t count)
    : spacetime_(spacetime),
      orbits_(spacetime, scene.disk_direction),
      camera_(camera),
      scene_(scene),
      tolerance_(tolerance) {
  // A ray that is on its way out past the disk's edge, and past every light ring, does not return.
  scene_.far = std::max(1.001 * scene.disk_outer, 10 * spacetime.geometry().mass);
  constexpr std::size_t kWorthFinding = 16;  // the light ring costs as much as a few rays
  if (scene.crossing < 0 && count >= kWorthFinding)
    scene_.point_of_no_return = std::min(point_of_no_return(spacetime),
                                         std::lerp(orbits_.horizon(), scene.disk_inner, 0.8));
}

Status DiskCamera::trace_block(std::size_t size, const double* alpha, const double* beta) {
  constexpr double kLeastTilt = 1e-9;  // a ray within the disk's own plane would never cross it
  const bool is_edge_on = std::abs(std::cos(camera_.inclination)) < kLeastTilt;
  states_.fill(kNotANumber);
  for (std::size_t i = 0; i < size; ++i) {
    const bool is_in_plane = is_edge_on && std::abs(beta[i]) < kLeastTilt * spacetime_.mass();
    camera_state(spacetime_, camera_.distance, camera_.inclination - (is_in_plane ? kLeastTilt : 0),
                 alpha[i], beta[i], &states_[8 * i]);
  }
  return trace(spacetime_, scene_, -std::numeric_limits<double>::infinity(), tolerance_, size,
               states_.data(), states_.data(), fates_.data(), crossings_.data());
}

Emission DiskCamera::emission(std::size_t i) const {
  const double* state = &states_[8 * i];
  const CircularOrbit orbit = orbits_.at(state[1]);
  const double redshift = orbit.redshift(state[7]);
  return {state[1],     state[3], state[0],
          orbit,        redshift, redshift * orbits_.momentum_across(state, orbit.theta_slope),
          crossings_[i]};
}

ImageFrame completed(const Spacetime& spacetime, int direction, ImageFrame frame) {
  for (const auto& [name, length] : {std::pair{"inner radius", frame.inner},
                                     {"outer radius", frame.outer},
                                     {"width", frame.width},
                                     {"distance", frame.distance}}) {
    if (!(length >= 0 && std::isfinite(length)))
      throw Error(Status::kBadArgument, std::string("the ") + name + ' ' + to_text(length) +
                                            " must be positive and finite");
  }
  if (direction != 1 && direction != -1)
    throw Error(Status::kBadArgument, "the direction must be 1 or -1");
  const CircularOrbits orbits(spacetime, direction);
  const double mass = spacetime.mass();
  const bool is_from_isco = frame.inner == 0;
  if (is_from_isco) frame.inner = orbits.isco();
  if (std::isnan(frame.inner))
    throw Error(Status::kPlungingOrbit, "this coupling leaves no stable circular orbit");
  if (!(frame.inner > orbits.horizon() && orbits.at(frame.inner).exists())) {
    throw Error(Status::kPlungingOrbit,
                "the disk from " + to_text(frame.inner) +
                    " must lie outside the light ring, at r = " + to_text(orbits.light_ring()));
  }
  if (frame.outer == 0) frame.outer = 20 * mass;
  if (frame.inner > frame.outer) {
    throw Error(Status::kBadArgument, "the disk's inner edge, " +
                                          std::string(is_from_isco ? "the ISCO " : "") +
                                          "at r = " + to_text(frame.inner) +
                                          ", is beyond its outer edge, at " + to_text(frame.outer));
  }
  if (frame.width == 0) frame.width = 2.1 * (frame.outer + 2 * mass);
  if (frame.distance == 0) frame.distance = std::max(1e4 * mass, 500 * frame.outer);
  return frame;
}

}  // namespace beyondkerr
