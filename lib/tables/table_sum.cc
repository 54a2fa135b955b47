#include "lib/tables/table_sum.h"

#include "lib/math/double_double.h"
#include "lib/math/kerr.h"

namespace beyondkerr {
namespace {

int portable_row_sum(const double* row, int columns, const double* weights, double small,
                     double* sums) {
  using Pair = double __attribute__((vector_size(16)));
  return sum_row<Pair>(row, columns, weights, small, sums);
}

}  // namespace

TableAtSpin::TableAtSpin(const Table& table, double spin, double cut, RowSum row_sum)
    : table_(table),
      row_sum_(row_sum != nullptr ? row_sum : portable_row_sum),
      spin_(spin),
      cut_(table.patterns ? std::max(cut, table.noise()) : cut),
      weights_(kChunk + table.spin_terms) {
  const auto set = [&](const auto& delta) {
    using std::log, std::sqrt;
    const auto found = spin_weights(table, log(delta), sqrt(delta), table.spin_terms);
    for (int m = 0; m < table.spin_terms; ++m) weights_[kChunk + m] = static_cast<double>(found[m]);
  };
  cut_ > 0 ? set(extremality(spin)) : set(extremality<DoubleDouble>(spin));
}

double TableAtSpin::mass_shift() const {
  return weighted_sum(first_list(table_.functions[kMassShift]),
                      std::span(weights_).subspan(kChunk));
}

// The coefficients fall geometrically, so with a cut a row ends at its second small term, and the
// functions at their fourth row of them.
template <int Count>
void TableAtSpin::add(double zeta, Series<Count>& sum, int most_columns) const {
  constexpr Function kFirst = Count == 1 ? kScalar : kH1;
  const double factor = sum.parity == Parity::kOdd ? zeta * spin_ : zeta;
  if (factor == 0) return;
  const double* weights = &weights_[kChunk];
  const double rounding = table_.rounding * weights[0];
  Extent most = table_.extent(kFirst, spin_);
  most.columns = std::min(most.columns, most_columns);

  const int width = most.columns;
  // NOLINTNEXTLINE(*-c-arrays): a vector would zero it
  const std::unique_ptr<double[]> own(new double[Count * most.rows * width + 1]);
  std::vector<int> lengths(Count * most.rows);
  std::vector<double> padded;
  Extent kept = cut_ > 0 ? Extent() : most;
  double largest = 0;
  for (int n = 0; n < std::min(most.rows, kept.rows + 4); ++n) {
    for (int f = 0; f < Count; ++f) {
      const Coefficients starts = table_.row_starts[kFirst + f];
      if (n >= std::ssize(starts)) continue;
      const Coefficients all = table_.functions[kFirst + f];
      const double* row = all.data() + static_cast<std::size_t>(starts[n]);
      if (starts[n] < kChunk) {
        padded.assign(kChunk, 0);
        padded.insert(
            padded.end(), row,
            all.data() + (n + 1 < std::ssize(starts) ? static_cast<std::size_t>(starts[n + 1])
                                                     : all.size()));
        row = &padded[kChunk];
      }
      double* terms = &own[(n * Count + f) * width];
      int end = lengths[n * Count + f] = row_sum_(row + 1, std::min(static_cast<int>(*row), width),
                                                  weights, 0.2 * cut_ * largest, terms);
      if (cut_ == 0) continue;
      for (int j = 0; j < std::min(end, 4); ++j) largest = std::max(largest, std::abs(terms[j]));
      while (end > 0 && std::abs(terms[end - 1]) <= cut_ * largest) --end;
      if (end > 0) kept = {n + 1, std::max(kept.columns, end)};
    }
  }
  sum.resize(std::max(sum.rows, kept.rows), std::max(sum.columns, kept.columns));
  for (int i = 0; i < Count * kept.rows; ++i) {
    auto* to = sum.terms.data() + i / Count * sum.columns;
    for (int j = 0, end = std::min(lengths[i], kept.columns); j < end; ++j) {
      const double term = own[i * width + j];
      to[j][i % Count] += factor * term * static_cast<double>(std::abs(term) > rounding);
    }
  }
}

template void TableAtSpin::add(double, Series<1>&, int) const;
template void TableAtSpin::add(double, Series<4>&, int) const;

double sum_in_spin(const Table& table, Coefficients terms, double spin) {
  const double delta = extremality(spin);
  const double t = 1 - 2 * std::log(delta) / table.log_delta_min;
  double sum = table.patterns ? 0 : chebyshev_sum(terms, t);
  for (std::size_t p = 0; table.patterns && p < terms.size(); ++p) {
    const double* pattern = &(*table.patterns)[p * Table::kPatternTerms];
    sum += terms[p] * chebyshev_sum({pattern, pattern + Table::kPatternTerms}, t);
  }
  return sum / std::sqrt(delta);
}

}  // namespace beyondkerr
