#include "offline/exact/hair.h"

#include <numbers>

#include "lib/math/kerr.h"
#include "lib/spacetime/series_algebra.h"

namespace beyondkerr::exact {
namespace {

// Gauss's nodes in x and in the north, and the series through the values there.
struct Quadrature {
  Quadrature(int rows, int columns)
      : x(Grid::radial_nodes(rows)),
        theta(columns),
        weights(columns),
        to_rows(rows, rows),
        to_columns(columns, columns) {
    const auto nodes = gauss_legendre(std::vector<QuadratureNode<double>>(2 * columns));
    std::vector<double> values(2 * std::max(rows, columns));
    for (int k = 0; k < columns; ++k) {
      theta[k] = std::acos(nodes[k].x);
      weights[k] = nodes[k].weight;
      fill_legendre(nodes[k].x, values);
      for (int j = 0; j < columns; ++j) to_columns(k, j) = (4 * j + 1) * weights[k] * values[2 * j];
    }
    for (int i = 0; i < rows; ++i) {
      fill_chebyshev(2 * x[i] - 1, values);
      for (int n = 0; n < rows; ++n) to_rows(n, i) = (n == 0 ? 1.0 : 2.0) / rows * values[n];
    }
  }

  [[nodiscard]] Function2 series_of(const Matrix& values) const {
    const Matrix terms = Matrix(to_rows * values) * to_columns;
    Function2 f;
    f.resize(static_cast<int>(terms.rows()), static_cast<int>(terms.cols()));
    for (int i = 0; i < terms.size(); ++i) f.terms[i][0] = terms(i / f.columns, i % f.columns);
    return f;
  }

  Vector x, theta, weights;
  Matrix to_rows, to_columns;
};

// Wald's entropy is (1/4) the integral of 1 + 2 alpha f R_2 over the horizon. There
// R_2 = -2 e^(-2 mu) (psi'' + psi'^2 - psi' mu'), and Kerr's area is 8 pi r_+.
double entropy_beyond_kerr(const Lagrangian& theory, const Hole& hole, const Quadrature& rule) {
  double mean = 0;
  const Grid grid(hole, Vector::Ones(1), rule.theta);
  grid.for_each_point(hole, [&](int, int k, const KerrPoint& kerr, const Fields& u) {
    const Jet<double> psi = kerr.psi + 0.5 * u[kY];
    const Jet<double> mu = kerr.mu + 0.5 * u[kG];
    const double curvature =
        -2 * std::exp(-2 * mu[kValue]) * (psi[kPP] + psi[kP] * (psi[kP] - mu[kP]));
    const double swelling = std::expm1(0.5 * (u[kY][kValue] + u[kG][kValue]));
    mean += rule.weights[k] * (swelling + (1 + swelling) * 2 * hole.horizon_alpha() *
                                              theory.f(u[kPhi][kValue])[0] * curvature);
  });
  return 2 * std::numbers::pi * hole.horizon() * mean;
}

}  // namespace

Hair hair_of(const Lagrangian& theory, const Hole& hole) {
  const Quadrature rule(hole.rows() + 8, hole.columns() + 2);
  const Grid grid(hole, rule.x, rule.theta);
  const auto values = [&](Unknown f) -> Eigen::ArrayXXd {
    return Matrix(grid.radial[0] * hole.terms[f]) * grid.polar[0].transpose();
  };
  const Vector x2 = rule.x.cwiseAbs2();
  const Matrix x2_chi2 = x2 * rule.theta.array().cos().square().matrix().transpose();
  const Eigen::ArrayXXd sigma2 = (1 + hole.inner_ratio() * x2_chi2.array()).square();

  const Function2 weighted_k =
      rule.series_of(sigma2 * (values(kW) - values(kY) - values(kG)).expm1());
  const Function2 weighted_x2 = rule.series_of(x2.asDiagonal() * sigma2.matrix());
  const Function2 h = rule.series_of(values(kH) + hole.h_at_infinity);
  const Function2 h3 = rule.series_of(values(kG).expm1());
  const Function2 h4 = rule.series_of(values(kY).expm1());

  Hair hair;
  hair.epsilon = hole.epsilon();
  hair.horizon_k = mean_at(1, weighted_k) / mean_at(1, weighted_x2);
  hair.horizon_h = mean_at(1, h);
  hair.metric = side_by_side({over_height(weighted_k - hair.horizon_k * weighted_x2),
                              over_height(h - times_x(times_x(constant_function(hair.horizon_h)))),
                              h3, over_sin2(h4 - h3)});
  hair.profile = rule.series_of(rule.x.cwiseInverse().asDiagonal() * values(kPhi).matrix());
  hair.entropy = entropy_beyond_kerr(theory, hole, rule);
  return hair;
}

std::array<double, 2> sizes_of(const Hair& hair, double background_spin) {
  std::array<double, 41> x{};
  std::array<double, 21> chi{};
  for (std::size_t i = 0; i < x.size(); ++i)
    x[i] = std::pow(std::sin(std::numbers::pi / 80 * static_cast<double>(i)), 2);
  for (std::size_t k = 0; k < chi.size(); ++k)
    chi[k] = std::sin(std::numbers::pi / 40 * static_cast<double>(k));
  const double q = std::pow(background_spin / outer_horizon(background_spin), 2);
  const auto metric = values_on_grid(hair.metric, x, chi);
  const auto profile = values_on_grid(hair.profile, x, chi);
  std::array<double, 2> largest = {std::abs(hair.epsilon), 0};
  double sum = 0;  // which a NaN spoils
  for (std::size_t i = 0; i < metric.size(); ++i) {
    const double at = x[i / chi.size()];
    const double chi2 = std::pow(chi[i % chi.size()], 2);
    const auto [kappa, eta, h3, d] = metric[i];
    const double k =
        hair.horizon_k * at * at + (1 - at) * kappa / std::pow(1 + q * at * at * chi2, 2);
    for (const double value :
         {k, hair.horizon_h * at * at + (1 - at) * eta, h3, h3 + (1 - chi2) * d}) {
      largest[0] = std::max(largest[0], std::abs(value));
      sum += value + profile[i][0];
    }
    largest[1] = std::max(largest[1], std::abs(profile[i][0]));
  }
  return std::isnan(sum) ? std::array{HUGE_VAL, HUGE_VAL} : largest;
}

}  // namespace beyondkerr::exact
