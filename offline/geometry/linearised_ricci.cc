#include "offline/geometry/linearised_ricci.h"

namespace beyondkerr {

// On Kerr, e^(2 psi) = A sin^2 / Sigma, omega = 2 a r / A and N^2 = Delta Sigma / A.
Background<Real> background_at(const KerrPoint& point) {
  const auto log_gradient = [](const RealJet& f) {
    return Gradient<Real>{f[kR] / f[kValue], f[kP] / f[kValue]};
  };
  const Gradient<Real> s = log_gradient(point.sin_theta);
  const Gradient<Real> sigma = log_gradient(point.sigma);
  const Gradient<Real> big_a = log_gradient(point.big_a);
  const Real& root_delta = point.root_delta[kValue];
  return {.log_w = {log_gradient(point.root_delta).r, s.p},
          .psi = {0.5 * (big_a.r - sigma.r), s.p + 0.5 * (big_a.p - sigma.p)},
          .log_omega = {log_gradient(point.r).r - big_a.r, -big_a.p},
          .nu = {0.5 * sigma.r, 0.5 * sigma.p},
          .speed = 2.0 * point.a * point.r[kValue] * point.sin_theta[kValue] /
                   (point.sigma[kValue] * root_delta),
          .lapse2 = sqr(root_delta) * point.sigma[kValue] / point.big_a[kValue]};
}

Background<double> rounded(const Background<Real>& background) {
  const auto round = [](const Gradient<Real>& x) {
    return Gradient<double>{to_double(x.r), to_double(x.p)};
  };
  return {round(background.log_w),      round(background.psi),       round(background.log_omega),
          round(background.nu),         to_double(background.speed), to_double(background.lapse2),
          to_double(background.barrier)};
}

Perturbation<Real> perturbation_of(const KerrPoint& point, const std::array<RealJet, 4>& h) {
  const RealJet lapse2 = point.root_delta * point.root_delta * point.sigma / point.big_a;
  const RealJet speed =
      (2.0 * point.a) * (point.r * point.sin_theta) / (point.sigma * point.root_delta);
  return {.w = 0.5 * (h[3] + speed * speed * (2.0 * h[1] - h[3]) - h[0] / lapse2),
          .u = h[3],
          .h = h[1] - h[3],
          .h3 = h[2]};
}

}  // namespace beyondkerr
