// A first-order jet at one point, like Jet<double, 1>, with both derivatives in one vector. A
// product takes three instructions in place of seven.
#pragma once

#include "lib/kernels/simd/vectors.h"

namespace beyondkerr::BK_ISA {

struct PackedJet {
  Duo value;     // twice
  Duo gradient;  // radial, polar

  static BK_INLINE PackedJet radial(double value, double first, double /*second*/) {
    return {splat<Duo>(value), Duo{first, 0}};
  }
  static BK_INLINE PackedJet polar(double value, double first, double /*second*/) {
    return {splat<Duo>(value), Duo{0, first}};
  }
  BK_INLINE double operator[](int slot) const {
    return slot == kValue ? value[0] : gradient[slot - kR];
  }
};

BK_INLINE PackedJet operator+(const PackedJet& f, const PackedJet& g) {
  return {f.value + g.value, f.gradient + g.gradient};
}

BK_INLINE PackedJet operator-(const PackedJet& f, const PackedJet& g) {
  return {f.value - g.value, f.gradient - g.gradient};
}

BK_INLINE PackedJet operator+(double constant, const PackedJet& f) {
  return {constant + f.value, f.gradient};
}

BK_INLINE PackedJet operator*(double factor, const PackedJet& f) {
  return {factor * f.value, factor * f.gradient};
}

BK_INLINE PackedJet operator*(const PackedJet& f, const PackedJet& g) {
  return {f.value * g.value, mul_add(f.gradient, g.value, f.value * g.gradient)};
}

BK_INLINE PackedJet separable_product(const PackedJet& radial, const PackedJet& polar) {
  return radial * polar;
}

BK_INLINE PackedJet reciprocal(const PackedJet& f) {
  const Duo inverse = 1.0 / f.value;
  return {inverse, -f.gradient * inverse * inverse};
}

}  // namespace beyondkerr::BK_ISA
