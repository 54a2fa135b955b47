// The double sum laid out for summing it at single points, as the observables do.
#pragma once

#include <span>

#include "lib/kernels/kernels.h"
#include "lib/tables/series.h"
#include "lib/tables/table.h"

namespace beyondkerr {

// Blocks of four columns, each cut below its last term.
class PackedSeries {
 public:
  PackedSeries() = default;
  explicit PackedSeries(const Series<4>& series);

  [[nodiscard]] bool empty() const { return heights_.empty(); }
  [[nodiscard]] std::size_t bytes() const { return terms_.capacity() * sizeof(Kernels::Quad); }

 private:
  friend class RadialSlice;

  Parity parity_ = Parity::kEven;
  std::vector<int> heights_;
  std::vector<Kernels::Quad> terms_;  // [block][n][column]
  const Kernels* kernels_ = &kPortableKernels;
};

// A series summed over n at one radius, so that each further chi there is cheap. It is measured
// from its value at infinity, x = 0, without cancellation.
class RadialSlice {
 public:
  // `order` is that of the derivatives in x; higher ones are given as zero. Columns from
  // `most_columns` on may be left out.
  RadialSlice(const PackedSeries& series, double x, int order, int most_columns = kMostPolarTerms);

  // Jets in (x, chi).
  template <int Order>
  [[nodiscard]] std::array<Jet<double, Order>, 4> at(double chi) const {
    std::array<Kernels::Quad, slot_count(Order)> slots;
    series_.kernels_->sum_columns[Order](columns(), parity(), sums_.data(), chi, slots.data());
    std::array<Jet<double, Order>, 4> jets;
    BK_UNROLL for (int i = 0; i < 4 * Jet<double, Order>::kSlots; ++i) jets[i % 4][i / 4] =
        slots[i / 4][i % 4];
    return jets;
  }

  // The same to first order at four chi at once, as [slot][function][chi].
  using AtFour = std::array<Kernels::Quad, std::size_t{4} * slot_count(1)>;
  [[nodiscard]] AtFour at_four(const Kernels::Quad& chi) const {
    AtFour results;
    series_.kernels_->sum_columns_at_four(columns(), parity(), sums_.data(), chi, results.data());
    return results;
  }

 private:
  [[nodiscard]] int columns() const { return 4 * static_cast<int>(heights_.size()); }
  [[nodiscard]] int parity() const { return static_cast<int>(series_.parity_); }

  const PackedSeries& series_;
  std::span<const int> heights_;
  std::array<Kernels::ColumnSums, kMostPolarTerms> sums_;
};

}  // namespace beyondkerr
