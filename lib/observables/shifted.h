// Observables are first-order perturbations of Kerr. Everything in this folder has M = 1 until a
// result is scaled, in resummation.h.
#pragma once

#include "lib/expansion/perturbation.h"
#include "lib/math/dual.h"
#include "lib/math/kerr.h"
#include "lib/math/mass_mode.h"
#include "lib/orbits/geodesic_at_radius.h"

namespace beyondkerr {

// An observable: its value in Kerr, and as its slope the first-order shift, zeta included.
using Shifted = Dual<1>;

// H1...H4 at one radius, as jets in (u = 1/r, chi). Their values at infinity are taken as exact,
// since any rounding there would outweigh the potential 1/r of a wide orbit.
template <int Order>
class CorrectionSlice {
 public:
  using J = Jet<double, Order>;

  // Derivatives in u above `radial_order` are left out, and are then not to be used.
  CorrectionSlice(const PerturbedKerr& hole, double u, int radial_order = Order)
      : hole_(hole),
        u_(u),
        horizon_(outer_horizon(hole.spin)),
        radial_order_(radial_order),
        even_(hole.even, horizon_ * u, radial_order) {}

  // Odd sectors shift nothing that is symmetric about the equator, so most callers want only this.
  [[nodiscard]] std::array<J, 4> even_part(double chi) const {
    const auto k = mass_mode(hole_.spin, J::radial(u_, 1, 0), J::polar(chi, 1, 0));
    std::array<J, 4> h = in_u(even_.at<Order>(chi));
    h[kH2][kValue] -= hole_.mass_shift;
    for (int f = 0; f < 4; ++f) h[f] = h[f] + hole_.mass_mode_weight * k[f];
    return h;
  }

  [[nodiscard]] std::array<J, 4> whole(double chi) const {
    std::array<J, 4> h = even_part(chi);
    if (hole_.odd.empty()) return h;
    const auto odd = in_u(RadialSlice(hole_.odd, horizon_ * u_, radial_order_).at<Order>(chi));
    for (int f = 0; f < 4; ++f) h[f] = h[f] + odd[f];
    return h;
  }

 private:
  [[nodiscard]] BK_INLINE std::array<J, 4> in_u(std::array<J, 4> h) const {
    BK_UNROLL for (J& f : h) f = substitute(f, J::radial(0, horizon_, 0), J::polar(0, 1, 0));
    return h;
  }

  const PerturbedKerr& hole_;
  double u_, horizon_;
  int radial_order_;
  RadialSlice even_;
};

}  // namespace beyondkerr
