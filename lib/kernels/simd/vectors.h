// The files of this folder are compiled once for each instruction set, into the namespace BK_ISA,
// with BK_WIDTH doubles to a vector. Their templates take T = double for one point and T = Wide for
// BK_WIDTH points. Both do the same operations in the same order, so they agree to the last bit.
#pragma once

namespace beyondkerr::BK_ISA {

constexpr int kWidth = BK_WIDTH;
using Wide = double __attribute__((vector_size(8 * kWidth)));
using Duo = double __attribute__((vector_size(16)));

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
#if BK_WIDTH == 2
template <class V>
BK_INLINE V mul_add(V a, V b, V c) {
  return a * b + c;
}
#else
BK_INLINE Duo mul_add(Duo a, Duo b, Duo c) { return _mm_fmadd_pd(a, b, c); }
BK_INLINE __m256d mul_add(__m256d a, __m256d b, __m256d c) { return _mm256_fmadd_pd(a, b, c); }
#endif
#if BK_WIDTH == 8
BK_INLINE Wide mul_add(Wide a, Wide b, Wide c) { return _mm512_fmadd_pd(a, b, c); }
#endif

// Adding this rounds to a whole number, which then stands in the low bits.
constexpr double kRounder = 0x1.8p52;

}  // namespace beyondkerr::BK_ISA
