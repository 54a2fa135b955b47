#pragma once

#include <Eigen/Core>
#include <functional>

namespace beyondkerr {

using LinearMap = std::function<Eigen::VectorXd(const Eigen::VectorXd&)>;

// Solves map(x) = rhs by Eigen's GMRES until the residual has fallen by `reduction`, or until the
// iterations run out. The caller judges the result.
Eigen::VectorXd gmres(const LinearMap& map, const Eigen::VectorXd& rhs, double reduction,
                      int most_iterations = 60);

}  // namespace beyondkerr
