// The solver's solution at complex r, and at fixed nodes in chi.
#pragma once

#include "lib/math/polynomials.h"
#include "offline/perturbations/complex.h"
#include "offline/solver/solution.h"

namespace beyondkerr {

using PolarNodes = std::vector<QuadratureNode<double>>;

// The northern half of a Gauss rule.
PolarNodes northern_rule(int count);

class ContinuedSolution {
 public:
  ContinuedSolution(const Solution& solution, const std::vector<const Theory*>& theories,
                    PolarNodes nodes);

  struct AtNode {
    std::array<ComplexJet, 2> profiles;
    std::vector<std::array<Complex, 4>> h;  // H~1...H~4 of each theory
  };
  // One for each polar node.
  [[nodiscard]] std::vector<AtNode> at(Complex r) const;

  [[nodiscard]] const std::vector<const Theory*>& theories() const { return theories_; }
  [[nodiscard]] const PolarNodes& nodes() const { return nodes_; }

 private:
  double horizon_;
  std::vector<const Theory*> theories_;
  PolarNodes nodes_;

  // Summed over l: (n, node). A profile has one for each derivative in chi.
  std::array<std::array<Matrix<double>, 3>, 2> profiles_;
  std::vector<std::array<Matrix<double>, 4>> h_;
};

// Enough for 1e-10, against the poles on the ring Sigma = 0.
int polar_nodes_for(double spin);

}  // namespace beyondkerr
