// Kerr's metric and its first derivatives in one plain loop, which the compiler vectorises.
#include <array>
#include <cmath>

#include "tests/bench/baselines.h"

namespace beyondkerr::bench {
namespace {

constexpr std::size_t kBatch = 1024;
using Columns = std::array<std::array<double, kBatch>, 15>;

#if defined(__x86_64__)
[[gnu::target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")]]
#endif
void fill(double a, const double* __restrict radii, const double* __restrict angles, Columns* __restrict to) {
  Columns& g = *to;
  for (std::size_t i = 0; i < kBatch; ++i) {
    const double r = radii[i];
    const double s = std::sin(angles[i]);
    const double c = std::sin(angles[i] + M_PI_2);  // a cosine would be joined into a scalar sincos
    const double sigma = r * r + a * a * c * c;
    const double over_sigma = 1 / sigma;
    const double over_delta = 1 / (r * r - 2 * r + a * a);
    const double f = 2 * r * over_sigma;
    const double ring = r * r + a * a + a * a * f * s * s;
    const double sigma_h = -2 * a * a * s * c;
    const double f_r = 2 * over_sigma * (1 - r * f);
    const double f_h = -f * sigma_h * over_sigma;
    const double drag_h = f_h * s * s + 2 * f * s * c;
    g[0][i] = f - 1;
    g[1][i] = sigma * over_delta;
    g[2][i] = sigma;
    g[3][i] = ring * s * s;
    g[4][i] = -a * f * s * s;
    g[5][i] = f_r;
    g[6][i] = (2 * r - sigma * over_delta * (2 * r - 2)) * over_delta;
    g[7][i] = 2 * r;
    g[8][i] = (2 * r + a * a * f_r * s * s) * s * s;
    g[9][i] = -a * f_r * s * s;
    g[10][i] = f_h;
    g[11][i] = sigma_h * over_delta;
    g[12][i] = sigma_h;
    g[13][i] = a * a * drag_h * s * s + 2 * ring * s * c;
    g[14][i] = -a * drag_h;
  }
}

}  // namespace

PointLoop vectorised_kerr(double spin) {
  return [spin](std::size_t count, const double* r, const double* theta) {
    static Columns out;
    for (std::size_t i = 0; i < count; i += kBatch) fill(spin, r + i, theta + i, &out);
    asm volatile("" : : "r"(&out) : "memory");
  };
}

}  // namespace beyondkerr::bench
