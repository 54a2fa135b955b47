// A matrix as a short sum of outer products.
#pragma once

#include <Eigen/Core>
#include <vector>

namespace beyondkerr {

// It adds shape * pattern^T. A pattern's entries are of order 1.
struct RankOne {
  Eigen::VectorXd shape, pattern;
};

// From the largest down, until no entry of the next shape would reach 1.
std::vector<RankOne> low_rank(Eigen::MatrixXd left);

}  // namespace beyondkerr
