// One diagonal block of the triangular system, solved to double-double accuracy.
#pragma once

#include <array>

#include "lib/error.h"
#include "offline/numerics/gmres.h"
#include "offline/solver/separable.h"

namespace beyondkerr {

template <class T, std::size_t Count>
using Functions = std::array<Matrix<T>, Count>;

// Solves `equations` = `sources` at the nodes, with `conditions` = 0 at infinity.
//   equations(background, jets of the unknowns) -> one value for each unknown
//   conditions(coefficients of the unknowns)    -> one value for each unknown
// Both must be linear, and must accept doubles and Reals. Each pass finds the defect in
// double-double, and a correction in double by GMRES, preconditioned by the separable solvers.
// The passes end when the defect is small enough, or has stopped falling at its rounding. If it
// stops or runs out of passes above the tolerance itself, this throws.
template <std::size_t Count, class Equations, class Conditions>
Functions<Real, Count> solve_block(const Grid& grid, Parity parity,
                                   const std::array<const SeparableSolver*, Count>& solvers,
                                   const Functions<Real, Count>& sources, Equations equations,
                                   Conditions conditions, double tolerance) {
  constexpr int kMostPasses = 8;
  constexpr double kGainPerPass = 1e-12;
  const Eigen::Index size = grid.size();
  const Resolution shape = grid.resolution();

  const auto apply = [&]<class T>(const Functions<T, Count>& unknowns) {
    std::array<NodeJets<T>, Count> jets;
    for (std::size_t k = 0; k < Count; ++k) jets[k] = grid.basis<T>(parity).jets(unknowns[k]);
    Functions<T, Count> values = unknowns;
    for (Eigen::Index node = 0; node < size; ++node) {
      std::array<Jet<T>, Count> here;
      for (std::size_t k = 0; k < Count; ++k) here[k] = jets[k][node];
      const std::array<T, Count> result = equations(grid.background<T>(node), here);
      for (std::size_t k = 0; k < Count; ++k) values[k](node) = result[k];
    }
    return values;
  };
  const auto part = [&](auto& vector, std::size_t k) {
    return vector.segment(static_cast<Eigen::Index>(k) * size, size)
        .reshaped(shape.radial, shape.polar);
  };
  const LinearMap preconditioned = [&](const Eigen::VectorXd& x) {
    Functions<double, Count> unknowns;
    for (std::size_t k = 0; k < Count; ++k) unknowns[k] = part(x, k);
    const Functions<double, Count> values = apply(unknowns);
    const std::array<double, Count> boundary = conditions(unknowns);
    Eigen::VectorXd y(x.size());
    for (std::size_t k = 0; k < Count; ++k) part(y, k) = solvers[k]->solve(values[k], boundary[k]);
    return y;
  };

  Functions<Real, Count> unknowns;
  unknowns.fill(RealMatrix::Zero(shape.radial, shape.polar));
  double first_defect = 0;
  double last_defect = HUGE_VAL;
  for (int pass = 0;; ++pass) {
    const Functions<Real, Count> values = pass == 0 ? unknowns : apply(unknowns);
    const std::array<Real, Count> boundary = conditions(unknowns);
    Eigen::VectorXd defect(Count * size);
    for (std::size_t k = 0; k < Count; ++k) {
      part(defect, k) = solvers[k]->solve(rounded(sources[k] - values[k]), -to_double(boundary[k]));
    }
    const double norm = defect.norm();
    if (pass == 0) first_defect = norm;
    const double wanted = 0.01 * tolerance * first_defect;
    if (norm <= wanted) break;
    if (pass == kMostPasses || !(norm < std::exchange(last_defect, norm))) {
      constexpr double kRounding = 1e-20;  // of a defect with two derivatives, in double-double
      if (norm <= std::max(tolerance, kRounding) * first_defect) break;
      throw Error(Status::kUnsupported, "at spin " + to_text(to_double(grid.a())) +
                                            " the linear equations keep a relative defect of " +
                                            to_text(norm / first_defect, 2));
    }
    const Eigen::VectorXd correction =
        norm * gmres(preconditioned, defect / norm, std::max(kGainPerPass, 0.1 * wanted / norm));
    for (std::size_t k = 0; k < Count; ++k)
      unknowns[k] += part(correction, k).template cast<Real>();
  }
  return unknowns;
}

// The same for one unknown that vanishes at infinity.
template <class Equation>
RealMatrix solve_single(const Grid& grid, Parity parity, const SeparableSolver& solver,
                        const RealMatrix& source, Equation equation, double tolerance) {
  return solve_block<1>(
      grid, parity, {&solver}, {source},
      [&](const auto& background, const auto& f) { return std::array{equation(background, f[0])}; },
      [](const auto& f) { return std::array{monopole_at_infinity(f[0])[0]}; }, tolerance)[0];
}

}  // namespace beyondkerr
