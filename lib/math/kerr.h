#pragma once

#include <cmath>

namespace beyondkerr {

// delta = 1 - a^2, without cancellation.
template <class T>
T extremality(const T& a) {
  return (1.0 - a) * (1.0 + a);
}

// r_+ for M = 1.
template <class T>
T outer_horizon(const T& a) {
  using std::sqrt;
  return 1.0 + sqrt(extremality(a));
}

}  // namespace beyondkerr
