#pragma once

#include <vector>

#include "offline/geometry/curvature.h"

namespace beyondkerr {

using Tensor2 = std::array<std::array<Real, 4>, 4>;

// Carter's orthonormal frame at one point, and covariant derivatives in it:
//   e0 = sqrt(Delta / Sigma) (dt - a sin^2 dphi)     e1 = sqrt(Sigma) dxi
//   e3 = sin ((r^2 + a^2) dphi - a dt) / sqrt(Sigma)  e2 = sqrt(Sigma) dtheta
class CarterFrame {
 public:
  explicit CarterFrame(const KerrPoint& point);

  // nabla^a nabla^b P_mabn
  [[nodiscard]] Tensor2 double_divergence(const Curvature& p) const;

  // The same tensor as zero-angular-momentum observers see it.
  [[nodiscard]] FrameTensor<Real> to_zamo(const FrameTensor<Real>& x) const;

 private:
  using Slope = Jet<Real, 1>;
  using Tensor3 = std::array<std::array<std::array<Slope, 4>, 4>, 4>;

  // nabla_along e_from = value * e_to + ...
  struct Rotation {
    int to, from, along;
    Slope value;
  };

  [[nodiscard]] Tensor3 divergence(const Curvature& p) const;

  Slope over_root_sigma_;
  Real velocity_;  // of this frame, as those observers measure it
  std::vector<Rotation> connection_;
};

}  // namespace beyondkerr
