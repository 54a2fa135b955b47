#include "offline/exact/hole.h"

#include <Eigen/LU>
#include <numbers>

#include "lib/math/polynomials.h"

namespace beyondkerr::exact {
namespace {

// The mean over chi of cos(2 j theta).
double mean_of_wave(int j) { return 1 / (1 - 4.0 * j * j); }

}  // namespace

void Hole::resize(int new_rows, int new_columns) {
  for (Matrix& own : terms) own.conservativeResizeLike(Matrix::Zero(new_rows, new_columns));
}

// Far away, H4 = -2 epsilon M0 / r.
double Hole::epsilon() const {
  double slope = 0;
  for (int j = 0; j < columns(); ++j) {
    for (int n = rows() - 1; n >= 0; --n)
      slope += (n % 2 == 0 ? 1 : -1) * mean_of_wave(j) * terms[kY](n, j);
  }
  return -0.5 * horizon() * slope;
}

double Hole::strength() const {
  const Vector on_horizon = terms[kPhi].colwise().sum();
  double sum = 0;
  for (int j = 0; j < columns(); ++j) {
    for (int k = 0; k < columns(); ++k)
      sum += 0.5 * on_horizon[j] * on_horizon[k] * (mean_of_wave(j + k) + mean_of_wave(j - k));
  }
  return std::sqrt(sum);
}

double Hole::size_of(int unknown) const {
  double size = 0;
  for (int f = unknown == kPhi ? kPhi : kW; f <= (unknown == kPhi ? kPhi : kG); ++f)
    size = std::max(size, terms[f].cwiseAbs().maxCoeff<Eigen::PropagateNaN>());
  return size;
}

Grid::Grid(const Hole& hole, Vector x_places, Vector theta_places)
    : x(std::move(x_places)), theta(std::move(theta_places)) {
  radial.fill(Matrix(x.size(), hole.rows()));
  polar.fill(Matrix(theta.size(), hole.columns()));
  for (int i = 0; i < x.size(); ++i) {
    const Jet<double> along = KerrPoint::x_along_rho(hole.inner_ratio(), x[i]);
    auto t = PolynomialLadder<double>::chebyshev(2 * x[i] - 1);
    for (int n = 0; n < hole.rows(); ++n, t.step()) {
      const Jet<double> term = along * compose(along, t[0], 2 * t[1], 4 * t[2]);
      for (int k = 0; k < 3; ++k) radial[k](i, n) = term[std::array{kValue, kR, kRR}[k]];
    }
  }
  for (int k = 0; k < theta.size(); ++k) {
    for (int j = 0; j < hole.columns(); ++j) {
      polar[0](k, j) = std::cos(2 * j * theta[k]);
      polar[1](k, j) = -2 * j * std::sin(2 * j * theta[k]);
      polar[2](k, j) = -4 * j * j * polar[0](k, j);
    }
  }
}

Vector Grid::radial_nodes(int count) { return polar_nodes(count).array().cos().square(); }

Vector Grid::polar_nodes(int count) {
  return Vector::LinSpaced(count, 0.5, count - 0.5) * (0.5 * std::numbers::pi / count);
}

void Grid::sum(const Matrix& terms, Jets& jets) const {
  for (int order = 0; order < 3; ++order) {
    const Matrix rows = radial[order] * terms;
    for (int slot = 0; slot < 6; ++slot) {
      if (kRadialOrder[slot] == order)
        jets[slot].noalias() = rows * polar[kPolarOrder[slot]].transpose();
    }
  }
}

// Nearer the horizon than x = 0.999, the truncation would swamp it.
double margin(const Lagrangian& theory, const Hole& hole) {
  const Grid grid(hole, Vector::Constant(1, 0.999),
                  Vector::LinSpaced(33, 1e-3, std::numbers::pi / 2));
  double least = HUGE_VAL;
  grid.for_each_point(hole, [&](int, int, const KerrPoint& kerr, const Fields& u) {
    const auto determinant = [&](double alpha) {
      const Linearised parts = linearised(theory, alpha, kerr, u);
      Matrix principal(kUnknowns, kUnknowns);
      for (int i = 0; i < kUnknowns * kUnknowns; ++i)
        principal(i) = parts[i / kUnknowns][i % kUnknowns][kRR];
      return principal.determinant();
    };
    const double ratio = determinant(hole.horizon_alpha()) / determinant(1e-100);
    if (!(ratio >= least)) least = std::isnan(ratio) ? -HUGE_VAL : ratio;
  });
  return least;
}

double residual_between_nodes(const Lagrangian& theory, const Hole& hole) {
  const auto between = [](int count) -> Vector {
    return Vector::LinSpaced(count - 1, 1, count - 1) * (0.5 * std::numbers::pi / count);
  };
  const Grid grid(hole, between(hole.rows()).array().cos().square(), between(hole.columns()));
  const std::array sizes = {hole.size_of(kPhi), hole.size_of(kG)};
  double largest = 0;
  grid.for_each_point(hole, [&](int, int, const KerrPoint& kerr, const Fields& u) {
    const auto found = residuals(theory, hole.horizon_alpha(), kerr, u);
    for (int e = 0; e < kEquations; ++e) {
      const double size = std::abs(found[e]) / sizes[e == kPhi ? 0 : 1];
      if (!(size <= largest)) largest = std::isnan(size) ? HUGE_VAL : size;
    }
  });
  return largest;
}

}  // namespace beyondkerr::exact
