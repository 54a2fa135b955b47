// K's coefficients come from Gauss quadrature, in extended precision so that the small ones are
// not lost in rounding.
#include <cmath>

#include "lib/expansion/expansion.h"
#include "lib/math/mass_mode.h"

namespace beyondkerr {
namespace {

using Extended = long double;
using Quad = std::array<Extended, 4>;

// Enough for 1e-19 at any spin; the ring Sigma = 0 sets the rate.
constexpr int kRows = 32;
constexpr int kColumns = 26;

struct Quadrature {
  Quadrature() {
    const auto& nodes = gauss_legendre<Extended, 2 * kColumns>();
    for (int node = 0; node < kColumns; ++node) {
      chi[node] = nodes[node].x;
      auto p = PolynomialLadder<Extended>::legendre(chi[node]);
      for (int j = 0; j < kColumns; ++j, p.step(), p.step()) {
        polar[j][node] = (4 * j + 1) * nodes[node].weight * p[0];
      }
    }
    for (int node = 0; node < kRows / 2; ++node) {
      z[node] = std::cos(std::numbers::pi_v<Extended> * (node + 0.5) / kRows);
      auto t = PolynomialLadder<Extended>::chebyshev(z[node]);
      for (int n = 0; n < kRows; ++n, t.step()) radial[n][node] = (n == 0 ? 1 : 2) * t[0] / kRows;
    }
  }

  // The positive nodes, and the weights that project on each polynomial.
  std::array<Extended, kRows / 2> z{};
  std::array<Extended, kColumns> chi{};
  std::array<std::array<Extended, kRows / 2>, kRows> radial{};
  std::array<std::array<Extended, kColumns>, kColumns> polar{};
};

template <std::size_t Count>
Quad project(const std::array<Extended, Count>& weights, const std::array<Quad, Count>& values) {
  Quad sum{};
  for (std::size_t i = 0; i < Count; ++i) {
    BK_UNROLL for (int f = 0; f < 4; ++f) sum[f] += weights[i] * values[i][f];
  }
  return sum;
}

}  // namespace

Series<4> published_even_series(const Expansion& expansion) {
  Series<4> series = expansion.even;
  if (expansion.mass_shift == 0) return series;
  static const Quadrature kRule;
  const Extended a = expansion.spin;
  const Extended over_horizon = 1 / outer_horizon(a);

  // At lower spins K ends sooner, and what would follow is only rounding.
  const double log_rho =
      std::asinh(1 / std::max(std::abs(static_cast<double>(a * over_horizon)), 1e-9));
  const int rows = std::min(kRows, 4 + static_cast<int>(44 / (log_rho + 0.6)));
  const int columns = std::min(kColumns, 2 + static_cast<int>(22 / log_rho));
  series.resize(std::max(series.rows, rows), std::max(series.columns, columns));

  // By the parity of n, then j, then the radial node.
  std::vector<std::array<Quad, kRows / 2>> folded(std::size_t{2} * kColumns);
  for (int i = 0; i < kRows / 2; ++i) {
    std::array<std::array<Quad, kColumns>, 2> values{};
    for (int node = 0; node < kColumns; ++node) {
      const Quad inner = mass_mode(a, (1 + kRule.z[i]) / 2 * over_horizon, kRule.chi[node]);
      const Quad outer = mass_mode(a, (1 - kRule.z[i]) / 2 * over_horizon, kRule.chi[node]);
      for (int f = 0; f < 4; ++f) {
        values[0][node][f] = inner[f] + outer[f];
        values[1][node][f] = inner[f] - outer[f];
      }
    }
    for (int odd = 0; odd < 2; ++odd) {
      for (int j = 0; j < columns; ++j)
        folded[odd * kColumns + j][i] = project(kRule.polar[j], values[odd]);
    }
  }
  const Extended c = expansion.mass_mode_weight();
  for (int n = 0; n < rows; ++n) {
    for (int j = 0; j < columns; ++j) {
      const Quad k = project(kRule.radial[n], folded[n % 2 * kColumns + j]);
      for (int f = 0; f < 4; ++f)
        series.at(n, j)[f] = static_cast<double>(series.at(n, j)[f] + c * k[f]);
    }
  }
  return series;
}

}  // namespace beyondkerr
