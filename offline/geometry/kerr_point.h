// Kerr's geometry at one point, for M = 1.
#pragma once

#include "offline/numerics/real.h"

namespace beyondkerr {

// Every offline jet is in (xi, theta), where d xi = dr / sqrt(Delta). The meridional plane then has
// the metric Sigma (d xi^2 + d theta^2), and the field equations need only its flat gradient.
struct KerrPoint {
  KerrPoint(const Real& spin, const RealJet& radius, const RealJet& cosine);

  Real a;
  RealJet r, chi, sin_theta, root_delta;
  RealJet sigma;  // r^2 + a^2 chi^2
  RealJet big_a;  // (r^2 + a^2)^2 - a^2 Delta sin^2(theta)
};

// r and chi as jets, to start from.
RealJet radius_jet(const Real& a, const Real& r);
RealJet cosine_jet(const Real& chi);

// A symmetric tensor that shares the symmetries of the spacetime, in an orthonormal frame
// (t, r, h = theta, p = phi).
template <class T>
struct FrameTensor {
  T tt{}, rr{}, hh{}, pp{}, tp{}, rh{};
};

inline FrameTensor<Real> operator*(double factor, const FrameTensor<Real>& x) {
  return {factor * x.tt, factor * x.rr, factor * x.hh, factor * x.pp, factor * x.tp, factor * x.rh};
}

inline FrameTensor<Real> operator+(const FrameTensor<Real>& x, const FrameTensor<Real>& y) {
  return {x.tt + y.tt, x.rr + y.rr, x.hh + y.hh, x.pp + y.pp, x.tp + y.tp, x.rh + y.rh};
}

}  // namespace beyondkerr
