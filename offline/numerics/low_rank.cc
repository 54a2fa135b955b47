#include "offline/numerics/low_rank.h"

namespace beyondkerr {

// The power method, from the longest row. Each pattern is taken out before the next is sought, so
// that it need not have converged, and small ones keep their digits.
std::vector<RankOne> low_rank(Eigen::MatrixXd left) {
  const double scale = std::sqrt(static_cast<double>(left.cols()));
  std::vector<RankOne> parts;
  while (std::ssize(parts) < left.cols()) {
    Eigen::Index longest = 0;
    left.rowwise().squaredNorm().maxCoeff(&longest);
    Eigen::VectorXd pattern = left.row(longest).normalized();
    for (int round = 0; round < 2; ++round)
      pattern = Eigen::VectorXd(left.transpose() * Eigen::VectorXd(left * pattern)).normalized();
    const Eigen::VectorXd shape = left * pattern;
    if (!(shape.cwiseAbs().maxCoeff() >= scale)) break;
    left.noalias() -= shape * pattern.transpose();
    parts.push_back({shape / scale, scale * pattern});
  }
  return parts;
}

}  // namespace beyondkerr
