// Spheroidal harmonics of spin weight s, by Galerkin's method on the spherical ones:
//   ((1 - chi^2) S')' + (c^2 chi^2 - 2 c s chi - (m + s chi)^2 / (1 - chi^2) + s + A) S = 0.
#pragma once

#include <array>
#include <vector>

#include "offline/perturbations/complex.h"

namespace beyondkerr {

struct Spheroidal {
  // S and dS/dtheta. The integral of S^2 over chi, without a conjugate, is one.
  [[nodiscard]] std::array<Complex, 2> at(double chi) const;

  int s, m;
  Complex eigenvalue;  // A
  std::vector<Complex> coefficients;
};

// Every harmonic that `size` spherical ones give, by increasing real part of A. c is a omega.
std::vector<Spheroidal> spheroidal_harmonics(int s, int m, Complex c, int size);

}  // namespace beyondkerr
