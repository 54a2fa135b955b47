// A first-order jet like Jet<T, 1>, with both derivatives in one pair. For one point the pair is a
// vector, and a product takes three instructions in place of seven.
#pragma once

#include "lib/kernels/simd/fused_jet.h"

namespace beyondkerr::BK_ISA {

// What a Duo is to one point, for a vector of points.
struct WideDuo {
  BK_INLINE const Wide& operator[](int index) const { return index == 0 ? first : second; }
  Wide first, second;
};

BK_INLINE Duo pair_of(double first, double second) { return Duo{first, second}; }
BK_INLINE WideDuo pair_of(Wide first, Wide second) { return {first, second}; }

// GCC's own copy would move half a vector at a time, and the next load would stall.
BK_INLINE Duo copy_of(Duo x) { return x; }
BK_INLINE WideDuo copy_of(const WideDuo& x) { return {x[0], x[1]}; }

BK_INLINE WideDuo operator-(const WideDuo& x) { return {-x[0], -x[1]}; }
BK_INLINE WideDuo operator+(const WideDuo& x, const WideDuo& y) {
  return {x[0] + y[0], x[1] + y[1]};
}
BK_INLINE WideDuo operator-(const WideDuo& x, const WideDuo& y) {
  return {x[0] - y[0], x[1] - y[1]};
}
BK_INLINE WideDuo operator*(const WideDuo& x, const WideDuo& y) {
  return {x[0] * y[0], x[1] * y[1]};
}
template <ConstantFor<Wide> S>
BK_INLINE WideDuo operator*(S factor, const WideDuo& x) {
  return {factor * x[0], factor * x[1]};
}
template <ConstantFor<Wide> S>
BK_INLINE WideDuo operator+(S term, const WideDuo& x) {
  return {term + x[0], term + x[1]};
}
BK_INLINE WideDuo operator/(double x, const WideDuo& y) { return {x / y[0], x / y[1]}; }
BK_INLINE WideDuo mul_add(const WideDuo& x, const WideDuo& y, const WideDuo& z) {
  return {mul_add(x[0], y[0], z[0]), mul_add(x[1], y[1], z[1])};
}

template <class T>
struct PackedJet {
  using Pair = decltype(pair_of(T{}, T{}));
  Pair value;     // twice
  Pair gradient;  // radial, polar

  static BK_INLINE PackedJet radial(T value, T first, T /*second*/) {
    return {pair_of(value, value), pair_of(first, T{})};
  }
  static BK_INLINE PackedJet polar(T value, T first, T /*second*/) {
    return {pair_of(value, value), pair_of(T{}, first)};
  }
  BK_INLINE T operator[](int slot) const { return slot == kValue ? value[0] : gradient[slot - kR]; }
};

template <class T>
BK_INLINE PackedJet<T> operator+(const PackedJet<T>& f, const PackedJet<T>& g) {
  return {f.value + g.value, f.gradient + g.gradient};
}

template <class T>
BK_INLINE PackedJet<T> operator-(const PackedJet<T>& f, const PackedJet<T>& g) {
  return {f.value - g.value, f.gradient - g.gradient};
}

template <class T>
BK_INLINE PackedJet<T> operator+(double constant, const PackedJet<T>& f) {
  return {constant + f.value, copy_of(f.gradient)};
}

template <class T, ConstantFor<T> S>
BK_INLINE PackedJet<T> operator*(S factor, const PackedJet<T>& f) {
  return {factor * f.value, factor * f.gradient};
}

template <class T>
BK_INLINE PackedJet<T> operator*(const PackedJet<T>& f, const PackedJet<T>& g) {
  return {f.value * g.value, mul_add(f.gradient, g.value, f.value * g.gradient)};
}

template <class T>
BK_INLINE PackedJet<T> mul_add(const PackedJet<T>& f, const PackedJet<T>& g,
                               const PackedJet<T>& h) {
  return {mul_add(f.value, g.value, h.value),
          mul_add(f.gradient, g.value, mul_add(f.value, g.gradient, h.gradient))};
}

template <class T>
BK_INLINE PackedJet<T> separable_product(const PackedJet<T>& radial, const PackedJet<T>& polar) {
  return radial * polar;
}

template <class T>
BK_INLINE PackedJet<T> reciprocal(const PackedJet<T>& f) {
  const auto inverse = 1.0 / f.value;
  return {copy_of(inverse), -f.gradient * inverse * inverse};
}

}  // namespace beyondkerr::BK_ISA
