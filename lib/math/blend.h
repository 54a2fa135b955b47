#pragma once

#include <algorithm>

namespace beyondkerr {

// From 0 to 1, with two derivatives that vanish at both ends.
inline double blend(double from, double to, double x) {
  const double t = std::clamp((x - from) / (to - from), 0.0, 1.0);
  return t * t * t * (10 + t * (6 * t - 15));
}

}  // namespace beyondkerr
