// Geodesics as lib/rays/ integrates them. Lengths are in units of the horizon's radius.
//
// The variables are x = r_+ / r and the unit vector n of (theta, phi), less the turn that the hole
// drags it by. They obey second-order equations in Mino time, which are regular on the axis and the
// horizon. The steps are in s, with d(Mino time) = x ds, so that far away each takes r by a factor.
//
// A *leap* brings light in from afar in one step, of Mino time itself. Only t is singular there, so
// the leap leaves out the part of it that is known: the change in the tortoise coordinate.
#pragma once

#include <array>

namespace beyondkerr {

enum RayVariable {
  kRayX,
  kRayXRate,  // in Mino time
  kRayUnit,   // the three components of n
  kRayChi = kRayUnit + 2,
  kRayUnitRate,  // and their rates
  kRayChiRate = kRayUnitRate + 2,
  kRayDrag,
  kRayTime,
  kRayAffine,
  kRayVariables
};

constexpr int kMostLanes = 8;

// For radial light far away, |dt/dx| = (constant + slope x) / x^2, and terms that stay finite.
struct Tortoise {
  double constant, slope;
};

struct RayLanes {
  struct alignas(64) Numbers : std::array<double, kMostLanes> {};
  using State = std::array<Numbers, kRayVariables>;

  Numbers energy, momentum, mass2;  // -p_t, p_phi and -p^2
  Numbers step;
  Numbers leap;  // in a leap the sign of the energy, and otherwise zero
  Tortoise tortoise;
  State start, start_rate;

  // Of a step. The error is relative, and NaN if the step left the outside of the horizon.
  State end, end_rate;
  Numbers error;
};

}  // namespace beyondkerr
