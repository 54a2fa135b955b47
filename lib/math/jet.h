// Taylor arithmetic in two variables: every derivative in the project is exact and comes from here.
#pragma once

#include <array>
#include <type_traits>

#include "lib/math/inlining.h"

namespace beyondkerr {

// Slots of a jet. The first variable is radial and the second polar, whatever their scaling.
enum Slot { kValue, kR, kP, kRR, kRP, kPP };

constexpr std::array<int, 6> kRadialOrder = {0, 1, 0, 2, 1, 0};
constexpr std::array<int, 6> kPolarOrder = {0, 0, 1, 0, 1, 2};

constexpr int slot_count(int order) { return (order + 1) * (order + 2) / 2; }

// A function's value and its partial derivatives through `Order` (0, 1 or 2) at one point.
template <class T, int Order = 2>
struct Jet {
  static constexpr int kSlots = slot_count(Order);
  // GCC would put off inlining std::array's accessors, and take a quarter longer over the kernels.
  struct {
    T all[kSlots];  // NOLINT(*-avoid-c-arrays)
  } slots{};

  BK_INLINE T& operator[](int slot) { return slots.all[slot]; }
  BK_INLINE const T& operator[](int slot) const { return slots.all[slot]; }

  // A function of the radial, or the polar, variable alone.
  static BK_INLINE Jet radial(const T& value, const T& first, const T& second) {
    return along(kR, kRR, value, first, second);
  }
  static BK_INLINE Jet polar(const T& value, const T& first, const T& second) {
    return along(kP, kPP, value, first, second);
  }

 private:
  static BK_INLINE Jet along(int first_slot, int second_slot, const T& value, const T& first,
                             const T& second) {
    Jet f;
    f[kValue] = value;
    if constexpr (Order >= 1) f[first_slot] = first;
    if constexpr (Order >= 2) f[second_slot] = second;
    return f;
  }
};

template <class S, class T>
concept ConstantFor = std::is_same_v<S, T> || std::is_arithmetic_v<S>;

template <class T, int N>
BK_INLINE Jet<T, N> operator+(const Jet<T, N>& f, const Jet<T, N>& g) {
  Jet<T, N> sum;
  BK_UNROLL for (int i = 0; i < sum.kSlots; ++i) sum[i] = f[i] + g[i];
  return sum;
}

template <class T, int N>
BK_INLINE Jet<T, N> operator-(const Jet<T, N>& f, const Jet<T, N>& g) {
  Jet<T, N> difference;
  BK_UNROLL for (int i = 0; i < difference.kSlots; ++i) difference[i] = f[i] - g[i];
  return difference;
}

template <class T, int N, ConstantFor<T> S>
BK_INLINE Jet<T, N> operator*(const S& factor, const Jet<T, N>& f) {
  Jet<T, N> scaled;
  BK_UNROLL for (int i = 0; i < scaled.kSlots; ++i) scaled[i] = factor * f[i];
  return scaled;
}

template <class T, int N>
BK_INLINE Jet<T, N> operator-(const Jet<T, N>& f) {
  return -1.0 * f;
}

template <class T, int N, ConstantFor<T> S>
BK_INLINE Jet<T, N> operator+(const S& constant, const Jet<T, N>& f) {
  Jet<T, N> sum;  // GCC would copy a whole jet through memory, and stall on it
  sum[kValue] = constant + f[kValue];
  BK_UNROLL for (int i = 1; i < sum.kSlots; ++i) sum[i] = f[i];
  return sum;
}

template <class T, int N, ConstantFor<T> S>
BK_INLINE Jet<T, N> operator-(const S& constant, const Jet<T, N>& f) {
  return constant + -f;
}

template <class T, int N>
BK_INLINE Jet<T, N> operator*(const Jet<T, N>& f, const Jet<T, N>& g) {
  Jet<T, N> product;
  product[kValue] = f[kValue] * g[kValue];
  if constexpr (N >= 1) {
    product[kR] = f[kR] * g[kValue] + f[kValue] * g[kR];
    product[kP] = f[kP] * g[kValue] + f[kValue] * g[kP];
  }
  if constexpr (N >= 2) {
    product[kRR] = f[kRR] * g[kValue] + 2.0 * (f[kR] * g[kR]) + f[kValue] * g[kRR];
    product[kRP] = f[kRP] * g[kValue] + (f[kR] * g[kP] + f[kP] * g[kR]) + f[kValue] * g[kRP];
    product[kPP] = f[kPP] * g[kValue] + 2.0 * (f[kP] * g[kP]) + f[kValue] * g[kPP];
  }
  return product;
}

// The product of a radial function and a polar one, which skips their zeros.
template <class T, int N>
BK_INLINE Jet<T, N> separable_product(const Jet<T, N>& radial, const Jet<T, N>& polar) {
  constexpr std::array<int, 3> kRadialSlot = {kValue, kR, kRR};
  constexpr std::array<int, 3> kPolarSlot = {kValue, kP, kPP};
  Jet<T, N> product;
  BK_UNROLL for (int i = 0; i < product.kSlots; ++i) {
    product[i] = radial[kRadialSlot[kRadialOrder[i]]] * polar[kPolarSlot[kPolarOrder[i]]];
  }
  return product;
}

// The chain rule: F(f), given F, F' and F'' at f's value.
template <class T, int N>
BK_INLINE Jet<T, N> compose(const Jet<T, N>& f, const T& value, const T& first, const T& second) {
  Jet<T, N> result = first * f;
  result[kValue] = value;
  if constexpr (N >= 2) {
    result[kRR] = result[kRR] + second * f[kR] * f[kR];
    result[kRP] = result[kRP] + second * f[kR] * f[kP];
    result[kPP] = result[kPP] + second * f[kP] * f[kP];
  }
  return result;
}

template <class T, int N>
BK_INLINE Jet<T, N> reciprocal(const Jet<T, N>& f) {
  const T inverse = 1.0 / f[kValue];
  const T one = T{} + 1.0;
  // Dividing f by its value first keeps the powers of `inverse` from overflowing.
  return inverse * compose(inverse * f, one, T(-1.0 * one), T(2.0 * one));
}

template <class T, int N>
BK_INLINE Jet<T, N> operator/(const Jet<T, N>& f, const Jet<T, N>& g) {
  return f * reciprocal(g);
}

// f(u(r), v(p)) as a jet in (r, p), given f's jet in (u, v), a radial u and a polar v.
template <class T, int N>
BK_INLINE Jet<T, N> substitute(const Jet<T, N>& f, const Jet<T, N>& u, const Jet<T, N>& v) {
  Jet<T, N> result;
  result[kValue] = f[kValue];
  if constexpr (N >= 1) {
    result[kR] = f[kR] * u[kR];
    result[kP] = f[kP] * v[kP];
  }
  if constexpr (N >= 2) {
    result[kRR] = f[kRR] * u[kR] * u[kR] + f[kR] * u[kRR];
    result[kRP] = f[kRP] * u[kR] * v[kP];
    result[kPP] = f[kPP] * v[kP] * v[kP] + f[kP] * v[kPP];
  }
  return result;
}

// The derivative of f along kR or kP, and f itself, each to one order less.
template <class T>
BK_INLINE Jet<T, 1> derivative(const Jet<T, 2>& f, Slot direction) {
  return direction == kR ? Jet<T, 1>{{f[kR], f[kRR], f[kRP]}} : Jet<T, 1>{{f[kP], f[kRP], f[kPP]}};
}

template <class T>
BK_INLINE Jet<T, 1> truncated(const Jet<T, 2>& f) {
  return {{f[kValue], f[kR], f[kP]}};
}

}  // namespace beyondkerr
