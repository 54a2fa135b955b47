// The radial integral of a product of a body's retarded and advanced waves, in x = r - r_+. It runs
// from a circle about the horizon, along the real axis through the body, and from where the waves
// start to travel, r = 1 / Omega, along a ray on which they die away.
#pragma once

#include <vector>

#include "offline/perturbations/horizon_circle.h"

namespace beyondkerr::power {

// A circular equatorial geodesic of Kerr with dphi/dt = omega > 0. A negative a is retrograde.
struct CircularOrbit {
  CircularOrbit(double spin, double angular_velocity);

  double a, omega;
  double p, x;  // its radius, and that less r_+
  double u_t;   // dt/dtau
};

class Path {
 public:
  static constexpr int kPanel = 12;  // Gauss nodes on each straight piece in log x

  struct Node {
    Complex x, weight;
    int place;  // in its panel; -1 for a mark between panels, which has no weight
  };

  // For the harmonics m = first ... last. A fineness of 2 halves the panels, and one of 0 leaves
  // only the marks.
  Path(const CircularOrbit& orbit, int first, int last, double fineness);

  // The part of node j's weight that lies before node i of the same panel. It makes the double
  // integral over r' < r exactly symmetric, so that a real kernel leaks no imaginary part.
  static double share_before(int i, int j);

  [[nodiscard]] Complex start() const { return nodes[0].x; }

  // In order, with marks at the circle, the body, the bend and well beyond the last panel.
  std::vector<Node> nodes;
  std::size_t body = 0, bend = 0;
  bool has_circle = true;  // not if the waves die away before they reach the horizon

 private:
  void add_panels(const std::vector<Complex>& corners);
};

}  // namespace beyondkerr::power
