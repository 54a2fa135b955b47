// The paper's H1...H4, and the scalar fields.
#pragma once

#include "lib/kernels/simd/metric.h"

namespace beyondkerr::BK_ISA {

// In the uniform form, H2 = h + H4 and H1 = omega^2 Y (2 H2 - H4) - N^2 (k + H3) with Kerr's
// factors. These are taken at x, so that inside the horizon they are continued with it.
struct DeformationFormula : ByCosine {
  template <int Order, class T>
  static BK_INLINE Deformation<T, Order> at(const Geometry& geometry, const Site<T>& place) {
    using J = Jet<T, Order>;
    const J chi = J::polar(place.cos, splat<T>(1), T{});
    auto h = deformation_at(place, chi);
    if (geometry.is_regular) {
      const J x = J::radial(place.x[kValue], place.x[kR], place.x[kRR]);
      const J chi2 = J::polar(place.cos * place.cos, 2.0 * place.cos, splat<T>(2));
      const J a2 = geometry.inner_ratio * (x * x);
      const J two_m = (1 + geometry.inner_ratio) * x;
      const J sigma = 1.0 + separable_product(a2, chi2);
      const J over_sigma = reciprocal(sigma);
      const Regular<J> regular(geometry, place, over_sigma, 1.0 - chi2);
      const auto [k, turn, h3, h4] = regular(h);
      const J delta_sigma = (regular.height * (1.0 - geometry.inner_ratio * x)) * sigma;
      const J drag = separable_product(a2 * (two_m * two_m), regular.sin2) * over_sigma;
      h[0] =
          (drag * (2.0 * turn + h4) - delta_sigma * (k + h3)) / (delta_sigma + two_m * (1.0 + a2));
      h[1] = turn + h4;
      h[3] = 1.0 * h4;
    }
    BK_UNROLL for (auto& function : h) function = with_units<0>(place, function);
    return h;
  }
};

// The patches hold the profile's first derivatives too, so they are evaluated to one order less.
struct ScalarFormula : ByTheta {
  template <int Order, class T>
  static BK_INLINE std::array<Jet<T, Order>, 1> at(const Geometry& geometry, const Site<T>& place) {
    using J = Jet<T, Order>;
    const auto stored = evaluate_patches<Order / 2>(place.cell);
    J profile;  // in (x, chi)
    profile[kValue] = stored[0][kValue];
    if constexpr (Order >= 1) {
      profile[kR] = stored[1][kValue];
      profile[kP] = 2.0 * place.cos * stored[2][kValue];
    }
    if constexpr (Order >= 2) {
      profile[kRR] = stored[1][kR];
      profile[kRP] = stored[1][kP];
      profile[kPP] = 2.0 * (stored[2][kValue] + place.cos * stored[2][kP]);
    }
    const J x = J::radial(place.x[kValue], place.x[kR], place.x[kRR]);
    const J chi = J::polar(place.cos, -place.sin, -place.cos);
    J field = (geometry.amplitude * x) * substitute(profile, x, chi);
    if (geometry.is_odd) field = field * separable_product(x, chi);
    return {with_units<0>(place, field)};
  }
};

}  // namespace beyondkerr::BK_ISA
