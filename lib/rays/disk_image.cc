#include "lib/rays/disk_image.h"

#include "lib/rays/disk_flux.h"

namespace beyondkerr {

Status disk_image(const Spacetime& spacetime, Camera camera, Scene scene, double tolerance,
                  std::size_t count, const double* alpha, const double* beta, const Outputs& out,
                  int* fates) {
  const CircularOrbits orbits(spacetime, scene.disk_direction);
  DiskFlux flux(orbits);
  if (scene.disk_inner == 0) scene.disk_inner = flux.isco();
  if (!(scene.disk_inner > orbits.horizon() && orbits.at(scene.disk_inner).exists()))
    return Status::kPlungingOrbit;
  if (!(scene.disk_inner <= scene.disk_outer)) return Status::kBadArgument;

  // A ray that is on its way out past the disk's edge, and past every light ring, does not return.
  scene.far = std::max(1.001 * scene.disk_outer, 10 * spacetime.geometry().mass);
  constexpr std::size_t kBlock = 256;
  std::array<double, 8 * kBlock> states;
  std::array<int, kBlock> found;
  Status all = Status::kOk;
  for (std::size_t first = 0; first < count; first += kBlock) {
    const std::size_t size = std::min(kBlock, count - first);
    states.fill(kNotANumber);
    for (std::size_t i = 0; i < size; ++i) {
      camera_state(spacetime, camera.distance, camera.inclination, alpha[first + i],
                   beta[first + i], &states[8 * i]);
    }
    all = worse(all, trace(spacetime, scene, -std::numeric_limits<double>::infinity(), tolerance,
                           size, states.data(), states.data(), found.data()));
    for (std::size_t i = 0; i < size; ++i) {
      if (fates != nullptr) fates[first + i] = found[i];
      if (found[i] != static_cast<int>(Fate::kDisk)) continue;
      const double r = states[8 * i + 1];
      const CircularOrbit orbit = orbits.at(r);
      if (out[0] != nullptr) out[0][first + i] = r;
      if (out[1] != nullptr)
        out[1][first + i] = 1 / (orbit.u_t * (1 - orbit.omega * states[8 * i + 7]));
      if (out[2] != nullptr) out[2][first + i] = flux.at(r, orbit);
    }
  }
  return all;
}

}  // namespace beyondkerr
