#pragma once

#include "offline/solver/separable.h"
#include "offline/solver/sources.h"

namespace beyondkerr {

// The field equations of one parity on one grid, factored once for every source.
class FieldEquations {
 public:
  FieldEquations(const Grid& grid, Parity parity, double tolerance);

  // Sigma (box - mu^2) f = source, with f = 0 at infinity.
  [[nodiscard]] RealMatrix solve_scalar(const RealMatrix& source) const;

  struct MetricResult {
    SectorSolution sector;
    double residual;  // of all six equations at the nodes, relative to the source
  };

  // delta R_mn = source, for the uniform form: H~1 = H~3 = H~4 = 0 at infinity, and J/M unchanged.
  // Adding c K turns these into the paper's boundary conditions.
  [[nodiscard]] MetricResult solve_metric(const SourceOnGrid& source) const;

 private:
  [[nodiscard]] RealMatrix stored(const RealMatrix& coefficients) const;

  const Grid& grid_;
  Parity parity_;
  double tolerance_;
  SeparableSolver wave_, w_, h_, h3_;
  std::optional<SeparableSolver> massive_;
};

}  // namespace beyondkerr
