#include "offline/perturbations/linear_algebra.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>

namespace beyondkerr {

Eigen::MatrixXcd solve_square(const Eigen::MatrixXcd& a, const Eigen::MatrixXcd& b) {
  return a.partialPivLu().solve(b);
}

Eigen::VectorXcd solve_tall(const Eigen::MatrixXcd& a, const Eigen::VectorXcd& b) {
  return a.householderQr().solve(b);
}

Eigen::MatrixXcd eigenvectors(const Eigen::MatrixXcd& a) {
  return Eigen::ComplexEigenSolver<Eigen::MatrixXcd>(a).eigenvectors();
}

}  // namespace beyondkerr
