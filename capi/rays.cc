#include <numbers>

#include "capi/boundary.h"
#include "lib/rays/disk_image.h"

using namespace beyondkerr;

namespace {

bool is_direction(int direction) { return direction == 1 || direction == -1; }

void spoil_fates(int* fates, std::size_t count) {
  if (fates != nullptr) std::fill_n(fates, count, BK_ERROR_ARGUMENT);
}

// All of one sign, and none nearer to zero than the one before.
bool is_in_order(std::span<const double> affine) {
  double last = 0;
  for (const double value : affine) {
    const double along = affine.back() < 0 ? -value : value;
    if (!(along >= last && std::isfinite(along))) return false;
    last = along;
  }
  return true;
}

// Calls take(i, emission, flux) for each photon from the disk. `flux` gives Page and Thorne's
// there.
template <class Take>
Status look_at_disk(const Spacetime& spacetime, Camera camera, Scene scene, double tolerance,
                    size_t count, const double* alpha, const double* beta, int* fate, Take take) {
  spoil_fates(fate, count);
  if (!is_direction(scene.disk_direction) || !is_ray_tolerance(tolerance) ||
      !(scene.disk_inner >= 0))
    return Status::kBadArgument;
  const CircularOrbits orbits(spacetime, scene.disk_direction);
  DiskFlux flux(orbits);
  if (scene.disk_inner == 0) scene.disk_inner = flux.isco();
  if (!(scene.disk_inner > orbits.horizon() && orbits.at(scene.disk_inner).exists()))
    return Status::kPlungingOrbit;
  if (!(scene.disk_inner <= scene.disk_outer)) return Status::kBadArgument;
  return DiskCamera(spacetime, camera, scene, tolerance, count)
      .look(count, alpha, beta, fate, [&](size_t i, const Emission& from) {
        take(i, from, [&] { return flux.at(from.radius, from.orbit); });
      });
}

}  // namespace

int bk_camera(const bk_spacetime* spacetime, double distance, double inclination, size_t count,
              const double* alpha, const double* beta, double* state) {
  if (!has_inputs(spacetime, count, alpha, beta)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(state, 8 * count);
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      all = worse(all, camera_state(*spacetime, distance, inclination, alpha[i], beta[i],
                                    state == nullptr ? nullptr : state + 8 * i));
    }
    return all;
  });
}

int bk_trace(const bk_spacetime* spacetime, size_t count, const double* state, double length,
             double far, double disk_inner, double disk_outer, double tolerance, double* end,
             int* fate) {
  if (!has_inputs(spacetime, count, state)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    const bool is_disk = disk_outer == 0 || (disk_inner >= 0 && disk_inner <= disk_outer);
    if (std::isnan(length) || !(far > 0) || !is_disk || !is_ray_tolerance(tolerance)) {
      spoil(end, 8 * count);
      spoil_fates(fate, count);
      return Status::kBadArgument;
    }
    return trace(*spacetime, {far, disk_inner, std::abs(disk_outer)}, length, tolerance, count,
                 state, end, fate);
  });
}

int bk_path(const bk_spacetime* spacetime, const double* state, size_t count, const double* affine,
            double tolerance, double* states) {
  if (!has_inputs(spacetime, count, state, affine)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    std::array<double, 8> start{};  // which may be the first row of `states`
    if (count > 0) std::copy_n(state, 8, start.begin());
    spoil(states, 8 * count);
    if (!is_in_order({affine, count}) || !is_ray_tolerance(tolerance)) return Status::kBadArgument;
    return follow_path(*spacetime, start.data(), {affine, count}, tolerance, states);
  });
}

int bk_circular_orbits(const bk_spacetime* spacetime, int direction, size_t count, const double* r,
                       double* orbit, double* flux) {
  if (!has_inputs(spacetime, count, r)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(orbit, 5 * count);
    spoil(flux, count);
    if (!is_direction(direction)) return Status::kBadArgument;
    const CircularOrbits orbits(*spacetime, direction);
    std::optional<DiskFlux> disk;
    if (flux != nullptr) disk.emplace(orbits);
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      if (!(r[i] > 0 && r[i] <= kFurthestRadius * spacetime->mass())) {
        all = worse(all, Status::kBadPoint);
        continue;
      }
      const CircularOrbit o = r[i] > orbits.horizon() ? orbits.at(r[i]) : CircularOrbit{};
      if (disk) flux[i] = disk->at(r[i], o);
      if ((orbit != nullptr && !o.exists()) || (disk && std::isnan(flux[i]))) {
        all = worse(all, Status::kPlungingOrbit);
      } else if (orbit != nullptr) {
        const std::array values = {o.theta, o.omega, o.energy, o.momentum, o.u_t};
        std::copy(values.begin(), values.end(), orbit + 5 * i);
      }
    }
    return all;
  });
}

int bk_disk_image(const bk_spacetime* spacetime, double distance, double inclination, int direction,
                  double disk_inner, double disk_outer, double tolerance, size_t count,
                  const double* alpha, const double* beta, double* radius, double* redshift,
                  double* flux, int* fate) {
  if (!has_inputs(spacetime, count, alpha, beta)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    for (double* output : {radius, redshift, flux}) spoil(output, count);
    return look_at_disk(*spacetime, {distance, inclination}, {0, disk_inner, disk_outer, direction},
                        tolerance, count, alpha, beta, fate,
                        [&](size_t i, const Emission& from, auto flux_there) {
                          if (radius != nullptr) radius[i] = from.radius;
                          if (redshift != nullptr) redshift[i] = from.redshift;
                          if (flux != nullptr) flux[i] = flux_there();
                        });
  });
}

int bk_image_frame(const bk_spacetime* spacetime, int direction, const double* given, double* frame,
                   char* error, size_t error_size) {
  return guarded({error, error_size}, [&] {
    const ImageFrame asked =
        given == nullptr ? ImageFrame{} : ImageFrame{given[0], given[1], given[2], given[3]};
    spoil(frame, 4);
    require_pointer(spacetime, "spacetime");
    const auto [inner, outer, width, distance] = completed(*spacetime, direction, asked);
    set_row(frame, 0, std::array{inner, outer, width, distance});
    return Status::kOk;
  });
}

int bk_disk_pixels(const bk_spacetime* spacetime, double distance, double inclination,
                   int direction, double disk_inner, double disk_outer, double tolerance,
                   size_t count, const double* alpha, const double* beta, double* pixel,
                   int* fate) {
  if (!has_inputs(spacetime, count, alpha, beta)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(pixel, 8 * count);
    for (size_t i = 0; i < count && pixel != nullptr; ++i) pixel[8 * i + 6] = pixel[8 * i + 7] = 0;
    return look_at_disk(
        *spacetime, {distance, inclination}, {0, disk_inner, disk_outer, direction}, tolerance,
        count, alpha, beta, fate, [&](size_t i, const Emission& from, auto flux_there) {
          const double gain = std::pow(from.redshift * from.redshift, 2) / std::numbers::pi;
          set_row(pixel, i,
                  std::array{from.radius, from.azimuth, from.time, from.redshift, from.cosine,
                             1.0 * from.crossings, gain, gain * flux_there()});
        });
  });
}

int bk_disk_crossing(const bk_spacetime* spacetime, double distance, double inclination,
                     int direction, int order, double tolerance, size_t count, const double* alpha,
                     const double* beta, double* crossing, int* fate) {
  if (!has_inputs(spacetime, count, alpha, beta)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(crossing, 5 * count);
    spoil_fates(fate, count);
    if (!is_direction(direction) || !is_ray_tolerance(tolerance) || order < 0)
      return Status::kBadArgument;
    const CircularOrbits orbits(*spacetime, direction);
    const double cone = orbits.are_equatorial() ? 0 : orbits.light_ring();
    const Scene scene = {0, cone > 0 ? cone : orbits.horizon(), kFurthestRadius * spacetime->mass(),
                         direction, order};
    return DiskCamera(*spacetime, {distance, inclination}, scene, tolerance, count)
        .look(count, alpha, beta, fate, [&](size_t i, const Emission& from) {
          set_row(crossing, i,
                  std::array{from.radius, from.azimuth, from.time, from.redshift, from.cosine});
        });
  });
}
