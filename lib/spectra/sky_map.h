// Where on a distant camera's sky each point of the disk's surface appears, in each of its images.
// Image n is made of the rays that cross that surface n times on their way.
#pragma once

#include "lib/spectra/ray_fan.h"

namespace beyondkerr {

// A half-line from the sky's centre. A disk seen at the inclination i is sharp in the sky's own
// angle near the horizontal, and in the disk's azimuth near the vertical, both on the scale cos i.
// Equal steps in the argument of Jacobi's functions of modulus sin i resolve both.
struct Spoke {
  Spoke(double inclination, double turns);

  double alpha, beta;     // its direction
  double angle_per_turn;  // on the sky
  double from_behind;  // the angle at the hole between its part of the disk and the line of sight's
                       // far end
};

class SkyMap {
 public:
  // It covers every radius from `inner` out. A fineness of 1 is good to about 1e-4.
  SkyMap(const Spacetime& spacetime, double inclination, int direction, double inner,
         double fineness);

  // For each image, the fans along evenly spaced spokes. A fan's parameter is the distance from the
  // sky's centre, and its extra number is the photon's momentum across the disk.
  std::vector<std::vector<RayFan>> images;
};

}  // namespace beyondkerr
