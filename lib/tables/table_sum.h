// Fixing the spin: a table summed over m.
#pragma once

#include "lib/tables/row_sum.h"
#include "lib/tables/series.h"
#include "lib/tables/table.h"

namespace beyondkerr {

class TableAtSpin {
 public:
  // Terms below `cut` times the largest are left out. With no cut, every digit is kept.
  TableAtSpin(const Table& table, double spin, double cut = 0, RowSum row_sum = nullptr);

  [[nodiscard]] double mass_shift() const;

  // Adds zeta times consecutive functions to a series. Count is 4 for H1...H4, and 1 for the
  // scalar.
  template <int Count>
  void add(double zeta, Series<Count>& sum, int most_columns = kMostPolarTerms) const;

 private:
  const Table& table_;
  RowSum row_sum_;
  double spin_, cut_;
  std::vector<double> weights_;  // as spin_weights gives them, after some zeros
};

// A list over m of a table, such as its mass shift's, summed at one spin without its unit. It does
// not allocate.
double sum_in_spin(const Table& table, Coefficients terms, double spin);

}  // namespace beyondkerr
