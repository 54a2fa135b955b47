// How far a family's table goes at each spin.
//
// It must reach the plan's margin or zeta, and must stay short of the edge. Between those two
// limits runs a polynomial in the spin, the largest strength S. Where none fits, the strip is
// halved.
#pragma once

#include "offline/exact/branch.h"
#include "offline/families/family_plan.h"

namespace beyondkerr::exact {

struct Column {
  [[nodiscard]] double spin_at(double u) const {
    return std::sqrt(-std::expm1(std::lerp(first, last, u)));
  }
  [[nodiscard]] double strength_at(double u) const { return chebyshev_sum(largest, 2 * u - 1); }

  double sign, first, last;     // as in Strip
  std::vector<double> largest;  // the terms of S
};

// The strength is |alpha|, or, with onsets, the scalar's on the horizon.
Aim aim_at(const Lagrangian& theory, double sign, double spin, double strength);

// Starts a branch, with room for an onset a little past the plan's limit.
bool start_branch(const FamilyPlan& plan, double sign, double spin, Branch& branch);

// None if the strip has no onset within the plan's zetas.
std::vector<Column> columns_of(const FamilyPlan& plan, const Strip& strip);

}  // namespace beyondkerr::exact
