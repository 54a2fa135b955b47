#include "offline/solver/separable.h"

#include <cmath>

namespace beyondkerr {

SeparableSolver::SeparableSolver(const Grid& grid, Parity parity, const Drift& drift,
                                 bool is_scalar)
    : basis_(grid.basis<double>(parity)), parity_(parity) {
  const auto [rows, columns] = grid.resolution();
  const auto at = [&grid, stride = rows](Eigen::Index i, Eigen::Index j) {
    return grid.background<double>(i + stride * j);
  };
  const auto cotangent = [&](Eigen::Index j) { return at(0, j).log_w.p; };

  const double m = std::round(drift(at(rows - 1, 0)).p / cotangent(0));
  Matrix<double> angular = basis_.polar[2];
  for (int j = 0; j < columns; ++j) angular.col(j) += m * cotangent(j) * basis_.polar[1].col(j);
  angular_ = product(angular, basis_.polar_projection);

  Matrix<double> radial = basis_.radial[2];
  for (int i = 0; i < rows; ++i) {
    radial.row(i) += drift(at(i, columns / 2)).r * basis_.radial[1].row(i);
    if (is_scalar) radial.row(i) -= at(i, columns / 2).barrier * basis_.radial[0].row(i);
  }
  for (int j = 0; j < columns; ++j) {
    Matrix<double> system = radial + angular_(j, j) * basis_.radial[0];
    if (legendre_degree(parity, j) == 0) {
      for (int n = 0; n < rows; ++n) system(rows - 1, n) = n % 2 == 0 ? 1 : -1;
    }
    radial_.emplace_back(system);
  }
}

Matrix<double> SeparableSolver::solve(const Matrix<double>& values, double at_infinity) const {
  Matrix<double> remaining = product(values, basis_.polar_projection);
  Matrix<double> coefficients(values.rows(), values.cols());
  for (int j = static_cast<int>(values.cols()) - 1; j >= 0; --j) {
    if (legendre_degree(parity_, j) == 0) remaining(values.rows() - 1, 0) = at_infinity;
    coefficients.col(j) = radial_[j].solve(remaining.col(j));
    const Eigen::VectorXd at_nodes = basis_.radial[0] * coefficients.col(j);
    remaining.leftCols(j).noalias() -= at_nodes * angular_.row(j).head(j);
  }
  return coefficients;
}

}  // namespace beyondkerr
