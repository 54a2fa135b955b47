// The polar half of a mode: its spheroidal harmonic S, and the averages of S over the orbit. As in
// lib/kernels/simd, this is compiled once for each instruction set. Each lane has its own omega.
#pragma once

#include "lib/kernels/simd/place.h"

namespace beyondkerr::BK_ISA {

BK_INLINE Wide cos_of_phase(const fluxes::Phases& at, Wide harmonic, Wide omega, double m) {
  const Wide phase = mul_add(harmonic, splat<Wide>(at.q),
                             mul_add(omega, splat<Wide>(at.t), splat<Wide>(-m * at.phi)));
  return shifted_sine(phase, splat<Wide>(1));
}

struct PolarAverages {
  Wide eigenvalue;   // A
  Wide plain, chi2;  // the means of S and of chi^2 S, times the phase factor
};

// The matrix of A is tridiagonal. With the weight of l itself set to one, continued fractions from
// both ends give the others, and Rayleigh's quotient a better A.
inline PolarAverages polar_averages(const fluxes::PolarBasis& basis, int j, double a, Wide omega) {
  constexpr int kReach = fluxes::PolarBasis::kReach;
  const Wide c2 = a * a * omega * omega;
  const double mixing = c2[kWidth - 1] / (basis.l + 1);
  const int reach = std::min(kReach, 3 + static_cast<int>(1.5 * std::sqrt(mixing) + mixing / 4));
  const int own = basis.own;
  const int first = std::max(0, own - reach);
  const int last = own + reach;
  const auto* y = basis.harmonics.data();

  std::array<Wide, 2 * kReach + 1> weights;
  const Wide diagonal = y[own].eigenvalue - c2 * y[own].chi2;
  Wide eigenvalue = diagonal;
  Wide norm{};
  for (int iteration = 0; iteration < 12; ++iteration) {
    Wide above{};
    for (int k = last; k > own; --k) {
      const Wide link = c2 * y[k - 1].coupling;
      weights[k] = link / (y[k].eigenvalue - c2 * y[k].chi2 - eigenvalue - above);
      above = link * weights[k];
    }
    Wide below{};
    for (int k = first; k < own; ++k) {
      const Wide link = c2 * y[k].coupling;
      weights[k] = link / (y[k].eigenvalue - c2 * y[k].chi2 - eigenvalue - below);
      below = link * weights[k];
    }
    norm = weights[own] = splat<Wide>(1);
    for (int k = own + 1; k <= last; ++k) weights[k] *= weights[k - 1];
    for (int k = own - 1; k >= first; --k) weights[k] *= weights[k + 1];
    for (int k = first; k <= last; ++k) norm += k == own ? Wide{} : weights[k] * weights[k];
    const Wide change = (diagonal - above - below - eigenvalue) / norm;
    eigenvalue += change;
    if (!any_lane(magnitude(change) > 1e-8 * (basis.l + 1))) break;
  }

  PolarAverages sums = {eigenvalue, {}, {}};
  const Wide scale = 1 / square_root(norm);
  const double* values = basis.values.data();
  for (const fluxes::PolarNode& node : basis.nodes) {
    Wide s{};
    for (int k = first; k <= last; ++k) s = mul_add(weights[k], splat<Wide>(values[k]), s);
    s *= node.weight * scale * cos_of_phase(node.phases, splat<Wide>(j), omega, basis.m);
    sums.plain += s;
    sums.chi2 += node.chi * node.chi * s;
    values += basis.harmonics.size();
  }
  return sums;
}

}  // namespace beyondkerr::BK_ISA
