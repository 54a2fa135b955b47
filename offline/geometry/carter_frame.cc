#include "offline/geometry/carter_frame.h"

namespace beyondkerr {
namespace {

constexpr Slot slot_along(int leg) { return leg == 1 ? kR : kP; }

}  // namespace

CarterFrame::CarterFrame(const KerrPoint& point) {
  const RealJet root_sigma = sqrt(point.sigma);
  const RealJet over_root_sigma = reciprocal(root_sigma);
  over_root_sigma_ = truncated(over_root_sigma);
  const RealJet& s = point.sin_theta;
  const RealJet r2_a2 = sqr(point.a) + point.r * point.r;
  velocity_ = point.a * s[kValue] * point.root_delta[kValue] / r2_a2[kValue];

  // The dt and dphi components of e0 and e3.
  const RealJet e0_t = point.root_delta * over_root_sigma;
  const RealJet e0_p = -point.a * (s * s * e0_t);
  const RealJet e3_t = -point.a * (s * over_root_sigma);
  const RealJet e3_p = s * r2_a2 * over_root_sigma;
  const Slope scale = over_root_sigma_ / truncated(point.root_delta * s);

  // Cartan's first equation: de_a = (1/2) curl_abc e^b ^ e^c.
  Tensor3 curl;
  const auto set_curl = [&](int a, int b, int c, const Slope& value) {
    curl[a][b][c] = eta(a) * value;
    curl[a][c][b] = -curl[a][b][c];
  };
  for (const int leg : {1, 2}) {
    for (const int a : {0, 3}) {
      const Slope dt = derivative(a == 0 ? e0_t : e3_t, slot_along(leg));
      const Slope dp = derivative(a == 0 ? e0_p : e3_p, slot_along(leg));
      set_curl(a, leg, 0, scale * (dt * truncated(e3_p) - dp * truncated(e3_t)));
      set_curl(a, leg, 3, scale * (dp * truncated(e0_t) - dt * truncated(e0_p)));
    }
    set_curl(3 - leg, leg, 3 - leg, -derivative(over_root_sigma, slot_along(leg)));
  }
  for (int a = 0; a < 4; ++a) {
    for (int b = 0; b < 4; ++b) {
      for (int c = 0; c < 4 && a != b; ++c) {
        const Slope value = 0.5 * eta(a) * (curl[a][b][c] + curl[b][c][a] - curl[c][a][b]);
        if (!is_zero(value)) connection_.push_back({a, b, c, value});
      }
    }
  }
}

// V_man = nabla^b P_mabn
CarterFrame::Tensor3 CarterFrame::divergence(const Curvature& p) const {
  Tensor3 v;
  for (int m = 0; m < 4; ++m) {
    for (int a = m + 1; a < 4; ++a) {
      for (int n = 0; n < 4; ++n) {
        Slope sum;
        for (const int b : {1, 2}) {
          if (const auto [jet, sign] = p(m, a, b, n); jet != nullptr) {
            sum = sum + sign * (over_root_sigma_ * derivative(*jet, slot_along(b)));
          }
        }
        for (const Rotation& w : connection_) {
          const int b = w.along;
          const auto subtract = [&](Curvature::Component x) {
            if (x.jet == nullptr) return;
            const Slope term = w.value * truncated(*x.jet);
            sum = x.sign * eta(b) > 0 ? sum - term : sum + term;
          };
          if (w.from == m) subtract(p(w.to, a, b, n));
          if (w.from == a) subtract(p(m, w.to, b, n));
          if (w.from == b) subtract(p(m, a, w.to, n));
          if (w.from == n) subtract(p(m, a, b, w.to));
        }
        v[m][a][n] = sum;
        v[a][m][n] = -sum;
      }
    }
  }
  return v;
}

Tensor2 CarterFrame::double_divergence(const Curvature& p) const {
  const Tensor3 v = divergence(p);
  Tensor2 result;
  for (int m = 0; m < 4; ++m) {
    for (int n = 0; n < 4; ++n) {
      Real sum = over_root_sigma_[kValue] * (v[m][1][n][kR] + v[m][2][n][kP]);
      for (const Rotation& w : connection_) {
        const int a = w.along;
        Real turned = 0.0;
        if (w.from == m) turned += v[w.to][a][n][kValue];
        if (w.from == a) turned += v[m][w.to][n][kValue];
        if (w.from == n) turned += v[m][a][w.to][kValue];
        if (!is_zero(turned)) sum -= eta(a) * w.value[kValue] * turned;
      }
      result[m][n] = sum;
    }
  }
  return result;
}

FrameTensor<Real> CarterFrame::to_zamo(const FrameTensor<Real>& x) const {
  const Real& v = velocity_;
  const Real gamma2 = 1.0 / (1.0 - v * v);
  FrameTensor<Real> result = x;
  result.tt = gamma2 * (x.tt - 2.0 * v * x.tp + v * v * x.pp);
  result.pp = gamma2 * (x.pp - 2.0 * v * x.tp + v * v * x.tt);
  result.tp = gamma2 * ((1.0 + v * v) * x.tp - v * (x.tt + x.pp));
  return result;
}

}  // namespace beyondkerr
