// Writing jets into the C interface's flat arrays.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>

#include "lib/math/jet.h"

namespace beyondkerr {

// Values, first derivatives and second derivatives, laid out as in capi/beyondkerr.h. Any may be
// null.
using Outputs = std::array<double*, 3>;

constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();

template <int Order, std::size_t Count>
BK_INLINE void write_point(const Outputs& out, std::size_t point,
                           const std::array<Jet<double, Order>, Count>& jets) {
  BK_UNROLL for (int order = 0; order <= Order; ++order) {
    if (out[order] == nullptr) continue;
    double* to = out[order] + point * Count * (order + 1);
    const int end = slot_count(order);
    BK_UNROLL for (int slot = slot_count(order - 1); slot < end; ++slot) {
      BK_UNROLL for (std::size_t f = 0; f < Count; ++f)* to++ = jets[f][slot];
    }
  }
}

template <std::size_t Count>
void write_bad_point(const Outputs& out, std::size_t point) {
  std::array<Jet<double>, Count> jets;
  for (Jet<double>& jet : jets) std::fill_n(jet.slots.all, jet.kSlots, kNotANumber);
  write_point(out, point, jets);
}

}  // namespace beyondkerr
