// Locating an ordinary point: outside the horizon, at a moderate angle.
#pragma once

#include "lib/kernels/simd/transpose.h"

namespace beyondkerr::BK_ISA {

// These compare bits, because comparing a NaN would trap in a host that asks for traps.
BK_INLINE std::uint64_t bits(double x) { return same_bits<std::uint64_t>(x); }

BK_INLINE bool is_ordinary_radius(const Geometry& geometry, double r) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  return bits(r) > bits(geometry.horizon) && bits(r) < bits(kInfinity);
}

// One more than the largest exponent carries into the sign bit.
template <int Count>
BK_INLINE bool are_finite(const double* numbers) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  using Bits = std::uint64_t __attribute__((vector_size(16)));
  static_assert(Count % 2 == 0);
  Bits sums = {};
  BK_UNROLL for (int k = 0; k < Count; k += 2) {
    sums |= (load<Bits>(numbers + k) & bits(kInfinity)) + (std::uint64_t{1} << 52);
  }
  return (sums[0] | sums[1]) >> 63 == 0;
}

constexpr double kLargestAngle = 1e5;  // for which the reduction below is exact

BK_INLINE bool is_ordinary(const Geometry& geometry, double r, double theta) {
  return is_ordinary_radius(geometry, r) && bits(theta) << 1 <= bits(kLargestAngle) << 1;
}

// The same tests for a vector. Each sets the sign bit of a lane that fails.
BK_INLINE WideBits bits(Wide x) { return reinterpret_cast<WideBits>(x); }

BK_INLINE WideBits is_above(Wide x, double limit) {
  return bits(limit) - (bits(x) & (~std::uint64_t{0} >> 1));
}

BK_INLINE WideBits is_not_finite(Wide x) { return is_above(x, std::numeric_limits<double>::max()); }

BK_INLINE WideBits is_odd_radius(const Geometry& geometry, Wide r) {
  return bits(r) | (bits(r) - (bits(geometry.horizon) + 1)) | is_not_finite(r);
}

// The Taylor coefficient of t^(2k+1) in sin t.
constexpr double sine_term(int k) {
  double factorial = 1;  // exact as far as 22!
  for (int i = 2; i <= 2 * k + 1; ++i) factorial *= i;
  return (k % 2 == 0 ? 1 : -1) / factorial;
}

template <int K, class V>
BK_INLINE V sine_terms(V t2) {
  constexpr double kLow = sine_term(K);
  constexpr double kHigh = sine_term(K + 1);
  return mul_add(splat<V>(kHigh), t2, splat<V>(kLow));
}

// sin(theta + quarter_turns pi/2). Near each zero of the result its relative accuracy is kept.
template <class V>
BK_INLINE V shifted_sine(V theta, V quarter_turns) {
  constexpr double kOverPi = 0x1.45f306dc9c883p-2;
  // pi/2 in three parts, the first two of 33 bits.
  constexpr std::array<double, 3> kHalfPi = {0x1.921fb544p0, 0x1.0b4611a6p-34,
                                             0x1.3198a2e037073p-69};
  const V rounded = mul_add(theta, splat<V>(kOverPi), 0.5 * quarter_turns) + kRounder;
  const V minus_quarters = mul_add(splat<V>(-2), rounded - kRounder, quarter_turns);
  V t = theta;
  BK_UNROLL for (const double part : kHalfPi) t = mul_add(minus_quarters, splat<V>(part), t);

  // |t| <= pi/2, where the series through t^21 is exact to 1e-18. Estrin's scheme is for latency.
  const V t2 = t * t;
  const V t4 = t2 * t2;
  const V high = mul_add(mul_add(sine_terms<9>(t2), t4, sine_terms<7>(t2)), t4 * t4,
                         mul_add(sine_terms<5>(t2), t4, sine_terms<3>(t2)));
  const V tail = mul_add(high, t4, sine_terms<1>(t2));

  // An odd number of half turns changes the sign.
  using Bits = decltype(t < theta);
  t = reinterpret_cast<V>(reinterpret_cast<Bits>(t) ^ (reinterpret_cast<Bits>(rounded) << 63));
  const V sine = mul_add(t * t2, tail, t);

  // Near +-1 the series loses an ulp or two to cancellation, and must not overshoot.
  return larger(smaller(sine, splat<V>(1)), splat<V>(-1));
}

template <class T>
BK_INLINE void set_radius(const Geometry& geometry, T r, Place<T>& place) {
  place.r = r;
  place.over_r = 1.0 / r;
  place.height = (r - geometry.horizon - geometry.horizon_remainder) * place.over_r;
  const T x = geometry.horizon * place.over_r;
  place.x = x;
  place.x_slope = -x;
  place.x_curvature = 2.0 * x;
}

// For an ordinary point only.
BK_INLINE void set_place(const Geometry& geometry, double r, double theta, Place<double>& place) {
  set_radius(geometry, r, place);
  const Duo both = shifted_sine(splat<Duo>(theta), Duo{0, 1});
  place.sin = both[0];
  place.cos = both[1];
}

BK_INLINE Status find_place(const Geometry& geometry, double r, double theta,
                            Place<double>& place) {
  if (!is_ordinary(geometry, r, theta)) [[unlikely]] {
    return locate(geometry, r, theta, place);
  }
  set_place(geometry, r, theta, place);
  return Status::kOk;
}

// For ordinary points only.
BK_INLINE void set_place(const Geometry& geometry, Wide r, Wide theta, Place<Wide>& place) {
  set_radius(geometry, r, place);
  place.sin = shifted_sine(theta, splat<Wide>(0));
  place.cos = shifted_sine(theta, splat<Wide>(1));
}

// The two ways to give a point's angle.
struct ByTheta {
  static constexpr double kLargest = kLargestAngle;
  template <class T>
  static BK_INLINE void set(const Geometry& geometry, T r, T theta, Place<T>& place) {
    set_place(geometry, r, theta, place);
  }
  static BK_INLINE Status find(const Geometry& geometry, double r, double theta,
                               Place<double>& place) {
    return find_place(geometry, r, theta, place);
  }
};

struct ByCosine {
  static constexpr double kLargest = 1 + 4 * std::numeric_limits<double>::epsilon();
  template <class T>
  static BK_INLINE void set(const Geometry& geometry, T r, T chi, Place<T>& place) {
    set_radius(geometry, r, place);
    place.cos = chi;
  }
  static BK_INLINE Status find(const Geometry& geometry, double r, double chi,
                               Place<double>& place) {
    if (bits(chi) << 1 > bits(kLargest) << 1) return Status::kBadPoint;
    place.cos = chi;
    if (!is_ordinary_radius(geometry, r)) return locate_radius(geometry, r, place);
    set_radius(geometry, r, place);
    return Status::kOk;
  }
};

}  // namespace beyondkerr::BK_ISA
