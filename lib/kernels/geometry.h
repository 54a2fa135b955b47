// What the kernels know of a black hole, and of a point in it.
#pragma once

#include "lib/error.h"
#include "lib/kernels/patches.h"
#include "lib/math/jet.h"

namespace beyondkerr {

constexpr double kSmallestRadius = 1e-20;  // in M; the powers of 1/r would soon overflow
constexpr double kLeastSine = 1e-100;      // stands for zero in the ingoing charts

// The Kerr background, and the deformation on it.
struct Geometry {
  Geometry(double background_mass, double background_spin, const PatchGrid* patches);

  double mass, spin;
  double horizon, horizon_remainder;  // r_+ is their sum, to more than a double holds
  double horizon_gap;                 // r_+ - r_-
  double inner_ratio;                 // r_- / r_+
  const PatchGrid* grid;
  double reach = 0;  // inside the horizon, x stays below 1 + reach

  // What the patches hold: H1...H4, or else the uniform form's functions of SolvedHole.
  bool is_uniform = false;
  double horizon_k = 0, horizon_h = 0;

  // Or a scalar field, which is amplitude x^(1 + parity) chi^parity times the first function.
  double amplitude = 0;
  bool is_odd = false;
};

// Jets in the kernels are in (rho, theta), where r (1 + rho) is the radius near the point. All is
// then of order one, for any mass and at any distance; powers of r are put back at the end.
template <class T>
struct Place {
  T r, over_r;
  T height;  // 1 - r_+ / r
  // r_+ / r or its continuation inside the horizon, and two derivatives. A jet would be zeroed
  // first.
  T x, x_slope, x_curvature;
  T sin, cos;
};

// x = r_+ / r as a jet in rho, bent inside the horizon so that it stays within reach. That matches
// the value and two derivatives on the horizon.
Jet<double> continued_x(const Geometry& geometry, double x);

// Each of these fills its part of a place for any input, by libm. They are the slow path: for the
// horizon and its inside, for huge angles, and for bad points, which get kBadPoint.
Status locate_radius(const Geometry& geometry, double r, Place<double>& place);
Status locate(const Geometry& geometry, double r, double theta, Place<double>& place);

}  // namespace beyondkerr
