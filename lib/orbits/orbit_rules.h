// Quadrature rules for averages over a bound orbit. Both converge exponentially, and choose their
// number of nodes from the distance to the integrand's nearest singularity.
#pragma once

#include <array>

#include "lib/orbits/kerr_orbit.h"

namespace beyondkerr {

// For the mean over psi, where u = u_peri - u_range sin^2(psi / 2). A Jacobi amplitude crowds the
// nodes towards both turning points, so their number grows only as the logarithm of the distance
// from the separatrix, or from e = 1.
class RadialRule {
 public:
  struct Node {
    double sin2, cos2;  // of psi / 2
    double weight;
  };

  // The singularities lie across `gap` inward, and at u = 0 outward.
  RadialRule(double u_peri, double u_apo, double u_range, double gap, double e_folds);
  RadialRule(const KerrOrbit& orbit, double e_folds)
      : RadialRule(orbit.u_peri.value, orbit.u_apo.value, orbit.u_range.value, orbit.inner_gap(),
                   e_folds) {}
  [[nodiscard]] int size() const { return size_; }
  Node operator[](int index) const;

  // The same map with another number of nodes, for an integrand that oscillates.
  [[nodiscard]] RadialRule with_size(int size) const {
    RadialRule other = *this;
    other.size_ = size;
    return other;
  }

 private:
  static constexpr int kMostSteps = 12;
  std::array<std::array<double, 2>, kMostSteps + 1>
      means_{};  // Gauss's arithmetic-geometric sequence
  int steps_ = 0;
  double near_;  // tan(psi / 2) / i at the inner singularity
  int size_;
};

// Equal weights for the mean over the angle in chi = z cos(angle), on a quarter of a turn.
class PolarRule {
 public:
  PolarRule(const KerrOrbit& orbit, double e_folds);
  explicit PolarRule(int size) : size_(size) {}
  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] double angle(int index) const;

 private:
  int size_;
};

}  // namespace beyondkerr
