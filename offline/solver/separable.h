#pragma once

#include <Eigen/LU>
#include <functional>
#include <vector>

#include "offline/solver/grid.h"

namespace beyondkerr {

// Inverts  laplacian(f) + p(xi) f_xi + m cot(theta) f_theta  in double precision.
// The angular part maps each polynomial in chi to one of no higher degree. So it is triangular in
// l, and the inverse is one small radial solve for each l, from the highest down.
class SeparableSolver {
 public:
  // The first-derivative terms of an equation. p is read at mid-latitude and m next to the axis,
  // so the inverse is exact if the equation separates, and a preconditioner if it does not.
  using Drift = std::function<Gradient<double>(const Background<double>&)>;

  // For the scalar it also has the mass term, as it is at mid-latitude.
  SeparableSolver(const Grid& grid, Parity parity, const Drift& drift, bool is_scalar = false);

  // The coefficients of f, given the operator's values at the nodes. Constants solve the even
  // equation, so for l = 0 the value at infinity takes the place of the outermost node's equation.
  [[nodiscard]] Matrix<double> solve(const Matrix<double>& values, double at_infinity) const;

 private:
  const Basis<double>& basis_;
  Parity parity_;
  Matrix<double> angular_;
  std::vector<Eigen::PartialPivLU<Matrix<double>>> radial_;
};

// The first two terms of the l = 0 part, f = f0 + f1 (r_+ / r) + ..., from T_n at z = -1.
template <class T>
std::array<T, 2> monopole_at_infinity(const Matrix<T>& coefficients) {
  std::array<T, 2> terms = {T(0.0), T(0.0)};
  for (Eigen::Index n = coefficients.rows() - 1; n >= 0; --n) {
    const T term = (n % 2 == 0 ? 1.0 : -1.0) * coefficients(n, 0);
    terms[0] += term;
    terms[1] -= static_cast<double>(2 * n * n) * term;
  }
  return terms;
}

}  // namespace beyondkerr
