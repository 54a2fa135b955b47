// The inner loops of lib/spacetime/patch_filling.cc. Nothing is fused here, so every instruction
// set makes the same patches. Sums run from the small terms to the large.
#pragma once

#include "lib/kernels/simd/vectors.h"

namespace beyondkerr::BK_ISA {

// One row n of a series, summed over l on a polar patch.
template <class Shape>
void sum_polar(int columns, const std::array<double, 4>* row, const Line* legendre, Line* sums) {
  for (int lane = 0; lane < kLineWidth; lane += kWidth) {
    std::array<Wide, Shape::kPairs> sum{};
    for (int j = columns - 1; j >= 0; --j) {
      Wide term = {};
      BK_UNROLL for (int i = 0; i < kWidth; ++i) term[i] = row[j][lane % 4 + i % 4];
      BK_UNROLL for (int q = 0; q < Shape::kPairs; ++q) sum[q] +=
          term * load<Wide>(&legendre[j * Shape::kPairs + q][lane]);
    }
    BK_UNROLL for (int q = 0; q < Shape::kPairs; ++q) store(&sums[q][lane], sum[q]);
  }
}

// Pairs `Pair` and below of a patch, in powers of u.
template <class Shape, int Pair>
BK_INLINE double sum_pairs(int lane, int rows, const double* chebyshev, const Line* sums,
                           Line* patch) {
  constexpr int kDegree = Shape::kRadialDegree[Pair];
  std::array<Wide, kDegree + 1> terms{};
  for (int n = rows - 1; n >= 0; --n) {
    const auto sum = load<Wide>(&sums[n * Shape::kPairs + Pair][lane]);
    BK_UNROLL for (int i = 0; i <= kDegree; ++i) terms[i] +=
        chebyshev[n * Shape::kRadialTerms + i] * sum;
  }
  BK_UNROLL for (int i = 0; i <= kDegree; ++i) {
    Wide power = {};
    BK_UNROLL for (int k = kDegree; k >= 0; --k) {
      if (k >= i || i == 1) power += Shape::kRadialPowers[k][i] * terms[k];
    }
    store(&patch[Shape::kLineOf[Pair][i]][lane], power);
  }
  const Wide last = kDegree > 1 ? terms[kDegree] : 0.5 * (terms[1] - terms[0]);
  double last_terms = 0;
  BK_UNROLL for (int i = 0; i < kWidth; ++i) {
    if (Pair == 0 || lane + i >= 4) last_terms = std::max(last_terms, std::abs(last[i]));
  }
  if constexpr (Pair > 0) {
    last_terms =
        std::max(last_terms, sum_pairs<Shape, Pair - 1>(lane, rows, chebyshev, sums, patch));
  }
  return last_terms;
}

// Those rows summed over n on a radial band, and turned from the hierarchical basis into powers.
// Returns the largest of the last terms kept in that basis. A coarse patch has too few to tell its
// error by, and gives 0.
template <class Shape>
double sum_radial(int rows, const double* chebyshev, const Line* sums, Line* patch) {
  double last_terms = 0;
  for (int lane = 0; lane < kLineWidth; lane += kWidth) {
    last_terms = std::max(last_terms,
                          sum_pairs<Shape, Shape::kPairs - 1>(lane, rows, chebyshev, sums, patch));
  }
  // The first pair holds the two polar edges, which become the terms in 1 and w.
  for (int i = 0; i < Shape::kRadialTerms; ++i) {
    Line& line = patch[Shape::kLineOf[0][i]];
    BK_UNROLL for (int f = 0; f < 4; ++f) {
      const double left = line[f];
      const double right = line[4 + f];
      line[f] = 0.5 * (right + left);
      line[4 + f] = 0.5 * (right - left);
    }
  }
  for (int lane = 0; lane < kLineWidth; lane += kWidth) {
    BK_UNROLL for (int q = 0; q < Shape::kPairs; ++q) {
      BK_UNROLL for (int k = 0; k < Shape::kPairs; ++k) {
        if (k < q) continue;
        Wide factor = {};
        BK_UNROLL for (int i = 0; i < kWidth; ++i) {
          const int odd = (lane + i) / 4;
          factor[i] = Shape::kPolarPowers[2 * k + odd][2 * q + odd];
        }
        for (int i = 0; i <= Shape::kRadialDegree[k]; ++i) {
          double* to = &patch[Shape::kLineOf[q][i]][lane];
          const Wide term = factor * load<Wide>(&patch[Shape::kLineOf[k][i]][lane]);
          store(to, k == q ? term : load<Wide>(to) + term);
        }
      }
    }
  }
  return std::is_same_v<Shape, CoarseShape> ? 0 : last_terms;
}

}  // namespace beyondkerr::BK_ISA
