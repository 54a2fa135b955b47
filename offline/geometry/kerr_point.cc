#include "offline/geometry/kerr_point.h"

namespace beyondkerr {

RealJet radius_jet(const Real& a, const Real& r) {
  return RealJet::radial(r, sqrt(sqr(r - 1.0) - extremality(a)), r - 1.0);
}

RealJet cosine_jet(const Real& chi) {
  return RealJet::polar(chi, -sqrt((1.0 - chi) * (1.0 + chi)), -chi);
}

KerrPoint::KerrPoint(const Real& spin, const RealJet& radius, const RealJet& cosine)
    : a(spin),
      r(radius),
      chi(cosine),
      sin_theta(RealJet::polar(-chi[kP], chi[kValue], chi[kP])),
      root_delta(RealJet::radial(r[kR], r[kRR], r[kR])),
      sigma(r * r + sqr(a) * (chi * chi)) {
  const RealJet r2_a2 = sqr(a) + r * r;
  const RealJet w = root_delta * sin_theta;
  big_a = r2_a2 * r2_a2 - sqr(a) * (w * w);
}

}  // namespace beyondkerr
