// A hole as the solver holds it, and its values on a grid.
#pragma once

#include <Eigen/Core>

#include "offline/exact/field_equations.h"

namespace beyondkerr::exact {

using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;

// Each unknown is x times a sum of T_n(2x - 1) cos(2 j theta), and h has a constant besides. The
// background has M0 = 1.
struct Hole {
  [[nodiscard]] int rows() const { return static_cast<int>(terms[0].rows()); }
  [[nodiscard]] int columns() const { return static_cast<int>(terms[0].cols()); }
  void resize(int new_rows, int new_columns);

  [[nodiscard]] double horizon() const { return 1 + std::sqrt(1 - spin2); }
  [[nodiscard]] double inner_ratio() const { return spin2 / (horizon() * horizon()); }
  [[nodiscard]] double horizon_alpha() const {
    return alpha / (horizon() * horizon());
  }  // for r_+ = 1

  // M = M0 (1 - epsilon), from the slope of y at infinity. J / M is the background's when h is
  // -epsilon there.
  [[nodiscard]] double epsilon() const;
  [[nodiscard]] double spin() const { return std::sqrt(std::max(0.0, spin2)) / (1 - epsilon()); }
  [[nodiscard]] double zeta() const { return alpha * std::abs(alpha) / std::pow(1 - epsilon(), 4); }

  // The root mean square of phi on the horizon.
  [[nodiscard]] double strength() const;

  // The largest term of the scalar, or of the metric.
  [[nodiscard]] double size_of(int unknown) const;

  std::array<Matrix, kUnknowns> terms;
  double h_at_infinity = 0;
  double alpha = 0;
  double spin2 = 0;  // of the background
};

// [k](place, n): the k-th derivative of each function of a basis.
using Basis = std::array<Matrix, 3>;

class Grid {
 public:
  // For the sums of holes that have this one's shape and spin.
  Grid(const Hole& hole, Vector x_places, Vector theta_places);

  // Chebyshev's nodes in x and in cos(2 theta).
  static Vector radial_nodes(int count);
  static Vector polar_nodes(int count);

  // One matrix for each slot of a jet in (rho, theta).
  using Jets = std::array<Matrix, 6>;
  void sum(const Matrix& terms, Jets& jets) const;

  // Calls visit(i, k, Kerr there, the fields there) at each x[i] and theta[k].
  template <class Visit>
  void for_each_point(const Hole& hole, Visit visit) const {
    std::array<Jets, kUnknowns> jets;
    for (int f = 0; f < kUnknowns; ++f) sum(hole.terms[f], jets[f]);
    jets[kH][kValue].array() += hole.h_at_infinity;
    const double q = hole.inner_ratio();
    for (int k = 0; k < theta.size(); ++k) {
      for (int i = 0; i < x.size(); ++i) {
        Fields u;
        for (int s = 0; s < 6 * kUnknowns; ++s) u[s / 6][s % 6] = jets[s / 6][s % 6](i, k);
        visit(i, k, KerrPoint(q, x[i], theta[k]), u);
      }
    }
  }

  Vector x, theta;
  Basis radial, polar;
};

// The determinant of the equations' second derivatives in rho, over its value without a coupling,
// at the worst place on the horizon. It is 1 for Kerr, and falls like a square root to 0 at the
// edge, where a singularity reaches the horizon.
double margin(const Lagrangian& theory, const Hole& hole);

// The largest residual of all seven equations between the nodes, relative to the unknowns.
double residual_between_nodes(const Lagrangian& theory, const Hole& hole);

}  // namespace beyondkerr::exact
