// The files of this folder are compiled once for each instruction set, into the namespace BK_ISA,
// with BK_WIDTH doubles to a vector. Their templates take T = double for one point and T = Wide for
// BK_WIDTH points. Both do the same operations in the same order, so they agree to the last bit.
#pragma once

namespace beyondkerr::BK_ISA {

constexpr int kWidth = BK_WIDTH;
using Wide = double __attribute__((vector_size(8 * kWidth)));
using Duo = double __attribute__((vector_size(16)));
using Quad = double __attribute__((vector_size(32)));

template <class T>
constexpr int kLanes = std::is_same_v<T, Wide> ? kWidth : 1;

template <class V>
BK_INLINE V load(const double* from) {
  V vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

template <class V>
BK_INLINE void store(double* to, const V& vector) {
  std::memcpy(to, &vector, sizeof vector);
}

template <class V>
BK_INLINE V splat(double x) {
  return x - V{};
}

// a * b + c, fused where the processor can.
#if defined(BK_NEON)
BK_INLINE double mul_add(double a, double b, double c) { return __builtin_fma(a, b, c); }
BK_INLINE Duo mul_add(Duo a, Duo b, Duo c) { return vfmaq_f64(c, a, b); }
#elif BK_WIDTH == 2
BK_INLINE double mul_add(double a, double b, double c) { return a * b + c; }
BK_INLINE Duo mul_add(Duo a, Duo b, Duo c) { return a * b + c; }
#else
BK_INLINE double mul_add(double a, double b, double c) { return __builtin_fma(a, b, c); }
BK_INLINE Duo mul_add(Duo a, Duo b, Duo c) { return _mm_fmadd_pd(a, b, c); }
BK_INLINE __m256d mul_add(__m256d a, __m256d b, __m256d c) { return _mm256_fmadd_pd(a, b, c); }
#endif
#if BK_WIDTH == 8
BK_INLINE Wide mul_add(Wide a, Wide b, Wide c) { return _mm512_fmadd_pd(a, b, c); }
#endif

#if BK_WIDTH == 4
BK_INLINE std::array<Wide, 4> transposed(Wide a, Wide b, Wide c, Wide d) {
  const std::array<Wide, 4> pairs = {_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b),
                                     _mm256_unpacklo_pd(c, d), _mm256_unpackhi_pd(c, d)};
  return {_mm256_permute2f128_pd(pairs[0], pairs[2], 0x20),
          _mm256_permute2f128_pd(pairs[1], pairs[3], 0x20),
          _mm256_permute2f128_pd(pairs[0], pairs[2], 0x31),
          _mm256_permute2f128_pd(pairs[1], pairs[3], 0x31)};
}
#endif

// Of numbers that are not negative.
#if BK_WIDTH == 8
BK_INLINE Wide square_root(Wide x) { return _mm512_maskz_sqrt_pd(0xFF, x); }
#elif BK_WIDTH == 4
BK_INLINE Wide square_root(Wide x) { return _mm256_sqrt_pd(x); }
#elif defined(BK_NEON)
BK_INLINE Wide square_root(Wide x) { return vsqrtq_f64(x); }
#else
BK_INLINE Wide square_root(Wide x) { return Wide{__builtin_sqrt(x[0]), __builtin_sqrt(x[1])}; }
#endif
BK_INLINE double square_root(double x) { return __builtin_sqrt(x); }

template <class V>
BK_INLINE V smaller(V x, V y) {
  return x < y ? x : y;
}

template <class V>
BK_INLINE V larger(V x, V y) {
  return x > y ? x : y;
}

template <class V>
BK_INLINE V magnitude(V x) {
  return larger(x, -x);
}

// Of the result of comparing two vectors.
template <class Mask>
BK_INLINE bool any_lane(Mask mask) {
  auto any = mask[0];
  BK_UNROLL for (int lane = 1; lane < kWidth; ++lane) any |= mask[lane];
  return any != 0;
}

// One vector for each of four numbers, from points that lie `stride` numbers apart.
BK_INLINE std::array<Wide, 4> load_points(const double* from, std::size_t stride) {
#if BK_WIDTH == 4
  return transposed(load<Wide>(from), load<Wide>(from + stride), load<Wide>(from + 2 * stride),
                    load<Wide>(from + 3 * stride));
#else
  std::array<Wide, 4> vectors{};
  BK_UNROLL for (int i = 0; i < 4 * kWidth; ++i) vectors[i % 4][i / 4] =
      from[i / 4 * stride + i % 4];
  return vectors;
#endif
}

// The reverse, for points of `Count` numbers.
template <std::size_t Count>
BK_INLINE void store_points(double* to, const std::array<Wide, Count>& v,
                            std::size_t stride = Count) {
#if BK_WIDTH == 4
  if constexpr (Count >= 4) {
    BK_UNROLL for (std::size_t next = 0; next < Count; next += 4) {
      const std::size_t i = next + 4 > Count ? Count - 4 : next;
      const std::array<Wide, 4> points = transposed(v[i], v[i + 1], v[i + 2], v[i + 3]);
      BK_UNROLL for (int lane = 0; lane < 4; ++lane) store(to + lane * stride + i, points[lane]);
    }
    return;
  }
#endif
  for (int lane = 0; lane < kWidth; ++lane) {
    BK_UNROLL for (std::size_t i = 0; i < Count; ++i) to[lane * stride + i] = v[i][lane];
  }
}

// Adding this rounds to a whole number, which then stands in the low bits.
constexpr double kRounder = 0x1.8p52;

}  // namespace beyondkerr::BK_ISA
