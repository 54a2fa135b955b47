// K, the part of the published form that is only a change of Kerr's own mass: H = H~ + c K.
#pragma once

#include <array>

#include "lib/math/kerr.h"

namespace beyondkerr {

// K1...K4 for M = 1 at y = 1/r, from numbers or jets. They are what Kerr becomes when its mass
// grows by delta/2 at fixed J/M, and r is stretched so that the horizon stays at r_+.
template <class T, class Spin>
std::array<T, 4> mass_mode(const Spin& a, const T& y, const T& chi) {
  const Spin a2 = a * a;
  const Spin half_delta = 0.5 * extremality(a);
  const T sigma = 1.0 + a2 * (y * y * chi * chi);  // Sigma / r^2
  const T two_rho = 1.0 - a2 * y;                  // (r - a^2) / r
  const T k3 = two_rho / sigma;
  const T u = half_delta + (0.5 * two_rho - k3);
  const T q = 2.0 * (a2 * (y * y * y * (1.0 - chi * chi))) / sigma;
  return {2.0 * (y * u) / sigma, u, k3, (two_rho + q * u) / (1.0 + (a2 * (y * y) + q))};
}

}  // namespace beyondkerr
