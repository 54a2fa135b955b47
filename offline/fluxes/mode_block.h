// A few modes (l, m, j, n) with consecutive n, which are solved together in the vector lanes.
#pragma once

#include <array>
#include <vector>

#include "offline/fluxes/sampled_orbit.h"

namespace beyondkerr::fluxes {

constexpr int kBlock = 4;

// The spherical harmonics of one m and of l's parity, at the polar nodes. Each spheroidal one is a
// sum of those within kReach places of its own l.
struct PolarBasis {
  static constexpr int kReach = 20;

  struct Harmonic {
    double eigenvalue;      // l (l + 1)
    double chi2, coupling;  // the matrix element of chi^2 with itself, and with the next
  };

  PolarBasis(int degree, int order, const std::vector<PolarNode>& polar_nodes);

  int l, m;
  int own;  // the place of l in `harmonics`
  const std::vector<PolarNode>& nodes;
  std::vector<Harmonic> harmonics;
  std::vector<double> values;  // [node][harmonic]
};

struct ModeBlock {
  int j, first_n;
  std::array<double, kBlock> omega;  // positive and rising

  // N of docs/inspirals.md, for the waves that escape and those that the hole takes.
  std::array<double, kBlock> at_infinity, at_horizon;
};

// Fills in a block's N, with the widest vectors that this processor has.
void solve_block(SampledOrbit& orbit, const PolarBasis& basis, ModeBlock& block);

namespace avx2 {
void solve_block(SampledOrbit& orbit, const PolarBasis& basis, ModeBlock& block);
}
namespace portable {
void solve_block(SampledOrbit& orbit, const PolarBasis& basis, ModeBlock& block);
}

}  // namespace beyondkerr::fluxes
