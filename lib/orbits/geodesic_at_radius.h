#pragma once

#include <array>

#include "lib/math/inlining.h"
#include "lib/math/kerr.h"

namespace beyondkerr {

// A geodesic of Kerr at one radius. With Mino time, d tau = Sigma d lambda, it separates.
template <class T>
struct GeodesicAtRadius {
  // `mass2` is 1 for a particle, and 0 for light.
  BK_INLINE GeodesicAtRadius(double spin, const T& radius, const T& energy, const T& momentum,
                             double mass2)
      : a(spin), r(radius), e(energy), l(momentum), mu2(mass2) {
    const T p = e * (a * a + r * r) - a * l;
    const T p_over_delta = p / (-extremality(a) + (-1.0 + r) * (-1.0 + r));
    radial_t_rate = (a * a + r * r) * p_over_delta + a * l;
    radial_phi_rate = a * (p_over_delta - e);
    radial_motion = p * p_over_delta + 2 * a * (e * l);
  }

  // dt / d lambda. The rate of phi is radial_phi_rate + L / sin^2.
  [[nodiscard]] BK_INLINE T t_rate(const T& sin2) const {
    return radial_t_rate - a * a * (e * sin2);
  }

  // Sigma delta g_mn u^m u^n. The poles L^2 / sin^2 of u^theta and u^phi cancel, since H3 = H4 on
  // the axis; what is left of them next to the axis is below rounding, and is dropped.
  static constexpr double kOnAxis = 1e-9;  // sin^2
  [[nodiscard]] BK_INLINE T coupling(const T& chi, const T& sin2, const std::array<T, 4>& h) const {
    const T regular = regular_coupling(chi, sin2, h);
    return sin2.value < kOnAxis ? regular : regular + (h[3] - h[2]) * l * l / sin2;
  }

  [[nodiscard]] BK_INLINE T regular_coupling(const T& chi, const T& sin2,
                                             const std::array<T, 4>& h) const {
    const T sigma = r * r + a * a * (chi * chi);
    const T over_sigma = (1.0 + T{}) / sigma;
    const T potential = 2 * (r * over_sigma);
    const T t = t_rate(sin2);
    const T turning = sin2 * radial_phi_rate + l;  // sin^2 dphi / d lambda
    const T oblateness = a * a * ((1.0 + potential) * over_sigma);
    return (h[0] * t - 2 * a * (potential * h[1] * turning)) * t * over_sigma +
           h[2] * (radial_motion - mu2 * sigma - a * a * (e * e * sin2)) +
           h[3] * (radial_phi_rate * (turning + l) + oblateness * turning * turning);
  }

  double a;
  T r, e, l;
  double mu2;
  T radial_t_rate, radial_phi_rate, radial_motion;
};

}  // namespace beyondkerr
