#include "lib/binaries/waveform_factor.h"

#include <cstring>
#include <numbers>

namespace beyondkerr {
namespace {

// A sampler wants this for every frequency of every waveform, and libm's cube root, sine and cosine
// would take as long as the waveform itself. Eight lanes hide each other's latency.
constexpr int kLanes = 8;
using Lanes = double __attribute__((vector_size(8 * kLanes)));

// x^(-1/3). A third of a double's bits is within 4% of it, and Newton's method doubles the digits.
BK_INLINE Lanes inverse_cube_root(const Lanes& x) {
  std::array<std::uint64_t, kLanes> bits;
  std::memcpy(&bits, &x, sizeof x);
  for (std::uint64_t& one : bits) one = 0x553EF0FF289DD796 - one / 3;
  Lanes y;
  std::memcpy(&y, &bits, sizeof y);
  BK_UNROLL for (int step = 0; step < 4; ++step) y += y * (1.0 / 3) * (1 - (x * y) * (y * y));
  return y;
}

// delta Psi, and its slope in u.
BK_INLINE std::array<Lanes, 2> phase_at(const BinarySeries& b, const Lanes& u) {
  const Lanes w = inverse_cube_root(std::numbers::pi * u);  // 1 / v
  const Lanes v = std::numbers::pi * u * w * w;
  Lanes phase{};
  Lanes slope{};
  BK_UNROLL for (int k = 0; k < 7; ++k) {
    phase = (phase + b[k]) * w;
    slope = (slope + (k - 7) * b[k]) * w;
  }
  for (int i = 0; i < kLanes && b[7] != 0; ++i) phase[i] += b[7] * std::log(v[i]);
  return {phase + b[8] * v, (slope + b[7] + b[8] * v) * (std::numbers::pi / 3 * w * w * w)};
}

// The cosine and the sine, from Taylor's series of a quarter of the angle.
BK_INLINE std::array<Lanes, 2> turned_by(const Lanes& angle) {
  constexpr double kRounder = 0x1.8p52;
  const Lanes turns = angle * (0.5 / std::numbers::pi);
  const Lanes x = (turns - ((turns + kRounder) - kRounder)) * (0.5 * std::numbers::pi);
  Lanes cos = Lanes{} + 1;
  Lanes sin = cos;
  BK_UNROLL for (int n = 16; n > 0; n -= 2) {
    cos = 1 - cos * (x * x * (1.0 / (n * (n - 1))));
    sin = 1 - sin * (x * x * (1.0 / (n * (n + 1))));
  }
  sin *= x;
  BK_UNROLL for (int step = 0; step < 2; ++step) sin *=
      2 * std::exchange(cos, (cos - sin) * (cos + sin));
  return {cos, sin};
}

}  // namespace

void waveform_factors(const BinarySeries& terms, double per_frequency, double end,
                      std::span<const double> frequencies, double* factors) {
  const auto [last, last_slope] = phase_at(terms, Lanes{} + end);
  for (std::size_t first = 0; first < frequencies.size(); first += kLanes) {
    const std::size_t count = std::min<std::size_t>(kLanes, frequencies.size() - first);
    Lanes u = Lanes{} + end;
    Lanes slowed = u;
    std::array<bool, kLanes> is_live{};
    for (std::size_t i = 0; i < count; ++i) {
      const double own = std::abs(frequencies[first + i]) * per_frequency;
      is_live[i] = own != 0 && !(own >= 1.2 * end);
      if (!is_live[i]) continue;
      u[i] = slowed[i] = own;
      if (own <= 0.8 * end) continue;
      const double t = (own / end - 0.8) / 0.4;
      slowed[i] = end * (0.8 + 0.4 * (t - t * t * t * t * (2.5 + t * (t - 3))));
    }
    std::array<Lanes, 2> turn{};
    if (is_live != std::array<bool, kLanes>{}) {
      const auto [phase, slope] = phase_at(terms, slowed);
      turn = turned_by(phase + slope * (u - slowed) - last - last_slope * (u - end));
    }
    for (std::size_t i = 0; i < count; ++i) {
      factors[2 * (first + i)] = is_live[i] ? turn[0][i] : 1;
      factors[2 * (first + i) + 1] = !is_live[i]                  ? 0
                                     : frequencies[first + i] < 0 ? turn[1][i]
                                                                  : -turn[1][i];
    }
  }
}

}  // namespace beyondkerr
