// The action's second variation at one point. On Kerr + s h + t h', with [x] the term of x in s t,
// g1 a sector's correction and G Einstein's tensor,
//   B(h', h) = int [sqrt(-g) L] - g1_mn [sqrt(-g) G^mn]  +  the scalars' response.
// Densities here are over sin(theta), to be integrated in r and chi.
#pragma once

#include "offline/perturbations/continued_solution.h"
#include "offline/perturbations/varied_geometry.h"

namespace beyondkerr {

// Of Boyer and Lindquist's tt, rr, theta theta, phi phi and t phi.
using MetricChange = std::array<Complex, 5>;
MetricChange metric_change(const ComplexPoint& point, const std::array<Complex, 4>& h);

struct Lagrangian {
  explicit Lagrangian(const Invariant& symbol)
      : formula(symbol), kinetic(kinetic_matrix(*symbol.tree)) {}

  Invariant formula;
  KineticMatrix kinetic;
};

class VariedAction {
 public:
  VariedAction(const ComplexPoint& point, const VariedGeometry::Lanes& along_s,
               const VariedGeometry::Lanes& along_t, const std::array<ComplexJet, 2>& profiles);

  // B's integrand.
  [[nodiscard]] ComplexLanes density(const Lagrangian& lagrangian, const MetricChange& g1) const;

  // Sigma times what a scalar's equation, C + box f = 0 or C~ + box g = 0, is off by.
  [[nodiscard]] Variation drive(Profile profile) const;

  [[nodiscard]] const Matrix4<Variation>& einstein() const { return einstein_; }  // G^mn

 private:
  VariedGeometry geometry_;
  std::array<ComplexJet, 2> profiles_;
  Matrix4<Variation> einstein_;
  std::array<ComplexLanes, 5> per_change_;
};

}  // namespace beyondkerr
