#include "offline/ringdown/scalar_response.h"

#include "offline/perturbations/linear_algebra.h"

namespace beyondkerr::ringdown {
namespace {

constexpr int kLast = Contour::kPanel;

// On one panel, psi = column 0 + psi(inner end) column 1.
using PanelSolution = Eigen::MatrixXcd;

// x psi' = edge[0] + edge[1] psi holds at the panel's outer end, and is replaced by the relation at
// its inner end.
PanelSolution solve_panel(const RadialEquation& equation, const Contour::Node* nodes,
                          const Complex* source, std::array<Complex, 2>& edge) {
  const auto& slope = lobatto_rule().derivative;
  const Complex half = 0.5 * std::log(nodes[kLast].x / nodes[0].x);
  Eigen::MatrixXcd matrix = Eigen::MatrixXcd::Zero(kLast + 1, kLast + 1);
  Eigen::MatrixXcd right = Eigen::MatrixXcd::Zero(kLast + 1, 2);
  matrix(0, 0) = right(0, 1) = 1;
  for (int i = 1; i <= kLast; ++i) {
    const Complex x = nodes[i].x;
    const auto p = equation.factors(x, x);
    const Complex drift = half * (p[1][0] / p[2][0] - 1.0);
    for (int j = 0; j <= kLast; ++j) {
      double second = 0;
      for (int k = 0; k <= kLast; ++k) second += slope[i][k] * slope[k][j];
      matrix(i, j) = i == kLast ? slope[i][j] : second + drift * slope[i][j];
    }
    matrix(i, i) += i == kLast ? -half * edge[1] : half * half * p[0][0] / p[2][0];
    right(i, 0) = i == kLast ? half * edge[0] : -half * half * x * source[i] / (x + equation.gap);
  }
  PanelSolution solution = solve_square(matrix, right);
  edge = {};
  for (int j = 0; j <= kLast; ++j) {
    for (int k = 0; k < 2; ++k) edge[k] += slope[0][j] * solution(j, k) / half;
  }
  return solution;
}

}  // namespace

std::vector<Complex> scalar_response(const RadialEquation& equation, const Contour& contour,
                                     const std::vector<Complex>& source) {
  std::array<Complex, 2> edge = {0, kI * equation.omega * contour.nodes.back().x};
  std::vector<PanelSolution> panels(contour.panels());
  for (int k = contour.panels() - 1; k >= 0; --k) {
    const int first = kCircleNodes + k * kLast;
    panels[k] = solve_panel(equation, &contour.nodes[first], &source[first], edge);
  }

  // Within the circle psi is a power series, as its source is.
  const Complex start = contour.start();
  std::vector<Complex> series = driven_series(equation, start, source.data());
  const std::vector<Complex> free = equation.horizon_series(start, kCircleNodes, 1);
  const ValueAndSlope driven_end = equation.sum(series, 1);
  const ValueAndSlope free_end = equation.sum(free, 1);
  const Complex amount =
      (edge[0] + edge[1] * driven_end[0] - driven_end[1]) / (free_end[1] - edge[1] * free_end[0]);
  for (int k = 0; k < kCircleNodes; ++k) series[k] += amount * free[k];

  std::vector<Complex> psi;
  psi.reserve(contour.nodes.size());
  for (int j = 0; j <= kCircleNodes; ++j) {
    psi.push_back(equation.sum(series, contour.nodes[j].x / start)[0]);
  }
  for (const PanelSolution& panel : panels) {
    const Complex inner = psi.back();
    for (int i = 1; i <= kLast; ++i) psi.push_back(panel(i, 0) + inner * panel(i, 1));
  }
  return psi;
}

}  // namespace beyondkerr::ringdown
