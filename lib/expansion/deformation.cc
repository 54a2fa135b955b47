#include "lib/expansion/deformation.h"

#include "lib/math/kerr.h"
#include "lib/math/polynomials.h"

namespace beyondkerr {
namespace {

constexpr double kStepsPerRapidity = 24;

// The largest |H~| of one function on a grid that is densest at the horizon.
double largest_on_grid(const Table& table, Function function, double spin) {
  constexpr int kRadii = 12;
  constexpr int kAngles = 25;
  std::array<double, kMostSpinTerms> weights;
  fill_chebyshev(1 - 2 * std::log(extremality(spin)) / table.log_delta_min,
                 std::span(weights).first(table.spin_terms));
  const Extent extent = table.extent(function, spin);
  std::array<std::array<double, kAngles>, kRadii> values{};
  std::array<double, kAngles> row{};
  std::array<std::array<double, 2>, kAngles> legendre{};  // P_(l-1) and P_l
  int last_row = 0;
  const auto finish_row = [&] {
    for (int i = 0; i < kRadii; ++i) {
      const double chebyshev =
          std::cos(last_row * std::acos(1 - 2 * std::pow(i / (kRadii - 1.0), 1.5)));
      for (int k = 0; k < kAngles; ++k) values[i][k] += chebyshev * row[k];
    }
    row.fill(0);
  };
  const auto raise = [&](int l) {
    for (int k = 0; k < kAngles; ++k) {
      const auto [below, here] = legendre[k];
      legendre[k] = {here, ((2 * l - 1) * (k / (kAngles - 1.0)) * here - (l - 1) * below) / l};
    }
  };
  const int parity = table.parity == Parity::kOdd ? 1 : 0;
  const auto add = [&](int n, int j, Coefficients terms) {
    if (j >= extent.columns) return;
    if (j == 0) {
      finish_row();
      last_row = n;
      legendre.fill({0, 1});
    }
    for (int l = std::max(1, 2 * j + parity - 1); l <= 2 * j + parity; ++l) raise(l);
    const double coefficient = weighted_sum(terms, weights);
    for (int k = 0; k < kAngles; ++k) row[k] += coefficient * legendre[k][1];
  };
  for_each_mode(table.functions[function], add, extent.rows);
  finish_row();
  double largest = 0;
  for (const auto& ring : values) {
    for (const double value : ring) largest = std::max(largest, std::abs(value));
  }
  return largest * table.unit * (parity == 1 ? spin : 1) / std::sqrt(extremality(spin));
}

// Each is measured when it is first needed.
double per_unit_zeta(const Table& table, int step) {
  std::atomic<double>& known = (*table.deformations)[step];
  double size = known.load(std::memory_order_relaxed);
  if (size > 0) return size;
  const double spin = std::min(std::tanh(step / kStepsPerRapidity), table.max_spin);
  size = 1e-300;
  for (const Function function : {kH1, kH2, kH3, kH4})
    size = std::max(size, largest_on_grid(table, function, spin));
  known.store(size, std::memory_order_relaxed);
  return size;
}

}  // namespace

double rough_deformation(std::span<const Coupling> couplings, double spin) {
  const double place = std::min(kStepsPerRapidity * std::atanh(std::clamp(spin, 0.0, 0.9999)),
                                Table::kDeformationSteps - 2.0);
  const int step = static_cast<int>(place);
  double sum = 0;
  for (const auto& [table, zeta] : couplings) {
    sum += std::abs(zeta) *
           std::lerp(per_unit_zeta(*table, step), per_unit_zeta(*table, step + 1), place - step);
  }
  return sum;
}

}  // namespace beyondkerr
