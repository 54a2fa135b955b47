// Newton's method for a hole of fixed resolution.
//
// The five equations with Laplacians hold at the nodes. There is no boundary row: polynomials are
// regular on the horizon and the axis, and the factor x makes them vanish far away. Four numbers
// have four more conditions:
//   h at infinity       is -epsilon, which fixes the coordinates;
//   alpha and a0        are such that the hole has the coupling and the spin that are aimed at;
//   a source for g      is such that g has no spike at infinity.
// The last needs a word. The equation for g is Laplace's in a plane, with no flux through the
// horizon or the axis. It has a regular solution only if its source sums to zero, which it does for
// the true hole but not on the way there. Polynomials would answer with a spike, in place of the
// logarithm that they lack, and converge to a false hole. So g loses its last term, and gains a
// free source, which falls to the level of the truncation.
//
// Each step is solved by GMRES. Its preconditioner takes the unknowns in turn, as Kerr's triangular
// equations allow, and keeps of each one's own operator what is diagonal in the polar modes.
#pragma once

#include <utility>

#include "offline/exact/hole.h"

namespace beyondkerr::exact {

struct Aim {
  enum Coupling { kZeta, kAlpha, kStrength };

  Coupling kind;
  double coupling;
  double spin;
  bool is_background_spin = false;
};

// Improves the hole until it would change by less than `tolerance` of its size. Returns false if
// the steps stop shrinking, and the hole is then of no use.
bool converge(const Lagrangian& theory, const Aim& aim, double tolerance, Hole& hole);

// For a theory with onsets: Kerr at the least |alpha| of this sign at which a scalar can live on
// it, with that scalar at a strength of 1. Its alpha is zero if there is none up to `most_alpha`.
// It is good to about 1e-3.
Hole onset(const Lagrangian& theory, double spin, double most_alpha);

}  // namespace beyondkerr::exact
