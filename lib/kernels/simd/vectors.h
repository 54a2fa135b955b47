// The files of this folder are compiled once for each instruction set, into the namespace BK_ISA,
// with BK_WIDTH doubles to a vector. Their templates take T = double for one point and T = Wide for
// BK_WIDTH points. Both do the same operations in the same order, so they agree to the last bit.
#pragma once

namespace beyondkerr::BK_ISA {

constexpr int kWidth = BK_WIDTH;
constexpr std::size_t kVectorsAhead = 32 / kWidth;  // that a batch prepares at once
using Wide = double __attribute__((vector_size(8 * kWidth)));
using WideBits = std::uint64_t __attribute__((vector_size(8 * kWidth)));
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

// GCC does not see that each of those is one instruction.
#if BK_WIDTH == 8
BK_INLINE Wide smaller(Wide x, Wide y) { return _mm512_maskz_min_pd(0xFF, x, y); }
BK_INLINE Wide larger(Wide x, Wide y) { return _mm512_maskz_max_pd(0xFF, x, y); }
#elif BK_WIDTH == 4
BK_INLINE Wide smaller(Wide x, Wide y) { return _mm256_min_pd(x, y); }
BK_INLINE Wide larger(Wide x, Wide y) { return _mm256_max_pd(x, y); }
#endif
#if BK_WIDTH >= 4
BK_INLINE Duo smaller(Duo x, Duo y) { return _mm_min_pd(x, y); }
BK_INLINE Duo larger(Duo x, Duo y) { return _mm_max_pd(x, y); }
#endif

template <class V>
BK_INLINE V magnitude(V x) {
  return larger(x, -x);
}

BK_INLINE bool any_lane(bool is_set) { return is_set; }

// Whether any sign bit is set, as by comparing two vectors.
template <class Mask>
BK_INLINE bool any_lane(Mask mask) {
#if BK_WIDTH == 8
  return _mm512_movepi64_mask(reinterpret_cast<__m512i>(mask)) != 0;
#elif BK_WIDTH == 4
  return _mm256_movemask_pd(reinterpret_cast<Wide>(mask)) != 0;
#else
  return (mask[0] | mask[1]) >> 63 != 0;
#endif
}

// Adding this rounds to a whole number, which then stands in the low bits.
constexpr double kRounder = 0x1.8p52;

}  // namespace beyondkerr::BK_ISA
