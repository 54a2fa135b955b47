// Geodesics as lib/rays/ integrates them. Lengths are in units of the horizon's radius.
//
// The variables are x = r_+ / r and the unit vector n of (theta, phi), less the turn that the hole
// drags it by. They obey second-order equations in Mino time, which are regular on the axis and the
// horizon. The steps are in s, with d(Mino time) = x ds, so that far away each takes r by a factor.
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

constexpr int kMostLanes = 16;

struct RayLanes {
  struct alignas(64) Numbers : std::array<double, kMostLanes> {};
  using State = std::array<Numbers, kRayVariables>;

  Numbers energy, momentum, mass2;  // -p_t, p_phi and -p^2
  Numbers step;
  State start, start_rate;

  // Of a step. The error is relative, and NaN if the step left the outside of the horizon.
  State end, end_rate;
  Numbers error;
};

}  // namespace beyondkerr
