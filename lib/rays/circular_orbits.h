// Circular orbits of the metric taken as exact. Nothing here allocates or throws.
#pragma once

#include "lib/spacetime/spacetime.h"

namespace beyondkerr {

struct CircularOrbit {
  // False inside the light ring, where only theta and omega have a meaning.
  [[nodiscard]] bool exists() const { return u_t > 0; }

  // A photon's energy far away, where it is one, over that in the gas's frame.
  [[nodiscard]] double redshift(double p_phi) const { return 1 / (u_t * (1 - omega * p_phi)); }

  double theta, omega, energy, momentum, u_t;
  double omega_slope, momentum_slope;  // in r, along the disk
  double theta_slope;
  double area;  // sqrt(-g_3)
};

// An odd theory moves the orbits off the equator. The disk is the surface that they form.
class CircularOrbits {
 public:
  // `direction` is 1 along the hole's rotation, and -1 against it.
  CircularOrbits(const Spacetime& spacetime, int direction)
      : spacetime_(spacetime), sense_(spacetime.spin() < 0 ? -direction : direction) {}

  // Outside the horizon.
  [[nodiscard]] CircularOrbit at(double r) const;

  [[nodiscard]] bool are_equatorial() const { return spacetime_.geometry().grid->mirrored; }
  [[nodiscard]] double theta(double r) const;

  // The squares of the radial and the vertical frequency of small oscillations.
  [[nodiscard]] std::array<double, 2> epicyclic_squares(double r) const;

  // NaN if a huge coupling leaves none.
  [[nodiscard]] double isco() const;
  [[nodiscard]] double light_ring() const;

  // The photon of this state, which has p_t = -1 and is on the disk: its momentum across the disk.
  [[nodiscard]] double momentum_across(const double* state, double theta_slope) const;

  [[nodiscard]] double horizon() const { return spacetime_.geometry().horizon; }

 private:
  struct Balance;
  [[nodiscard]] Balance balance(double r) const;

  template <class Holds>
  [[nodiscard]] double inner_edge(Holds holds) const;

  const Spacetime& spacetime_;
  double sense_;
};

}  // namespace beyondkerr
