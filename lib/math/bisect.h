#pragma once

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

}  // namespace beyondkerr
