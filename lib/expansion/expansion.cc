#include "lib/expansion/expansion.h"

#include <algorithm>
#include <cmath>

#include "lib/math/double_double.h"
#include "lib/math/kerr.h"
#include "lib/math/polynomials.h"
#include "lib/spacetime/series_algebra.h"

namespace beyondkerr {
namespace {

std::vector<double> weights_at(const Table& table, double spin) {
  const auto delta = extremality<DoubleDouble>(spin);
  const std::vector<DoubleDouble> exact =
      spin_weights(table, log(delta), sqrt(delta), table.spin_terms);
  return {exact.begin(), exact.end()};
}

// Adds zeta times consecutive functions of a table to a series.
template <int Count>
void add_functions(const Table& table, Function first, double spin, double zeta, Series<Count>& sum,
                   int most_columns = kMostPolarTerms) {
  const double factor = sum.parity == Parity::kOdd ? zeta * spin : zeta;
  if (factor == 0) return;
  const std::vector<double> weights = weights_at(table, spin);
  Extent extent = table.extent(first, spin);
  extent.columns = std::min(extent.columns, most_columns);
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

// A list over m, as far as its first four terms in a row that are all below `small`.
BK_INLINE double leading_sum(Coefficients terms, const std::vector<double>& weights, double small) {
  std::array<double, 2> sums{};
  std::size_t m = 0;
  for (; m + 4 <= terms.size(); m += 4) {
    const double* t = &terms[m];
    BK_UNROLL for (int k = 0; k < 2; ++k) sums[k] +=
        t[k] * weights[m + k] + t[2 + k] * weights[m + 2 + k];
    if ((std::abs(t[0]) + std::abs(t[2])) + (std::abs(t[1]) + std::abs(t[3])) < small)
      return sums[0] + sums[1];
  }
  for (; m < terms.size(); ++m) sums[0] += terms[m] * weights[m];
  return sums[0] + sums[1];
}

// As add_functions, without the terms below `cut` times the largest. The coefficients fall
// geometrically, so a row ends at its second small term, and a function at its third row of them.
template <int Count>
void add_large_terms(const Table& table, Function first, double spin, double zeta, double cut,
                     Series<Count>& sum) {
  const double factor = sum.parity == Parity::kOdd ? zeta * spin : zeta;
  if (factor == 0) return;
  const std::vector<double> weights = weights_at(table, spin);
  const Extent most = table.extent(first, spin);
  const auto starts = std::span(table.row_starts()).subspan(first);

  Series<Count> own;
  own.resize(most.rows, most.columns);
  Extent kept;
  double largest = 0;
  const double per_largest = 0.1 * cut / std::abs(factor * weights[0]);
  for (int n = 0; n < std::min(most.rows, kept.rows + 4); ++n) {
    for (int f = 0; f < Count; ++f) {
      if (n >= std::ssize(starts[f])) continue;
      const double* next = starts[f][n];
      const int columns = std::min(static_cast<int>(*next++), most.columns);
      const double negligible = per_largest * largest;
      for (int j = 0, small = 0; j < columns && (small < 2 || j < 4); ++j) {
        const Coefficients terms(next + 1, static_cast<std::size_t>(*next));
        next = terms.data() + terms.size();
        own.at(n, j)[f] = factor * leading_sum(terms, weights, negligible);
        const double size = std::abs(own.at(n, j)[f]);
        largest = std::max(largest, size);
        small = size > 0.1 * cut * largest ? 0 : small + 1;
        if (size > cut * largest) kept = {n + 1, std::max(kept.columns, j + 1)};
      }
    }
  }
  sum.resize(std::max(sum.rows, kept.rows), std::max(sum.columns, kept.columns));
  for (int n = 0; n < kept.rows; ++n) {
    for (int j = 0; j < kept.columns; ++j) {
      for (int f = 0; f < Count; ++f) sum.at(n, j)[f] += own.at(n, j)[f];
    }
  }
}

Series<1> without_fall_off(Series<1> profile) {
  for (int power = 0; power <= static_cast<int>(profile.parity); ++power)
    profile = over_x_less(0, std::move(profile));
  return profile;
}

}  // namespace

double Expansion::mass_mode_weight() const { return 2 * mass_shift / extremality(spin); }

double sum_in_spin(const Table& table, Coefficients terms, double spin) {
  const double delta = extremality(spin);
  return chebyshev_sum(terms, 1 - 2 * std::log(delta) / table.log_delta_min) / std::sqrt(delta);
}

double mass_shift(std::span<const Coupling> couplings, double spin) {
  double sum = 0;
  for (const Coupling& coupling : couplings) {
    const Table& table = *coupling.table;
    for_each_mode(table.functions[kMassShift], [&](int, int, Coefficients terms) {
      if (!terms.empty()) sum += coupling.zeta * (table.unit * sum_in_spin(table, terms, spin));
    });
  }
  return sum;
}

Expansion expand(std::span<const Coupling> couplings, double spin, double cut) {
  Expansion expansion = {.spin = spin, .cut = cut};
  for (const Coupling& coupling : couplings) {
    const auto [table, zeta] = coupling;
    // The published form multiplies this by 1 / delta, so it gets every digit.
    for_each_mode(table->functions[kMassShift], [&](int, int, Coefficients terms) {
      expansion.mass_shift +=
          coupling.zeta * weighted_sum(terms, weights_at(*coupling.table, spin));
    });
    Series<4>& sum = table->parity == Parity::kOdd ? expansion.odd : expansion.even;
    if (cut > 0)
      add_large_terms(*table, kH1, spin, zeta, cut, sum);
    else
      add_functions(*table, kH1, spin, zeta, sum);
  }
  return expansion;
}

Series<1> reduced_profile(const Table& table, double spin, int most_columns) {
  Series<1> series = {table.parity_of(kScalar)};
  add_functions(table, kScalar, spin, 1, series, most_columns);
  return without_fall_off(std::move(series));
}

Series<1> rough_profile(const Table& table, double spin, double cut) {
  Series<1> series = {table.parity_of(kScalar)};
  add_large_terms(table, kScalar, spin, 1, 1e-3 * cut, series);  // dividing by x magnifies the rest
  return trimmed(without_fall_off(std::move(series)), cut);
}

}  // namespace beyondkerr
