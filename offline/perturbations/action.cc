#include "offline/perturbations/action.h"

namespace beyondkerr {

MetricChange metric_change(const ComplexPoint& point, const std::array<Complex, 4>& h) {
  const Complex r = point.r[kValue];
  const Complex sigma = point.sigma[kValue];
  const Complex sin2 = point.sin[kValue] * point.sin[kValue];
  const Complex tp = -2 * point.a * r * sin2 / sigma;
  return {h[0], h[2] * sigma / point.delta[kValue], h[2] * sigma,
          h[3] * (point.e3[3][kValue] - point.a * tp) * sin2, h[1] * tp};
}

VariedAction::VariedAction(const ComplexPoint& point, const VariedGeometry::Lanes& along_s,
                           const VariedGeometry::Lanes& along_t,
                           const std::array<ComplexJet, 2>& profiles)
    : geometry_(point, along_s, along_t), profiles_(profiles) {
  geometry_.f = {profiles[kProfileF][kValue]};
  geometry_.g = {profiles[kProfileG][kValue]};

  Matrix4<Variation> mixed = geometry_.ricci;
  Variation half_trace;
  for (int a = 0; a < 4; ++a) half_trace = half_trace + 0.5 * mixed[a][a];
  for (int a = 0; a < 4; ++a) mixed[a][a] = mixed[a][a] - half_trace;
  for (int m = 0; m < 4; ++m) {
    for (int n = m; n < 4; ++n) {
      for (int a = 0; a < 4; ++a)
        add_product(geometry_.inverse[m][a], mixed[a][n], einstein_[m][n]);
      einstein_[n][m] = einstein_[m][n];
    }
  }

  const auto weighted = [&](int m, int n) { return (geometry_.volume * einstein_[m][n]).st; };
  const ComplexLanes tt = weighted(0, 0);
  const ComplexLanes turned = weighted(0, 3);
  const ComplexLanes tp = turned + point.turning * tt;
  per_change_ = {tt, weighted(1, 1), weighted(2, 2), weighted(3, 3) + point.turning * (turned + tp),
                 2.0 * tp};
}

ComplexLanes VariedAction::density(const Lagrangian& lagrangian, const MetricChange& g1) const {
  Variation value = scalar_value(*lagrangian.formula.tree, geometry_);
  for (int i = 0; i < 4; ++i) {
    if (const double kappa = lagrangian.kinetic[i / 2][i % 2]; kappa != 0)
      value = value - 0.5 * kappa * geometry_.gradients(profiles_[i / 2], profiles_[i % 2]);
  }
  ComplexLanes sum = (geometry_.volume * value).st;
  for (int i = 0; i < 5; ++i) sum = sum + -g1[i] * per_change_[i];
  return sum;
}

Variation VariedAction::drive(Profile profile) const {
  return geometry_.volume.value * ((profile == kProfileF ? geometry_.C : geometry_.C_dual) +
                                   geometry_.wave_operator(profiles_[profile]));
}

}  // namespace beyondkerr
