// The actions and the frequencies follow Schmidt, gr-qc/0202090.
#include "lib/orbits/actions.h"

namespace beyondkerr {
namespace {

BK_INLINE double determinant(const std::array<OrbitDual, 3>& m) {
  double sum = 0;
  BK_UNROLL for (int i = 0; i < 3; ++i) {
    const int j = (i + 1) % 3;
    const int k = (i + 2) % 3;
    sum += m[0].slope[i] * (m[1].slope[j] * m[2].slope[k] - m[1].slope[k] * m[2].slope[j]);
  }
  return sum;
}

}  // namespace

// Both of these are Cramer's rule.
std::array<double, 3> slopes_in(const std::array<OrbitDual, 3>& coordinates, const OrbitDual& f) {
  const double volume = determinant(coordinates);
  std::array<double, 3> slopes{};
  for (int i = 0; i < 3; ++i) {
    std::array<OrbitDual, 3> replaced = coordinates;
    replaced[i] = f;
    slopes[i] = determinant(replaced) / volume;
  }
  return slopes;
}

OrbitLabel label_change(const ActionCoordinates& coordinates, const std::array<double, 3>& change) {
  const double volume = determinant(coordinates);
  OrbitLabel result{};
  for (int i = 0; i < 3; ++i) {
    ActionCoordinates replaced = coordinates;
    for (int k = 0; k < 3; ++k) replaced[k].slope[i] = change[k];
    result[i] = determinant(replaced) / volume;
  }
  return result;
}

}  // namespace beyondkerr
