// The inner loops of lib/spacetime/patch_filling.cc. Nothing is fused here, so every instruction
// set makes the same patches. Sums run from the small terms to the large.
#pragma once

#include "lib/kernels/simd/vectors.h"

namespace beyondkerr::BK_ISA {

// The first `count` Chebyshev or Legendre polynomials on eight intervals, one in each lane, in the
// hierarchical basis, as [n][k]. Their recurrence runs on Chebyshev coefficients, so small
// coefficients keep their digits.
template <int Terms>
void reexpand(bool legendre, int count, const Line& left, const Line& right, Line* result) {
  constexpr int kLast = Terms - 1;
  for (int lane = 0; lane < kLineWidth; lane += kWidth) {
    const std::array edges = {load<Wide>(&left[lane]), load<Wide>(&right[lane])};
    const Wide centre = 0.5 * (edges[1] + edges[0]);
    const Wide quarter = 0.25 * (edges[1] - edges[0]);
    std::array<Wide, 2> before{};
    std::array<Wide, 2> on_edges = {splat<Wide>(1), splat<Wide>(1)};
    std::array<Wide, Terms> previous{};
    std::array<Wide, Terms> current = {splat<Wide>(1)};
    for (int n = 0; n < count; ++n) {
      std::array<Wide, Terms> terms = current;
      BK_UNROLL for (int k = kLast - 2; k >= 2; --k) terms[k] += terms[k + 2];
      BK_UNROLL for (int k = 0; k < Terms; ++k)
          store(&result[n * Terms + k][lane], k < 2 ? on_edges[k] : terms[k]);

      // 2 v T_k = T_(k+1) + T_(k-1), and at the Lobatto points T_(kLast+1) is T_(kLast-1).
      std::array<Wide, Terms> twice_v{};
      BK_UNROLL for (int k = 0; k < Terms; ++k) {
        twice_v[k == 0 ? 1 : k - 1] += current[k];
        twice_v[k == kLast ? k - 1 : k + 1] += current[k];
      }
      const double down = legendre ? n / (n + 1.0) : std::min(n, 1);
      const auto step = [down](Wide times_x, Wide& here, Wide& below) {
        const auto next = times_x + down * (times_x - below);  // clang refuses std::exchange here
        below = here;
        here = next;
      };
      BK_UNROLL for (int k = 0; k < Terms; ++k)
          step(centre * current[k] + quarter * twice_v[k], current[k], previous[k]);
      BK_UNROLL for (int k = 0; k < 2; ++k) step(edges[k] * on_edges[k], on_edges[k], before[k]);
    }
  }
}

// Four numbers in both halves of a line, from the given lane on.
BK_INLINE Wide repeated(const Kernels::Quad& four, int lane) {
#if BK_WIDTH == 8
  return _mm512_maskz_broadcast_f64x4(0xFF, load<Quad>(&four[lane]));
#else
  return load<Wide>(&four[lane % 4]);
#endif
}

// Each row n of a series, summed over l on a polar patch.
template <int Pairs>
void sum_polar(int rows, int columns, const Kernels::Quad* terms, const Line* legendre,
               Line* sums) {
  for (int n = 0; n < rows; ++n, terms += columns, sums += Pairs) {
    for (int lane = 0; lane < kLineWidth; lane += kWidth) {
      std::array<Wide, Pairs> sum{};
      for (int j = columns - 1; j >= 0; --j) {
        const Wide term = repeated(terms[j], lane);
        BK_UNROLL for (int q = 0; q < Pairs; ++q) sum[q] +=
            term * load<Wide>(&legendre[j * Pairs + q][lane]);
      }
      BK_UNROLL for (int q = 0; q < Pairs; ++q) store(&sums[q][lane], sum[q]);
    }
  }
}

// Those rows summed over n, for the pairs from `First` on, as many at once as the registers hold.
// They go into the patch in powers of u.
template <class Shape, int First>
BK_INLINE void sum_pairs(int lane, int rows, const double* chebyshev, const Line* sums, Line* patch,
                         Line* last_terms) {
  using Summed = typename Shape::Summed;
  constexpr int kEnd = [] {
    int end = First + 1;
    for (int used = Summed::kRadialDegree[First] + 1;
         end < Summed::kPairs &&
         (used += Summed::kRadialDegree[end] + 1) <= (kWidth == 8 ? 26 : 13);)
      ++end;
    return end;
  }();
  std::array<std::array<Wide, Summed::kRadialTerms>, kEnd - First> terms;
  BK_UNROLL for (int q = First; q < kEnd; ++q) {
    BK_UNROLL for (int i = 0; i < Summed::kRadialTerms; ++i) terms[q - First][i] = Wide{};
  }
  for (int n = rows - 1; n >= 0; --n) {
    BK_UNROLL for (int i = 0; i < Summed::kRadialTerms; ++i) {
      BK_UNROLL for (int q = First; q < kEnd; ++q) {
        if (i > Summed::kRadialDegree[q]) continue;
        terms[q - First][i] += chebyshev[n * Summed::kRadialTerms + i] *
                               load<Wide>(&sums[n * Summed::kPairs + q][lane]);
      }
    }
  }
  BK_UNROLL for (int q = First; q < kEnd; ++q) {
    const auto& own = terms[q - First];
    const int degree = Summed::kRadialDegree[q];
    Wide last = larger(magnitude(own[degree]), load<Wide>(&last_terms[q][lane]));
    if (degree == 1) last = larger(magnitude(own[0]), last);  // these are its two edges
    store(&last_terms[q][lane], last);
    if (q >= Shape::kPairs) continue;
    const int kept = Shape::kRadialDegree[q];
    BK_UNROLL for (int i = 0; i <= kept; ++i) {
      Wide power = {};
      BK_UNROLL for (int k = kept; k >= 0; --k) {
        if (k >= i || i == 1) power += Shape::kRadialPowers[k][i] * own[k];
      }
      store(&patch[Shape::kLineOf[q][i]][lane], power);
    }
  }
  if constexpr (kEnd < Summed::kPairs)
    sum_pairs<Shape, kEnd>(lane, rows, chebyshev, sums, patch, last_terms);
}

// One patch, turned from the hierarchical basis into powers. `chebyshev` is one lane of what
// `reexpand` gives. Each pair's line of `last_terms` is raised to the last term that was summed.
template <class Shape>
void sum_radial(int rows, const double* chebyshev, const Line* sums, Line* patch,
                Line* last_terms) {
  for (int lane = 0; lane < kLineWidth; lane += kWidth)
    sum_pairs<Shape, 0>(lane, rows, chebyshev, sums, patch, last_terms);
  BK_UNROLL for (int i = 0; i < Shape::kRadialTerms; ++i) {
    // The first pair holds the two polar edges, which become the terms in 1 and w.
    const auto [left, right] = same_bits<std::array<Kernels::Quad, 2>>(patch[Shape::kLineOf[0][i]]);
    for (int lane = 0; lane < kLineWidth; lane += kWidth) {
      const auto in_halves = [lane](double even, double odd) {
        Wide factor = {};
        BK_UNROLL for (int k = 0; k < kWidth; ++k) factor[k] = lane + k < 4 ? even : odd;
        return factor;
      };
      const int top = Shape::kLastPair[i];
      BK_UNROLL for (int q = 0; q <= top; ++q) {
        Wide sum = {};
        const int bottom = std::max(q, 1);
        BK_UNROLL for (int k = top; k >= bottom; --k) {
          sum += in_halves(Shape::kPolarPowers[2 * k][2 * q],
                           Shape::kPolarPowers[2 * k + 1][2 * q + 1]) *
                 load<Wide>(&patch[Shape::kLineOf[k][i]][lane]);
        }
        if (q == 0)
          sum += 0.5 * repeated(right, lane) + in_halves(0.5, -0.5) * repeated(left, lane);
        store(&patch[Shape::kLineOf[q][i]][lane], sum);
      }
    }
  }
}

template <class Shape>
constexpr Kernels::PatchSums kPatchSums = {reexpand<Shape::Summed::kRadialTerms>,
                                           reexpand<Shape::Summed::kPolarTerms>,
                                           sum_polar<Shape::Summed::kPairs>, sum_radial<Shape>};

}  // namespace beyondkerr::BK_ISA
