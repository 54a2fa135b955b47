#include "tests/bench/baselines.h"

#include <GyotoKerrBL.h>

#include <array>
#include <cmath>
#include <memory>
#include <vector>

namespace beyondkerr::bench {
namespace {

template <class T>
void keep(const T& value) {
  asm volatile("" : : "r"(&value) : "memory");
}

// Twelve independent chains hide the latency. This file is compiled with contraction on.
template <class Vector>
[[gnu::always_inline]] inline void chains(std::size_t pairs) {
  std::array<Vector, 12> sums{};
  Vector factor = Vector{} + 0.5;
  keep(sums);
  keep(factor);
  for (std::size_t done = 0; done < pairs; done += sizeof sums / sizeof(double)) {
#pragma GCC unroll 12
    for (Vector& sum : sums) sum = sum * factor + factor;
  }
  keep(sums);
}

using Two = double __attribute__((vector_size(16)));
using Four = double __attribute__((vector_size(32)));
using Eight = double __attribute__((vector_size(64)));

#if defined(__x86_64__)
[[gnu::target("avx2,fma")]] void avx2_chains(std::size_t pairs) { chains<Four>(pairs); }
[[gnu::target("avx512f")]] void avx512_chains(std::size_t pairs) { chains<Eight>(pairs); }
#endif

}  // namespace

void multiply_add([[maybe_unused]] const std::string& instruction_set, std::size_t pairs) {
#if defined(__x86_64__)
  if (instruction_set == "avx512") return avx512_chains(pairs);
  if (instruction_set == "avx2") return avx2_chains(pairs);
#endif
  chains<Two>(pairs);
}

PointLoop gyoto_kerr(double spin) {
  const auto kerr = std::make_shared<Gyoto::Metric::KerrBL>();
  kerr->spin(spin);
  return [kerr](std::size_t count, const double* r, const double* theta) {
    double gamma[4][4][4];  // NOLINT(modernize-avoid-c-arrays): Gyoto's signature
    for (std::size_t i = 0; i < count; ++i) {
      const std::array<double, 4> position = {0, r[i], theta[i], 0};
      kerr->christoffel(gamma, position.data());
    }
  };
}

PointLoop dense_double_sum() {
  constexpr int kTerms = 46;
  // The time does not depend on the coefficients' values.
  return [c = std::vector<double>(std::size_t{4} * kTerms * kTerms, 1e-3)](
             std::size_t count, const double* r, const double* theta) {
    for (std::size_t i = 0; i < count; ++i) {
      const double z = 2 / r[i] - 1;
      const double chi = std::cos(theta[i]);
      std::array<double, kTerms> t = {1, z};
      std::array<double, kTerms> dt = {0, 1};
      std::array<double, kTerms> p = {1, chi};
      std::array<double, kTerms> dp = {0, 1};
      for (int n = 2; n < kTerms; ++n) {
        t[n] = 2 * z * t[n - 1] - t[n - 2];
        dt[n] = 2 * t[n - 1] + 2 * z * dt[n - 1] - dt[n - 2];
        p[n] = ((2 * n - 1) * chi * p[n - 1] - (n - 1) * p[n - 2]) / n;
        dp[n] = dp[n - 2] + (2 * n - 1) * p[n - 1];
      }
      for (int f = 0; f < 4; ++f) {
        double h = 0;
        double h_z = 0;
        double h_chi = 0;
        for (int n = 0; n < kTerms; ++n) {
          for (int l = 0; l < kTerms; ++l) {
            const double coefficient = c[(f * kTerms + n) * kTerms + l];
            h += coefficient * t[n] * p[l];
            h_z += coefficient * dt[n] * p[l];
            h_chi += coefficient * t[n] * dp[l];
          }
        }
        keep(h + h_z + h_chi);
      }
    }
  };
}

}  // namespace beyondkerr::bench
