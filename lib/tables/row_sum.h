// The inner loop of table_sum.cc, for vectors of any width. Each gives the same bits.
#pragma once

#include <array>
#include <cmath>
#include <cstring>

#include "lib/math/inlining.h"

namespace beyondkerr {

constexpr int kChunk = 8;

// Sums up to `columns` lists over m, each with its length in front, from the small terms to the
// large. It stops at the second sum in a row that is below `small`, and returns how many it wrote.
//
// A list's length is what the processor cannot foresee, so there is one loop and no remainder: the
// last chunk may start before the list. So kChunk numbers must stand before the row, and as many
// zeros before the weights.
template <class Vector>
BK_INLINE int sum_row(const double* row, int columns, const double* weights, double small,
                      double* sums) {
  constexpr int kLanes = sizeof(Vector) / sizeof(double);
  double last = HUGE_VAL;
  for (int j = 0; j < columns; ++j) {
    const int count = static_cast<int>(*row++);
    std::array<Vector, kChunk / kLanes> parts{};
    for (int m = count - kChunk; m > -kChunk; m -= kChunk) {
      __builtin_prefetch(row + m + 16 * kChunk);  // since reading backwards hides the way ahead
      BK_UNROLL for (int k = 0; k < kChunk; k += kLanes) {
        Vector terms;
        Vector factors;
        std::memcpy(&terms, row + m + k, sizeof terms);
        std::memcpy(&factors, weights + m + k, sizeof factors);
        parts[k / kLanes] += terms * factors;
      }
    }
    row += count;
    using Pair = double __attribute__((vector_size(16)));
    std::array<Pair, kChunk / 2> pairs;
    std::memcpy(&pairs, &parts, sizeof pairs);
    const Pair sum = (pairs[0] + pairs[2]) + (pairs[1] + pairs[3]);
    sums[j] = sum[0] + sum[1];
    if (last + std::abs(sums[j]) < small && j >= 3) return j + 1;
    last = std::abs(sums[j]);
  }
  return columns;
}

using RowSum = int (*)(const double*, int, const double*, double, double*);

}  // namespace beyondkerr
