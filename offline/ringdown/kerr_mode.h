// Kerr's quasinormal modes, proportional to exp(-i omega t + i m phi).
#pragma once

#include "lib/tables/mode_table.h"
#include "offline/perturbations/radial_equation.h"

namespace beyondkerr::ringdown {

struct KerrMode {
  [[nodiscard]] RadialEquation equation() const { return {a, omega, harmonic}; }

  ModeLabel label;
  double a;
  Complex omega;
  Spheroidal harmonic;
};

// Follows one mode up from Schwarzschild's, by Leaver's continued fraction.
class ModeTrack {
 public:
  // Gravitational modes have spin weight -2, and a massless scalar's have 0.
  explicit ModeTrack(ModeLabel label, int spin_weight = -2);

  // For 0 <= a < 1. The result does not depend on what was asked for before.
  KerrMode at(double a);

 private:
  std::vector<KerrMode> steps_;  // even in atanh(a)
};

}  // namespace beyondkerr::ringdown
