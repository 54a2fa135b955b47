// Page and Thorne's flux from one face of a thin disk, per unit accretion rate:
//   F = -Omega' (u^t)^2 / (4 pi sqrt(-g_3)) * integral of L' / u^t dr, from the ISCO.
#pragma once

#include "lib/rays/circular_orbits.h"

namespace beyondkerr {

constexpr double kFurthestRadius = 1e30;  // in M

class DiskFlux {
 public:
  explicit DiskFlux(const CircularOrbits& orbits) : orbits_(orbits), isco_(orbits.isco()) {}

  [[nodiscard]] double isco() const { return isco_; }

  // `orbit` is the one at r.
  double at(double r, const CircularOrbit& orbit);

 private:
  // The integral is taken in v = log((r - r_+) / (isco - r_+)), and kept as a Chebyshev series on
  // each panel that a call has needed so far.
  static constexpr int kNodes = 20;
  static constexpr int kMostPanels = 96;
  using Panel = std::array<double, kNodes + 1>;

  [[nodiscard]] double integrand(double v) const;
  double integral(double v);
  void add_panel();

  CircularOrbits orbits_;
  double isco_;
  std::array<Panel, kMostPanels> panels_;
  int panel_count_ = 0;
};

}  // namespace beyondkerr
