// Eigen's solvers for complex matrices. They are slow to compile, so that is done once.
#pragma once

#include <Eigen/Core>

namespace beyondkerr {

// The x for which a x = b, with a square.
Eigen::MatrixXcd solve_square(const Eigen::MatrixXcd& a, const Eigen::MatrixXcd& b);

// The x that makes |a x - b| least.
Eigen::VectorXcd solve_tall(const Eigen::MatrixXcd& a, const Eigen::VectorXcd& b);

// As columns.
Eigen::MatrixXcd eigenvectors(const Eigen::MatrixXcd& a);

}  // namespace beyondkerr
