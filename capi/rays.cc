#include "capi/boundary.h"
#include "lib/rays/disk_flux.h"
#include "lib/rays/disk_image.h"

using namespace beyondkerr;

namespace {

bool is_direction(int direction) { return direction == 1 || direction == -1; }

void spoil(int* fates, std::size_t count) {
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
      spoil(fate, count);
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
    spoil(fate, count);
    if (!is_direction(direction) || !is_ray_tolerance(tolerance) || !(disk_inner >= 0))
      return Status::kBadArgument;
    return disk_image(*spacetime, {distance, inclination}, {0, disk_inner, disk_outer, direction},
                      tolerance, count, alpha, beta, {radius, redshift, flux}, fate);
  });
}
