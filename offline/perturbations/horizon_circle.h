// Next to the horizon, a product of two waves is x^(-2 i sigma) times a Laurent series in
// x = r - r_+. The finite part of its integral from 0 to `start` is taken term by term, from values
// on the circle through `start`. There each wave is given without its factor (x / start)^(-i
// sigma).
#pragma once

#include "offline/perturbations/radial_equation.h"

namespace beyondkerr {

constexpr int kCircleNodes = 48;

// x / start at a node.
Complex circle_turn(int node);

// A node's weight, over `start`.
Complex circle_weight(Complex sigma, int node);

// R and R' there, from the equation's horizon_series in units of `start`.
ValueAndSlope on_circle(const RadialEquation& equation, std::span<const Complex> series,
                        Complex start, int node);

// The series of one solution of (Delta psi')' + (K^2 / Delta - lambda) psi = -source that is
// regular on the horizon, from the source at the circle's nodes.
std::vector<Complex> driven_series(const RadialEquation& equation, Complex start,
                                   const Complex* source);

}  // namespace beyondkerr
