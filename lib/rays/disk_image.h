// A thin disk as a distant camera sees it.
#pragma once

#include "lib/rays/disk_flux.h"
#include "lib/rays/tracer.h"

namespace beyondkerr {

struct Camera {
  double distance, inclination;
};

// Where one photon left the disk's surface. The azimuth and the time are from the camera's own.
struct Emission {
  double radius, azimuth, time;
  CircularOrbit orbit;
  double redshift, cosine;  // the second of its angle to the normal, in the gas's frame
  int crossings;            // of the surface, on the rest of its way
};

// A radius from which no photon that is moving in comes back, a little inside the innermost light
// ring. The fate of such a ray is known long before it nears the horizon.
double point_of_no_return(const Spacetime& spacetime);

// Traces photons back from the sky, and calls take(i, emission) for each that meets the disk.
class DiskCamera {
 public:
  // `count` says about how many rays there will be.
  DiskCamera(const Spacetime& spacetime, Camera camera, const Scene& scene, double tolerance,
             std::size_t count);

  template <class Take>
  Status look(std::size_t count, const double* alpha, const double* beta, int* fates, Take take) {
    Status all = Status::kOk;
    for (std::size_t first = 0; first < count; first += kBlock) {
      const std::size_t size = std::min(kBlock, count - first);
      all = worse(all, trace_block(size, alpha + first, beta + first));
      for (std::size_t i = 0; i < size; ++i) {
        if (fates != nullptr) fates[first + i] = fates_[i];
        if (fates_[i] == static_cast<int>(Fate::kDisk)) take(first + i, emission(i));
      }
    }
    return all;
  }

 private:
  static constexpr std::size_t kBlock = 256;
  Status trace_block(std::size_t size, const double* alpha, const double* beta);
  [[nodiscard]] Emission emission(std::size_t i) const;

  const Spacetime& spacetime_;
  CircularOrbits orbits_;
  Camera camera_;
  Scene scene_;
  double tolerance_;
  std::array<double, 8 * kBlock> states_;
  std::array<int, kBlock> fates_, crossings_;
};

// An image's lengths.
struct ImageFrame {
  double inner, outer, width, distance;
};

// Replaces each that is zero with its default. Throws if they make no disk.
ImageFrame completed(const Spacetime& spacetime, int direction, ImageFrame frame);

}  // namespace beyondkerr
