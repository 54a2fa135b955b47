#include "lib/expansion/expansion.h"

#include <algorithm>
#include <cmath>

#include "lib/math/kerr.h"

namespace beyondkerr {
namespace {

using Extended = long double;

std::vector<double> weights_at(const Table& table, double spin, double factor, int terms) {
  const Extended delta = extremality<Extended>(spin);
  const std::vector<Extended> exact = spin_weights(table, std::log(delta), std::sqrt(delta), terms);
  std::vector<double> weights(terms);
  for (int m = 0; m < terms; ++m) weights[m] = static_cast<double>(factor * exact[m]);
  return weights;
}

// Adds zeta times consecutive functions of a table to a series.
template <int Count>
void add_functions(const Table& table, Function first, double spin, double zeta,
                   Series<Count>& sum) {
  const double factor = sum.parity == Parity::kOdd ? zeta * spin : zeta;
  if (factor == 0) return;
  const std::vector<double> weights = weights_at(table, spin, 1, kMostSpinTerms);
  const Extent extent = table.extent(first, spin);
  sum.resize(std::max(sum.rows, extent.rows), std::max(sum.columns, extent.columns));
  for (int f = 0; f < Count; ++f) {
    const auto add = [&](int n, int j, Coefficients terms) {
      if (j >= extent.columns) return;
      const double coefficient = weighted_sum(terms, weights);
      if (std::abs(coefficient) > table.rounding * weights[0])
        sum.at(n, j)[f] += factor * coefficient;
    };
    for_each_mode(table.functions[first + f], add, extent.rows);
  }
}

// Divides by x = (1 + z) / 2, using 2 z T_n = T_(n+1) + T_(n-1). The remainder is rounding.
void divide_by_x(Series<1>& series) {
  for (int j = 0; j < series.columns; ++j) {
    double above = 0;
    double here = 0;
    for (int n = series.rows - 1; n >= 0; --n) {
      const double below = (4 * series.at(n, j)[0] - 2 * here - above) * (n == 1 ? 0.5 : 1);
      series.at(n, j)[0] = here;
      above = here;
      here = below;
    }
  }
}

}  // namespace

double Expansion::mass_mode_weight() const { return 2 * mass_shift / extremality(spin); }

double mass_shift(std::span<const Coupling> couplings, double spin) {
  double sum = 0;
  for (const Coupling& coupling : couplings) {
    for_each_mode(coupling.table->functions[kMassShift], [&](int, int, Coefficients terms) {
      const int count = static_cast<int>(terms.size());
      sum += weighted_sum(terms, weights_at(*coupling.table, spin, coupling.zeta, count));
    });
  }
  return sum;
}

Expansion expand(std::span<const Coupling> couplings, double spin) {
  Expansion expansion = {.spin = spin, .mass_shift = mass_shift(couplings, spin)};
  for (const auto& [table, zeta] : couplings) {
    add_functions(*table, kH1, spin, zeta,
                  table->parity == Parity::kOdd ? expansion.odd : expansion.even);
  }
  return expansion;
}

Series<1> reduced_profile(const Table& table, double spin) {
  Series<1> series = {table.parity_of(kScalar)};
  add_functions(table, kScalar, spin, 1, series);
  for (int power = 0; power <= static_cast<int>(series.parity); ++power) divide_by_x(series);
  return series;
}

}  // namespace beyondkerr
