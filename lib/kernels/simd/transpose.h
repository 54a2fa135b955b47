// Between points that lie side by side in memory, and vectors that hold one number of each point.
// The masked intrinsics, with every bit set, spare GCC 12 a false warning.
#pragma once

#include "lib/kernels/simd/vectors.h"

namespace beyondkerr::BK_ISA {

constexpr int kMatrix = 16;  // numbers in a 4 x 4 block of an output

BK_INLINE void clear_matrix(double* matrix) {
  BK_UNROLL for (int i = 0; i < kMatrix; i += kWidth) store(matrix + i, Wide{});
}

// One vector for each of four numbers, from points that lie `stride` numbers apart.
BK_INLINE std::array<Wide, 4> load_points(const double* from, std::size_t stride) {
  std::array<Wide, 4> v;
#if BK_WIDTH == 8
  BK_UNROLL for (int i = 0; i < 4; ++i) {  // points 0 and 2, 1 and 3, 4 and 6, 5 and 7
    const double* point = from + (i + (i & 2)) * stride;
    v[i] = _mm512_maskz_insertf64x4(0xFF, _mm512_castpd256_pd512(load<Quad>(point)),
                                    load<Quad>(point + 2 * stride), 1);
  }
  const std::array<Wide, 4> pairs = {
      _mm512_maskz_unpacklo_pd(0xFF, v[0], v[1]), _mm512_maskz_unpackhi_pd(0xFF, v[0], v[1]),
      _mm512_maskz_unpacklo_pd(0xFF, v[2], v[3]), _mm512_maskz_unpackhi_pd(0xFF, v[2], v[3])};
  BK_UNROLL for (int i = 0; i < 2; ++i) {
    v[i] = _mm512_maskz_shuffle_f64x2(0xFF, pairs[i], pairs[2 + i], 0x88);
    v[2 + i] = _mm512_maskz_shuffle_f64x2(0xFF, pairs[i], pairs[2 + i], 0xDD);
  }
#elif BK_WIDTH == 4
  BK_UNROLL for (int i = 0; i < 4; i += 2) {
    const Wide even = _mm256_loadu2_m128d(from + 2 * stride + i, from + i);
    const Wide odd = _mm256_loadu2_m128d(from + 3 * stride + i, from + stride + i);
    v[i] = _mm256_unpacklo_pd(even, odd);
    v[i + 1] = _mm256_unpackhi_pd(even, odd);
  }
#else
  BK_UNROLL for (int i = 0; i < 4; ++i) v[i] = Wide{from[i], from[stride + i]};
#endif
  return v;
}

// The reverse: each point's four numbers.
BK_INLINE std::array<Quad, kWidth> by_point(Wide a, Wide b, Wide c, Wide d) {
  std::array<Quad, kWidth> points;
#if BK_WIDTH == 8
  BK_UNROLL for (int half = 0; half < 8; half += 4) {
    const __m512i order = _mm512_setr_epi64(0, 1, 8, 9, 2, 3, 10, 11) + half;
    const Wide ac = _mm512_permutex2var_pd(a, order, c);
    const Wide bd = _mm512_permutex2var_pd(b, order, d);
    BK_UNROLL for (int i = 0; i < 2; ++i) {
      const Wide two =
          i == 0 ? _mm512_maskz_unpacklo_pd(0xFF, ac, bd) : _mm512_maskz_unpackhi_pd(0xFF, ac, bd);
      points[half + i] = _mm512_maskz_extractf64x4_pd(0xFF, two, 0);
      points[half + i + 2] = _mm512_maskz_extractf64x4_pd(0xFF, two, 1);
    }
  }
#elif BK_WIDTH == 4
  BK_UNROLL for (int i = 0; i < 2; ++i) {
    const Wide ab = i == 0 ? _mm256_unpacklo_pd(a, b) : _mm256_unpackhi_pd(a, b);
    const Wide cd = i == 0 ? _mm256_unpacklo_pd(c, d) : _mm256_unpackhi_pd(c, d);
    points[i] = _mm256_insertf128_pd(ab, _mm256_castpd256_pd128(cd), 1);
    points[i + 2] = _mm256_permute2f128_pd(ab, cd, 0x31);
  }
#else
  BK_UNROLL for (int i = 0; i < 2; ++i) points[i] = Quad{a[i], b[i], c[i], d[i]};
#endif
  return points;
}

// Points of `Count` numbers.
template <std::size_t Count>
BK_INLINE void store_points(double* to, const std::array<Wide, Count>& v,
                            std::size_t stride = Count) {
  if constexpr (Count >= 4 && kWidth >= 4) {
    BK_UNROLL for (std::size_t next = 0; next < Count; next += 4) {
      const std::size_t i = next + 4 > Count ? Count - 4 : next;
      const auto points = by_point(v[i], v[i + 1], v[i + 2], v[i + 3]);
      BK_UNROLL for (int lane = 0; lane < kWidth; ++lane)
          store(to + lane * stride + i, points[lane]);
    }
  } else if constexpr (Count == 1) {
    store(to, v[0]);
  } else {
    BK_UNROLL for (int lane = 0; lane < kWidth; ++lane) {
      BK_UNROLL for (std::size_t i = 0; i < Count; ++i) to[lane * stride + i] = v[i][lane];
    }
  }
}

}  // namespace beyondkerr::BK_ISA
