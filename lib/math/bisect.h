#pragma once

#include <cmath>

namespace beyondkerr {

// The first double at which `is_past` holds, given that it fails at `low` and holds at `high`.
template <class Predicate>
double bisect(double low, double high, Predicate is_past) {
  while (true) {
    const double middle = low + 0.5 * (high - low);
    if (!(middle > low && middle < high)) return high;
    (is_past(middle) ? high : low) = middle;
  }
}

// A root between two values of opposite signs, by the Illinois form of false position. Its
// argument is of order one.
template <class F>
double root_between(double low, double at_low, double high, double at_high, F f) {
  for (int i = 0; i < 60 && at_high != 0 && std::abs(high - low) > 1e-15; ++i) {
    const double next = high - at_high * (high - low) / (at_high - at_low);
    const double at_next = f(next);
    if (std::abs(next - high) < 1e-14) return next;
    if ((at_next < 0) == (at_high < 0)) {
      at_low /= 2;
    } else {
      low = high;
      at_low = at_high;
    }
    high = next;
    at_high = at_next;
  }
  return high;
}

}  // namespace beyondkerr
