// The uniform form, which is the general metric of this symmetry, arranged to have a true horizon:
//   ds^2 = -N^2 dt^2 + Y (dphi - omega dt)^2 + G (dr^2 / Delta + dtheta^2).
// The components, the inverse, the connection, rays and the ingoing charts all take it from here.
#pragma once

#include "lib/kernels/simd/polynomials.h"

namespace beyondkerr::BK_ISA {

// Each function takes Kerr's value, times any factor, and gives the hole's.
template <class J>
struct Uniform {
  [[nodiscard]] BK_INLINE J conformal(const J& kerr) const { return kerr * (1.0 + h3); }  // G
  [[nodiscard]] BK_INLINE J cylinder(const J& kerr) const { return kerr * (1.0 + h4); }   // Y
  [[nodiscard]] BK_INLINE J omega(const J& kerr) const { return kerr * (1.0 + h); }
  [[nodiscard]] BK_INLINE J lapse2_over_g(const J& kerr) const { return kerr * (1.0 + k); }

  [[nodiscard]] BK_INLINE J over_cylinder(const J& kerr) const {
    return kerr * reciprocal(1.0 + h4);
  }
  [[nodiscard]] BK_INLINE J g_over_lapse2(const J& kerr) const {
    return kerr * reciprocal(1.0 + k);
  }

  // The paper's H1...H4, with or without the terms of higher order. They keep the correction's own
  // digits. `drag` is Kerr's omega^2 Y, and `lapse` its -N^2, both times A.
  template <bool HigherOrder>
  BK_INLINE void to_paper(const J& drag, const J& lapse, const J& over_a,
                          std::array<J, 4>& paper) const {
    const J h2 = compounded<HigherOrder>(h, h4);
    paper[0] =
        mul_add(drag, compounded<HigherOrder>(h, h2), lapse * compounded<HigherOrder>(k, h3)) *
        over_a;
    paper[1] = 1.0 * h2;
    paper[3] = 1.0 * h4;
  }

  // (1 + f) (1 + g) - 1, or its first order.
  template <bool HigherOrder>
  static BK_INLINE J compounded(const J& f, const J& g) {
    return HigherOrder ? mul_add(f, 1.0 + g, g) : f + g;
  }

  J k, h, h3, h4;
};

// How those four follow from the functions that the patches hold, as SolvedHole says.
template <class J>
struct UniformFactors {
  BK_INLINE UniformFactors(const Geometry& geometry, const J& x, const J& x2, const J& over_sigma2,
                           const J& sine2)
      : sin2(1.0 * sine2),
        height(1.0 + -1.0 * x),
        k_factor(height * over_sigma2),
        k_term(geometry.horizon_k * x2),
        h_term(geometry.horizon_h * x2) {}

  [[nodiscard]] BK_INLINE Uniform<J> operator()(const std::array<J, 4>& stored) const {
    return {mul_add(k_factor, stored[0], k_term), mul_add(height, stored[1], h_term),
            1.0 * stored[2], mul_add(sin2, stored[3], stored[2])};
  }

  J sin2, height, k_factor, k_term, h_term;
};

}  // namespace beyondkerr::BK_ISA
