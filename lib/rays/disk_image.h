// A thin disk as a distant camera sees it.
#pragma once

#include "lib/rays/tracer.h"

namespace beyondkerr {

struct Camera {
  double distance, inclination;
};

// As bk_disk_image. The outputs are the radius, the redshift factor and the flux.
Status disk_image(const Spacetime& spacetime, Camera camera, Scene scene, double tolerance,
                  std::size_t count, const double* alpha, const double* beta, const Outputs& out,
                  int* fates);

}  // namespace beyondkerr
