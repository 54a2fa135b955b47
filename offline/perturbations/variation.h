// Numbers x + s x_s + t x_t + s t x_st with s^2 = t^2 = 0, which give an exact second variation.
// Each holds four separate ones, in the lanes of a vector.
#pragma once

#include "offline/perturbations/complex.h"

namespace beyondkerr {

struct ComplexLanes {
  using Lanes = double __attribute__((vector_size(32), aligned(16)));

  static ComplexLanes all(Complex z) { return {z.real() - Lanes{}, z.imag() - Lanes{}}; }
  Complex operator[](int lane) const { return {re[lane], im[lane]}; }
  void set(int lane, Complex z) {
    re[lane] = z.real();
    im[lane] = z.imag();
  }

  Lanes re{}, im{};
};

BK_INLINE ComplexLanes operator+(const ComplexLanes& x, const ComplexLanes& y) {
  return {x.re + y.re, x.im + y.im};
}
BK_INLINE ComplexLanes operator*(double x, const ComplexLanes& y) { return {x * y.re, x * y.im}; }
BK_INLINE ComplexLanes operator*(Complex x, const ComplexLanes& y) {
  return {x.real() * y.re - x.imag() * y.im, x.real() * y.im + x.imag() * y.re};
}
BK_INLINE ComplexLanes operator*(const ComplexLanes& x, const ComplexLanes& y) {
  return {x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re};
}

struct Variation {
  Complex value{};  // the same in every lane
  ComplexLanes s{}, t{}, st{};
};

BK_INLINE Variation operator+(const Variation& x, const Variation& y) {
  return {x.value + y.value, x.s + y.s, x.t + y.t, x.st + y.st};
}
BK_INLINE Variation operator+(double x, const Variation& y) {
  return {x + y.value, y.s, y.t, y.st};
}
BK_INLINE Variation operator*(double x, const Variation& y) {
  return {x * y.value, x * y.s, x * y.t, x * y.st};
}
BK_INLINE Variation operator*(Complex x, const Variation& y) {
  return {x * y.value, x * y.s, x * y.t, x * y.st};
}
BK_INLINE Variation operator-(const Variation& x, const Variation& y) { return x + -1.0 * y; }

// sum += x y, which is where the time goes.
void add_product(const Variation& x, const Variation& y, Variation& sum);

inline Variation operator*(const Variation& x, const Variation& y) {
  Variation product;
  add_product(x, y, product);
  return product;
}

}  // namespace beyondkerr
