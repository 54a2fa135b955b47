#include "offline/solver/spin_series.h"

#include <algorithm>

namespace beyondkerr {
namespace {

// The k-th Lagrange polynomial in a^2, cut after `order`.
Real lagrange_weight(const std::vector<Solution>& solutions, std::size_t k, int order,
                     double spin) {
  std::vector<Real> powers(order + 1, 0.0);
  powers[0] = 1.0;
  for (std::size_t other = 0; other < solutions.size(); ++other) {
    if (other == k) continue;
    const Real root = Real::sqr(solutions[other].spin);
    const Real gap = Real::sqr(solutions[k].spin) - root;
    for (int i = order; i >= 0; --i)
      powers[i] = ((i > 0 ? powers[i - 1] : 0.0) - root * powers[i]) / gap;
  }
  Real weight = 0.0;
  for (int i = order; i >= 0; --i) weight = weight * Real::sqr(spin) + powers[i];
  return weight;
}

}  // namespace

Solution series_in_spin(const std::vector<Solution>& solutions, int order, double spin) {
  Solution sum;
  sum.spin = spin;
  sum.scalar_mass = solutions[0].scalar_mass;
  for (std::size_t k = 0; k < solutions.size(); ++k) {
    const Real weight = lagrange_weight(solutions, k, order, spin);
    for (int i = 0; i < 2; ++i) {
      sum.profiles[i] = padded_sum(sum.profiles[i], solutions[k].profiles[i] * weight);
    }
    for (const auto& [name, term] : solutions[k].sectors) {
      SectorSolution& sector = sum.sectors[name];
      sector.parity = term.parity;
      sector.tolerance = term.tolerance;
      sector.fingerprint = term.fingerprint;
      sector.mass_shift += weight * term.mass_shift;
      for (int i = 0; i < 4; ++i) sector.h[i] = padded_sum(sector.h[i], term.h[i] * weight);
    }
  }
  return sum;
}

}  // namespace beyondkerr
