// The paper's H1...H4, and the scalar fields.
#pragma once

#include "lib/kernels/simd/metric.h"

namespace beyondkerr::BK_ISA {

// Kerr's factors are taken at x, so that inside the horizon they are continued with it.
struct DeformationFormula : ByCosine {
  template <int Order, class T>
  static BK_INLINE Deformation<T, Order> at(const Geometry& geometry, const Site<T>& place) {
    using J = Jet<T, Order>;
    const J chi = J::polar(place.cos, splat<T>(1), T{});
    const J x = x_as<J>(place);
    auto h = deformation_at(place.cell, x, chi);
    if (geometry.is_uniform) {
      const J chi2 = J::polar(place.cos * place.cos, 2.0 * place.cos, splat<T>(2));
      const J a2 = geometry.inner_ratio * (x * x);
      const J two_m = (1 + geometry.inner_ratio) * x;
      const J sigma = 1.0 + separable_product(a2, chi2);
      const J over_sigma = reciprocal(sigma);
      const UniformFactors<J> factors = factors_at(geometry, place, over_sigma, 1.0 - chi2);
      const J delta_sigma = (factors.height * (1.0 - geometry.inner_ratio * x)) * sigma;
      const J drag = separable_product(a2 * (two_m * two_m), factors.sin2) * over_sigma;
      factors(h).template to_paper<false>(drag, -1.0 * delta_sigma,
                                          reciprocal(delta_sigma + two_m * (1.0 + a2)), h);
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
      profile[kRR] = place.cell.du_dx * stored[1][kR];
      profile[kRP] = place.cell.dw_dchi * stored[1][kP];
      profile[kPP] = 2.0 * (stored[2][kValue] + place.cos * place.cell.dw_dchi * stored[2][kP]);
    }
    const J x = x_as<J>(place);
    const J chi = J::polar(place.cos, -place.sin, -place.cos);
    J field = (geometry.amplitude * x) * substitute(profile, x, chi);
    if (geometry.is_odd) field = field * separable_product(x, chi);
    return {with_units<0>(place, field)};
  }
};

}  // namespace beyondkerr::BK_ISA
