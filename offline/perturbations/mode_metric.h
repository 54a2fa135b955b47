// Kerr's metric at a complex r, and the perturbations of it that solutions of Teukolsky's equation
// give (Chrzanowski, Phys. Rev. D 11, 2042).
#pragma once

#include "offline/perturbations/radial_equation.h"

namespace beyondkerr {

// A mode's components leave out its factor exp(-i omega t + i m phi).
using MetricJets = std::array<std::array<ComplexJet, 4>, 4>;

// Components here are Boyer-Lindquist's, but with phi - turning t in place of phi. In the
// coordinates that turn with Carter's frame at this point, nothing cancels next to the horizon.
struct ComplexPoint {
  // r = r_+ + x. The coordinates turn with the frame at x = pivot.
  ComplexPoint(double spin, Complex x, double chi, Complex pivot);
  ComplexPoint(double spin, Complex x, double chi) : ComplexPoint(spin, x, chi, x) {}

  double a;
  Complex turning;
  ComplexJet r, cos, sin, delta, sigma;
  std::array<ComplexJet, 4> e0, e3;  // dt - a sin^2 dphi, and (r^2 + a^2) dphi - a dt
};

MetricJets kerr_metric(const ComplexPoint& point);

// A function of spin weight -2, and the two derivatives of it that the metric needs.
using Ladder = std::array<ComplexJet, 3>;
Ladder radial_ladder(const RadialEquation& equation, Complex x, const ValueAndSlope& radial);
Ladder polar_ladder(const RadialEquation& equation, double chi, const ValueAndSlope& polar);

// A sum of products R S. A member's name gives the rungs of the two ladders.
struct HertzPotential {
  void add(const Ladder& radial, const Ladder& polar);

  ComplexJet r0s1, r0s2, r1s0, r1s1, r2s0;
};

// In the ingoing radiation gauge, without adding the complex conjugate.
MetricJets mode_metric(const ComplexPoint& point, const HertzPotential& potential);

// The image of a tensor at pi - theta, under theta -> pi - theta.
MetricJets mirrored(MetricJets h);

// x + factor y
MetricJets combined(MetricJets x, Complex factor, const MetricJets& y);

}  // namespace beyondkerr
