#pragma once

#include <algorithm>
#include <cmath>

namespace beyondkerr {

// Spherical harmonics of spin weight s obey
//   chi Y_l = step(l + 1) Y_(l+1) + middle(l) Y_l + step(l) Y_(l-1).
struct HarmonicRecurrence {
  [[nodiscard]] int lowest() const { return std::max(std::abs(m), std::abs(s)); }
  [[nodiscard]] double middle(double l) const { return l == 0 ? 0 : -m * s / (l * (l + 1)); }
  [[nodiscard]] double step(double l) const {
    return l == lowest() ? 0 : std::sqrt((l * l - m * m) * (l * l - s * s) / (4 * l * l - 1)) / l;
  }

  int s, m;
};

}  // namespace beyondkerr
