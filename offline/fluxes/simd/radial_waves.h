// The radial half of a mode. With P = Delta R', the equation is Delta P' = -(K^2 - lambda Delta) R.
#pragma once

#include "lib/kernels/simd/vectors.h"

namespace beyondkerr::BK_ISA {

struct WideComplex {
  Wide re, im;
};

BK_INLINE WideComplex operator+(WideComplex x, WideComplex y) { return {x.re + y.re, x.im + y.im}; }
BK_INLINE WideComplex operator-(WideComplex x, WideComplex y) { return {x.re - y.re, x.im - y.im}; }
BK_INLINE WideComplex operator*(Wide x, WideComplex y) { return {x * y.re, x * y.im}; }
BK_INLINE WideComplex operator*(WideComplex x, WideComplex y) {
  return {mul_add(x.re, y.re, -x.im * y.im), mul_add(x.re, y.im, x.im * y.re)};
}
BK_INLINE WideComplex times_i(WideComplex x) { return {-x.im, x.re}; }
BK_INLINE Wide norm(WideComplex x) { return mul_add(x.re, x.re, x.im * x.im); }
BK_INLINE Wide size_of(WideComplex x) { return magnitude(x.re) + magnitude(x.im); }

struct RadialEquation {
  [[nodiscard]] BK_INLINE Wide delta(Wide r) const { return (r - horizon) * (r - horizon + gap); }
  [[nodiscard]] BK_INLINE Wide k(Wide r) const { return mul_add(omega * r, r, k0); }

  // A bound on how fast R turns or grows.
  [[nodiscard]] BK_INLINE Wide wavenumber(Wide r) const {
    return square_root(larger(k(r) * k(r), magnitude(lambda) * delta(r))) / delta(r);
  }

  // How far a Taylor series about r holds, to about 1e-8.
  [[nodiscard]] BK_INLINE Wide reach(Wide r) const {
    return (r - horizon) / (2.2 + wavenumber(r) * (r - horizon) * (1 / 4.5));
  }

  double horizon, gap;  // r+, and r+ - r-
  Wide omega, k0, lambda;
};

struct Wave {
  WideComplex r, p;
};

constexpr int kTaylorTerms = 24;

// The two real solutions with (R, P) = (1, 0) and (0, 1) at `centre`, for r = centre + half s.
struct TaylorStep {
  BK_INLINE void expand(const RadialEquation& equation, Wide centre, Wide half) {
    const Wide delta = equation.delta(centre);
    const Wide scale = half / delta;
    const Wide d1 = 2 * (centre - 1) * scale;
    const Wide d2 = half * scale;
    const std::array<Wide, 3> k = {equation.k(centre), 2 * equation.omega * centre * half,
                                   equation.omega * half * half};
    const Wide barrier = equation.lambda * delta;
    const std::array<Wide, 5> v = {scale * (barrier - k[0] * k[0]),
                                   scale * (barrier * d1 - 2 * k[0] * k[1]),
                                   scale * (barrier * d2 - 2 * k[0] * k[2] - k[1] * k[1]),
                                   -2 * scale * k[1] * k[2], -scale * k[2] * k[2]};
    struct Tail {
      Wide p, dr, dr_before, dp, dp_before;  // the last terms of P, and of the slopes in s
      std::array<Wide, 2> r_sum, p_sum;      // over even and odd powers
    };
    std::array<Tail, 2> tails{};
    terms[0][0] = tails[0].r_sum[0] = tails[1].p = tails[1].p_sum[0] = splat<Wide>(1);
    terms[1][0] = Wide{};
    _Pragma("GCC unroll 24") for (int n = 1; n < kTaylorTerms; ++n) {
      BK_UNROLL for (int i = 0; i < 2; ++i) {
        Tail& tail = tails[i];
        Wide dp = -d2 * tail.dp_before;
        BK_UNROLL for (int back = 4; back >= 0; --back) {
          if (back < n) dp = mul_add(v[back], terms[i][n - 1 - back], dp);
        }
        dp = mul_add(-d1, tail.dp, dp);
        const Wide dr = mul_add(scale, tail.p, mul_add(-d1, tail.dr, -d2 * tail.dr_before));
        tail.dr_before = tail.dr;
        tail.dp_before = tail.dp;
        tail.dr = dr;
        tail.dp = dp;
        tail.r_sum[n % 2] += terms[i][n] = dr * (1.0 / n);
        tail.p_sum[n % 2] += tail.p = dp * (1.0 / n);
      }
    }
    BK_UNROLL for (int i = 0; i < 2; ++i) {
      const auto& [r_even, r_odd] = tails[i].r_sum;
      const auto& [p_even, p_odd] = tails[i].p_sum;
      start.r[i] = r_even - r_odd;
      start.p[i] = p_even - p_odd;
      end.r[i] = r_even + r_odd;
      end.p[i] = p_even + p_odd;
    }
  }

  // Both solutions at s = -1 or 1. Their Wronskian is one.
  struct Edge {
    [[nodiscard]] BK_INLINE Wave from_centre(const Wave& w) const {
      return {r[0] * w.r + r[1] * w.p, p[0] * w.r + p[1] * w.p};
    }
    [[nodiscard]] BK_INLINE Wave to_centre(const Wave& w) const {
      return {p[1] * w.r - r[1] * w.p, r[0] * w.p - p[0] * w.r};
    }
    std::array<Wide, 2> r, p;
  };

  std::array<std::array<Wide, kTaylorTerms>, 2> terms;
  Edge start, end;
};

// A solution at one radius for each lane. It is kept near one, and its true value is wave / unit.
struct ScaledWave {
  Wide radius;
  Wave wave;
  Wide unit;
};

// Every lane takes its own steps.
inline void carry_to(const RadialEquation& equation, double target, ScaledWave& state) {
  TaylorStep step;
  while (any_lane(magnitude(target - state.radius) > 1e-14 * target)) {
    const Wide wanted = 0.5 * (target - state.radius);
    Wide half{};
    BK_UNROLL for (int pass = 0; pass < 2; ++pass) {
      const Wide reach = equation.reach(state.radius + half);
      half = larger(-reach, smaller(reach, wanted));
    }
    step.expand(equation, state.radius + half, half);
    const Wave wave = step.end.from_centre(step.start.to_centre(state.wave));
    const Wide scale = 1 / size_of(wave.r);
    state = {state.radius + 2 * half, {scale * wave.r, scale * wave.p}, scale * state.unit};
  }
}

// R_in = exp(-i int K / Delta) F, from Frobenius's series for F in r - r+.
inline ScaledWave ingoing_wave(const RadialEquation& equation, double furthest) {
  const Wide k0 = equation.k(splat<Wide>(equation.horizon));
  const Wide k1 = 2 * equation.horizon * equation.omega;
  const Wide x = smaller(equation.gap / (2.5 + magnitude(equation.lambda) / 25 + k1 / 2),
                         splat<Wide>(furthest - equation.horizon));
  WideComplex term = {splat<Wide>(1), {}};
  WideComplex before{};
  WideComplex sum = term;
  WideComplex slope{};
  for (int i = 0; i < kTaylorTerms; ++i) {
    const double n = i;
    const WideComplex divisor = {splat<Wide>(equation.gap * (n + 1)), 2 * k0};  // its conjugate
    const WideComplex own = {equation.lambda - n * (n + 1), (2 * n + 1) * k1};
    const WideComplex next = ((x / ((n + 1) * norm(divisor))) * divisor) *
                             (own * term + (2 * n * equation.omega * x) * times_i(before));
    before = term;
    term = next;
    sum = sum + term;
    slope = slope + splat<Wide>(n + 1) * term;
  }
  const Wide r = equation.horizon + x;
  return {r,
          {sum, (x + equation.gap) * slope - equation.k(r) * times_i(sum)},
          splat<Wide>(std::sqrt(2 * equation.horizon))};
}

// R_up = exp(i int K / Delta) F, from the asymptotic series for F in 1/r. That diverges in the end,
// so a lane stops once its terms are small, and starts further out if they never are.
inline ScaledWave outgoing_wave(const RadialEquation& equation, double nearest) {
  const double a2 = equation.horizon * (equation.horizon - equation.gap);
  Wide r = larger((12 + magnitude(equation.lambda) / 20) / equation.omega,
                  splat<Wide>(std::max(nearest, 4 * equation.horizon)));
  for (;;) {
    const Wide u = 1 / r;
    const Wide factor = -0.5 * u / equation.omega;
    std::array<WideComplex, 3> terms = {{{splat<Wide>(1), {}}}};  // the newest first
    WideComplex sum = terms[0];
    WideComplex slope = terms[0];
    Wide is_running = splat<Wide>(1);
    for (int i = 1; i <= 48 && (i % 4 != 1 || any_lane(is_running > 0)); ++i) {
      const double n = i;
      const WideComplex second = {2 * (n - 1) * (n - 1) * u, 2 * (n - 1) * u * equation.k0};
      const WideComplex next =
          (is_running * factor * (1 / n)) *
          times_i((n * (n - 1) - equation.lambda) * terms[0] +
                  (a2 * (n - 2) * (n - 1) * u * u) * terms[2] - second * terms[1]);
      terms = {next, terms[0], terms[1]};
      sum = sum + next;
      slope = slope + splat<Wide>(n + 1) * next;
      if (i % 4 == 0) is_running = norm(next) + norm(terms[1]) < 1e-17 ? Wide{} : is_running;
    }
    if (!any_lane(is_running > 0))
      return {r, {sum, equation.k(r) * times_i(sum) - (equation.delta(r) * u) * slope}, r};
    if (!(r[0] < 1e100)) return {r, {sum, sum}, r * std::numeric_limits<double>::quiet_NaN()};
    r *= 1 + 0.5 * is_running;
  }
}

}  // namespace beyondkerr::BK_ISA
