// Dual numbers: a value and its exact first-order change in each of a few parameters.
#pragma once

#include <array>
#include <cmath>

namespace beyondkerr {

template <int Count, class T = double>
struct Dual {
  T value = 0;
  std::array<T, Count> slope{};

  Dual() = default;
  Dual(T constant) : value(constant) {}
  Dual(T base, const std::array<T, Count>& change) : value(base), slope(change) {}

  template <class Other>
  explicit Dual(const Dual<Count, Other>& other) : value(static_cast<T>(other.value)) {
    for (int i = 0; i < Count; ++i) slope[i] = static_cast<T>(other.slope[i]);
  }

  // F(x), given F and F' at x's value; and F(x, y), given both partial derivatives.
  friend Dual chain(T f, T fx, const Dual& x) {
    Dual result = f;
    for (int i = 0; i < Count; ++i) result.slope[i] = fx * x.slope[i];
    return result;
  }
  friend Dual chain(T f, T fx, const Dual& x, T fy, const Dual& y) {
    Dual result = f;
    for (int i = 0; i < Count; ++i) result.slope[i] = fx * x.slope[i] + fy * y.slope[i];
    return result;
  }

  friend Dual operator-(const Dual& x) { return chain(-x.value, -1, x); }
  friend Dual operator+(const Dual& x, const Dual& y) {
    return chain(x.value + y.value, 1, x, 1, y);
  }
  friend Dual operator-(const Dual& x, const Dual& y) {
    return chain(x.value - y.value, 1, x, -1, y);
  }
  friend Dual operator*(T factor, const Dual& x) { return chain(factor * x.value, factor, x); }
  friend Dual operator*(const Dual& x, const Dual& y) {
    return chain(x.value * y.value, y.value, x, x.value, y);
  }
  friend Dual operator/(const Dual& x, const Dual& y) {
    const T inverse = 1 / y.value;
    return chain(x.value * inverse, inverse, x, -x.value * inverse * inverse, y);
  }
  friend Dual sqrt(const Dual& x) {
    const T root = std::sqrt(x.value);
    return chain(root, T(0.5) / root, x);
  }
  Dual& operator+=(const Dual& x) { return *this = *this + x; }
};

}  // namespace beyondkerr
