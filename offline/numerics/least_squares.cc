#include <Eigen/Cholesky>

#include "offline/numerics/matrix.h"

namespace beyondkerr {

Matrix<double> least_squares(const Matrix<double>& basis, const Matrix<double>& values) {
  Matrix<double> normal = Matrix<double>::Zero(basis.rows(), basis.rows());
  normal.selfadjointView<Eigen::Lower>().rankUpdate(basis);
  return normal.llt().solve(product(basis, values));
}

}  // namespace beyondkerr
