// Between a state of bk_geodesic_rhs and the variables of lib/kernels/ray_lanes.h.
#pragma once

#include "lib/spacetime/spacetime.h"

namespace beyondkerr {

using RayPoint = std::array<double, kRayVariables>;

// The photon that arrives from (alpha, beta) on the sky. kBadPoint if there is none.
Status camera_state(const Spacetime& spacetime, double distance, double inclination, double alpha,
                    double beta, double* state);

// What the variables leave out. They start at t = phi = 0, with momenta of order one, and always
// run forwards.
class RayFrame {
 public:
  RayFrame() = default;

  // The state is finite and outside the horizon. A negative `sign` reverses its momentum.
  RayFrame(const Spacetime& spacetime, const double* state, double sign, RayPoint& start);

  // False if the momentum is zero, or so far from any shell that it overflows.
  [[nodiscard]] bool moves() const { return std::isfinite(mass2); }

  [[nodiscard]] double own_affine(double length) const { return length * scale_ / horizon_; }

  // Must see each point that the ray moves on to, so that phi can count its half turns.
  void follow(const RayPoint& point);

  void write(const RayPoint& point, double* state) const;

  double energy = 0, momentum = 0, mass2 = 0;

 private:
  [[nodiscard]] double side() const { return half_turns_ % 2 == 0 ? turning_ : -turning_; }

  std::array<double, 4> kept_{};  // t, phi, p_t and p_phi
  double horizon_ = 0, inner_ratio_ = 0;
  double scale_ = 0;    // of the momentum, with its sign
  double turning_ = 1;  // the sense in which n goes round the axis
  long half_turns_ = 0;
};

}  // namespace beyondkerr
