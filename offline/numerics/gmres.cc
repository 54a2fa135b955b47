// Saad and Schultz's method, SIAM J. Sci. Stat. Comput. 7, 856.
#include "offline/numerics/gmres.h"

#include <unsupported/Eigen/IterativeSolvers>

namespace beyondkerr {
namespace {

struct MatrixFree {
  const LinearMap& map;
  Eigen::Index size;

  [[nodiscard]] Eigen::Index rows() const { return size; }
  Eigen::VectorXd operator*(const Eigen::VectorXd& x) const { return map(x); }
};

}  // namespace

Eigen::VectorXd gmres(const LinearMap& map, const Eigen::VectorXd& rhs, double reduction,
                      int most_iterations) {
  Eigen::VectorXd x = Eigen::VectorXd::Zero(rhs.size());
  Eigen::Index iterations = most_iterations;
  Eigen::internal::gmres(MatrixFree{map, rhs.size()}, rhs, x, Eigen::IdentityPreconditioner(),
                         iterations, most_iterations, reduction);
  return x;
}

}  // namespace beyondkerr
