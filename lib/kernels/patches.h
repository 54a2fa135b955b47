// Four functions as low polynomials on patches of (x, chi), x = r_+ / r: 13 or 50 cache lines
// for a point, where the double sum takes thousands of terms. lib/spacetime/patch_builder.cc makes
// them.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "lib/math/inlining.h"

namespace beyondkerr {

// The four functions for the even power of a pair, then for the odd.
constexpr int kLineWidth = 8;
struct alignas(64) Line : std::array<double, kLineWidth> {};

// Not a vector, which would first fill a megabyte with zeros.
using Lines = std::unique_ptr<Line[]>;  // NOLINT(modernize-avoid-c-arrays)

// Patches are made in the hierarchical basis 1, v, T_2(v) - T_0, T_3(v) - T_1(v), ...
// [k][i] is the coefficient of t^i in the k-th of these, where v = slope t + offset.
template <int Terms>
constexpr std::array<std::array<double, Terms>, Terms> monomials(double slope, double offset) {
  std::array<std::array<double, Terms>, Terms> t = {{{1}, {offset, slope}}};
  for (int k = 2; k < Terms; ++k) {
    for (int i = 0; i <= k; ++i) {
      t[k][i] = 2 * (offset * t[k - 1][i] + (i > 0 ? slope * t[k - 1][i - 1] : 0)) - t[k - 2][i];
    }
  }
  for (int k = Terms - 1; k >= 2; --k) {
    for (int i = 0; i < Terms; ++i) t[k][i] -= t[k - 2][i];
  }
  return t;
}

// Powers of the local polar variable w in [-1, 1] go in pairs, w^2q and w^(2q+1). Pair q has the
// local radial variable u in [0, 1] to the q-th degree: the shape of a serendipity finite element.
template <int... Degrees>
struct PatchShape {
  static constexpr int kPairs = sizeof...(Degrees);
  static constexpr std::array<int, kPairs> kRadialDegree = {Degrees...};
  static constexpr int kRadialTerms = kRadialDegree[0] + 1;
  static constexpr int kPolarTerms = 2 * kPairs;
  static constexpr int kLines = (... + (Degrees + 1));

  // The last pair that has each power of u.
  static constexpr std::array<int, kRadialTerms> kLastPair = [] {
    std::array<int, kRadialTerms> last{};
    for (int q = 0; q < kPairs; ++q) {
      for (int i = 0; i <= kRadialDegree[q]; ++i) last[i] = q;
    }
    return last;
  }();

  // [q][i] is the line of pair q's term in u^i. They lie in the order that Horner's rule reads
  // them, so that the processor can fetch ahead.
  static constexpr auto kLineOf = [] {
    std::array<std::array<int, kRadialTerms>, kPairs> line{};
    int next = 0;
    for (int i = kRadialTerms - 1; i >= 0; --i) {
      for (int q = kLastPair[i]; q >= 0; --q) line[q][i] = next++;
    }
    return line;
  }();

  static constexpr auto kPolarPowers = monomials<kPolarTerms>(1, 0);

  // In the radius the first two are 1 - u and u, whose coefficients are the values on the edges.
  static constexpr auto kRadialPowers = [] {
    auto powers = monomials<kRadialTerms>(2, -1);
    powers[0] = {1, -1};
    powers[1] = {0, 1};
    return powers;
  }();
};

// One reaches round-off, and the other takes a quarter of the work. That has too few terms to tell
// its error by, so the next ones are summed too when it is made.
struct FineShape : PatchShape<12, 10, 8, 6, 4, 2, 1> {
  using Summed = PatchShape;
};
struct CoarseShape : PatchShape<5, 3, 2> {
  using Summed = PatchShape<6, 4, 3, 1>;
};

struct Band {
  double left;  // in x
  double over_width;
};

// The means over chi of the first two functions on a band, in powers of u.
using BandMeans = std::array<std::array<double, 2>, FineShape::kRadialTerms>;

struct PatchGrid {
  static constexpr int kSteps = 4096;  // bands end on multiples of 1 / kSteps

  std::array<std::uint8_t, kSteps + 1> band_of_step{};
  std::vector<Band> bands;
  std::vector<BandMeans> means;

  [[nodiscard]] BK_INLINE int band_at(double x) const {
    const int step = static_cast<int>(x * kSteps);
    return band_of_step[step < kSteps ? step : kSteps];
  }

  // Polar patch k is centred on chi = k / polar_density, so one lies across the equator.
  double polar_density = 0;
  int equator = 0;  // that patch's place in a band
  int per_band = 0;
  bool mirrored = true;  // only the north is stored

  bool is_coarse = false;
  int patch_lines = FineShape::kLines;

  Lines lines;

  [[nodiscard]] BK_INLINE Line* patch(int band, int column) const {
    return &lines[(band * per_band + equator + column) * patch_lines];
  }
  [[nodiscard]] std::size_t line_count() const { return bands.size() * per_band * patch_lines; }
  [[nodiscard]] std::size_t bytes() const { return sizeof(Line) * line_count(); }
};

}  // namespace beyondkerr
