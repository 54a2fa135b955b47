// Einstein's linearised equation on the sphere r = p through the body, as Israel's junction
// conditions (Nuovo Cimento B 44, 1). The field there is
//   h = h+ step(r - p) + h- step(p - r) + 2 dr_(a xi_b) delta(r - p).
// Once Lie_xi g is taken from the jump h+ - h-, the metric gamma_ij of the surface r = p does not
// jump, and its momentum pi^ij = sqrt(-gamma) (K^ij - K gamma^ij) jumps by the body's stress:
//   int v_ij [pi^ij] dtheta = -4 J(v),     J(v) = u^t v_ab U^a U^b at the body,  U = (1, 0, 0,
//   Omega).
#pragma once

#include <Eigen/Core>

#include "offline/perturbations/continued_solution.h"
#include "offline/perturbations/mode_metric.h"
#include "offline/power/path.h"

namespace beyondkerr::power {

// The changes in gamma_ij and pi^ij / sin(theta) at one point, over (t, theta, phi).
struct SurfaceData {
  Eigen::Matrix3cd metric = Eigen::Matrix3cd::Zero(), momentum = Eigen::Matrix3cd::Zero();
};

using VectorJets = std::array<ComplexJet, 4>;  // xi^a, a function of theta

// For fields of one m that are symmetric about the equator.
class Junction {
 public:
  Junction(const CircularOrbit& orbit, int m, const PolarNodes& rule);

  // h at each of the rule's nodes, and last at the body.
  using Field = std::vector<MetricJets>;

  // Given the two vacuum solutions of one l, returns how much of each the jump holds. The jump is
  // added to those that `gauge_vector` matches.
  ValueAndSlope add_jump(const std::array<Field, 2>& solutions);

  // xi at each node, from harmonics up to `highest_l`.
  [[nodiscard]] std::vector<VectorJets> gauge_vector(int highest_l) const;

  // h_ab U^a U^b, as a jet.
  [[nodiscard]] ComplexJet along_orbit(const MetricJets& h) const;

 private:
  using FirstJets = std::array<std::array<Jet<Complex, 1>, 4>, 4>;
  [[nodiscard]] SurfaceData data_of(std::size_t node, const FirstJets& h) const;
  [[nodiscard]] FirstJets lie_derivative(std::size_t node, const VectorJets& xi) const;

  CircularOrbit orbit_;
  int m_;
  PolarNodes rule_;
  double turning_omega_;  // Omega in the coordinates that turn with Carter's frame at the body
  std::vector<MetricJets> kerr_;
  std::vector<SurfaceData> jump_;
};

}  // namespace beyondkerr::power
