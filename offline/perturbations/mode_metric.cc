#include "offline/perturbations/mode_metric.h"

#include <tuple>

#include "lib/math/kerr.h"

namespace beyondkerr {
namespace {

using J = ComplexJet;

// The jets of a solution of y' = A y along one variable, from its values.
std::array<J, 2> continued(const std::array<Complex, 2>& values,
                           const std::array<std::array<J, 2>, 2>& a, Slot first, Slot second) {
  std::array<J, 2> y = {J{{values[0]}}, J{{values[1]}}};
  for (const auto& [known, next] : {std::pair{kValue, first}, {first, second}}) {
    const std::array<J, 2> slope = {a[0][0] * y[0] + a[0][1] * y[1],
                                    a[1][0] * y[0] + a[1][1] * y[1]};
    for (int i = 0; i < 2; ++i) y[i][next] = slope[i][known];
  }
  return y;
}

J radius_at(double a, Complex x) { return J::radial(outer_horizon(a) + x, 1, 0); }

J delta_at(double a, Complex x) {
  const double gap = 2 * std::sqrt(extremality(a));
  return J::radial(x * (x + gap), 2.0 * x + gap, 2);
}

std::pair<J, J> cos_and_sin(double chi) {
  const double sine = std::sqrt((1 - chi) * (1 + chi));
  return {J::polar(chi, -sine, -chi), J::polar(sine, chi, -sine)};
}

}  // namespace

// R, D R and D D R, where D = d/dr - i K / Delta. Teukolsky's equation gives the last.
Ladder radial_ladder(const RadialEquation& e, Complex x, const ValueAndSlope& radial) {
  const J r = radius_at(e.a, x);
  const J over_delta = reciprocal(delta_at(e.a, x));
  const J ik = kI * (-e.a * e.m + e.omega * (e.a * e.a + r * r)) * over_delta;
  const J of_r = (e.lambda + 6.0 * kI * e.omega * r) * over_delta;
  const J of_dr = 2.0 * ((-1.0 + r) * over_delta - ik);
  const auto y = continued({radial[0], radial[1] - ik[kValue] * radial[0]},
                           {{{ik, J{{1.0}}}, {of_r, of_dr + ik}}}, kR, kRR);
  return {y[0], y[1], of_r * y[0] + of_dr * y[1]};
}

// S, L_2 S and L_1 L_2 S, where L_k = d/dtheta + a omega sin - m / sin + k cot.
Ladder polar_ladder(const RadialEquation& e, double chi, const ValueAndSlope& polar) {
  const auto [cos, sin] = cos_and_sin(chi);
  const J cot = cos / sin;
  const J q = e.a * e.omega * sin - static_cast<double>(e.m) * reciprocal(sin) + cot;
  const J of_s = -(e.lambda + 6 * e.a * e.omega * cos);
  const auto y = continued({polar[0], polar[1] + (q + cot)[kValue] * polar[0]},
                           {{{-(q + cot), J{{1.0}}}, {of_s, q}}}, kP, kPP);
  return {y[0], y[1], of_s * y[0] + 2.0 * (q * y[1])};
}

void HertzPotential::add(const Ladder& radial, const Ladder& polar) {
  r0s1 = r0s1 + separable_product(radial[0], polar[1]);
  r0s2 = r0s2 + separable_product(radial[0], polar[2]);
  r1s0 = r1s0 + separable_product(radial[1], polar[0]);
  r1s1 = r1s1 + separable_product(radial[1], polar[1]);
  r2s0 = r2s0 + separable_product(radial[2], polar[0]);
}

ComplexPoint::ComplexPoint(double spin, Complex x, double chi, Complex pivot)
    : a(spin), r(radius_at(a, x)), delta(delta_at(a, x)) {
  std::tie(cos, sin) = cos_and_sin(chi);
  sigma = r * r + a * a * (cos * cos);
  const Complex still = outer_horizon(a) + pivot;
  turning = a / (a * a + still * still);
  e0 = {1.0 - a * turning * (sin * sin), J{}, J{}, -a * (sin * sin)};
  e3 = {turning * (J::radial(x - pivot, 1, 0) * (still + r)), J{}, J{}, a * a + r * r};
}

MetricJets kerr_metric(const ComplexPoint& p) {
  const J of_e0 = p.delta / p.sigma;
  const J of_e3 = p.sin * p.sin / p.sigma;
  MetricJets g{};
  g[1][1] = p.sigma / p.delta;
  g[2][2] = p.sigma;
  for (const auto& [i, j] : {std::pair{0, 0}, {0, 3}, {3, 3}}) {
    g[i][j] = g[j][i] = of_e3 * p.e3[i] * p.e3[j] - of_e0 * p.e0[i] * p.e0[j];
  }
  return g;
}

// With z = r - i a cos, Kinnersley's l, and mu = sqrt(2) z* m, where * changes i and leaves r:
//   z*^2 h = l l (ll) + mu mu (mm) - (l mu + mu l) (lm).
MetricJets mode_metric(const ComplexPoint& p, const HertzPotential& potential) {
  const auto& [r0s1, r0s2, r1s0, r1s1, r2s0] = potential;
  const J over_z = reciprocal(p.r - kI * p.a * p.cos);
  const J over_z_star = reciprocal(p.r + kI * p.a * p.cos);
  const J b = kI * p.a * p.sin;
  const J scale = over_z_star * over_z_star;
  const J ll = scale * (r0s2 - 2.0 * (b * over_z * r0s1));
  const J mm = scale * (r2s0 - 2.0 * (over_z * r1s0));
  const J lm = scale * (r1s1 + b * (over_z_star - over_z) * r1s0 - (over_z + over_z_star) * r0s1);
  const std::array<J, 4> l = {-p.e0[0], p.sigma / p.delta, J{}, -p.e0[3]};
  const std::array<J, 4> mu = {kI * (p.sin * p.e3[0]), J{}, p.sigma, kI * (p.sin * p.e3[3])};
  MetricJets h;
  for (int i = 0; i < 4; ++i) {
    const J with_l = l[i] * ll - mu[i] * lm;
    const J with_mu = mu[i] * mm - l[i] * lm;
    for (int j = i; j < 4; ++j) h[i][j] = h[j][i] = with_l * l[j] + with_mu * mu[j];
  }
  return h;
}

MetricJets mirrored(MetricJets h) {
  for (int i = 0; i < 16; ++i) {
    for (int slot = 0; slot < J::kSlots; ++slot) {
      const int flips = int{i / 4 == 2} + int{i % 4 == 2} + kPolarOrder[slot];
      if (flips % 2 == 1) h[i / 4][i % 4][slot] *= -1;
    }
  }
  return h;
}

MetricJets combined(MetricJets x, Complex factor, const MetricJets& y) {
  for (int i = 0; i < 16; ++i) x[i / 4][i % 4] = x[i / 4][i % 4] + factor * y[i / 4][i % 4];
  return x;
}

}  // namespace beyondkerr
