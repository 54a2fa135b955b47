#include "lib/expansion/packed_series.h"

#include <utility>

namespace beyondkerr {

PackedSeries::PackedSeries(const Series<4>& series)
    : parity_(series.parity), kernels_(&fastest_kernels()) {
  const auto term = [&](int n, int j) {
    return j < series.columns ? series.at(n, j) : Kernels::Quad{};
  };
  std::size_t count = 0;
  for (int first = 0; first < series.columns; first += 4) {
    int end = 4 * series.rows;
    while (end > 0 && term((end - 1) / 4, first + (end - 1) % 4) == Kernels::Quad{}) --end;
    count += std::size_t{4} * heights_.emplace_back((end + 3) / 4);
  }
  terms_.reserve(count);
  for (int block = 0; block < std::ssize(heights_); ++block) {
    for (int i = 0; i < 4 * heights_[block]; ++i) terms_.push_back(term(i / 4, 4 * block + i % 4));
  }
}

RadialSlice::RadialSlice(const PackedSeries& series, double x, int order, int most_columns)
    : series_(series),
      heights_(series.heights_.data(),
               std::min<std::size_t>(series.heights_.size(), (most_columns + 3) / 4)) {
  constexpr int kRowsAtOnce = 128;  // an even number of rows at a time, to spare the stack
  std::fill_n(sums_.begin(), columns(), Kernels::ColumnSums{});
  int rows = 0;
  for (const int height : heights_) rows = std::max(rows, height);

  // D_n = T_n(z) - T_n(-1) obeys D_(n+1) = 2 z D_n - D_(n-1) + 4 x (-1)^n, and D_(-1) = D_1.
  const double twice_z = 4 * x - 2;
  Kernels::Derivatives here = {0, 0, 0};
  Kernels::Derivatives below = {2 * x, 2, 0};
  std::array<Kernels::Derivatives, kRowsAtOnce> chebyshev;
  for (int first = 0; first < rows; first += kRowsAtOnce) {
    // A loop for each derivative, so that none waits for another.
    const auto climb = [&](int k, auto source) {
      double value = here[k];
      double last = below[k];
      double sign = 1;
      for (int n = 0; n < std::min(kRowsAtOnce, rows - first); ++n, sign = -sign) {
        chebyshev[n][k] = value;
        last = std::exchange(value, twice_z * value + (source(chebyshev[n], sign) - last));
      }
      here[k] = value;
      below[k] = last;
    };
    climb(0, [&](const auto&, double sign) { return 4 * x * sign; });
    if (order > 0) climb(1, [](const auto& d, double sign) { return 4 * (d[0] + sign); });
    if (order > 1) climb(2, [](const auto& d, double) { return 8 * d[1]; });
    const Kernels::Quad* terms = series.terms_.data();
    Kernels::ColumnSums* sums = sums_.data();
    for (const int height : heights_) {
      if (height > first) {
        series.kernels_->sum_block[order](std::min(kRowsAtOnce, height - first), terms + 4 * first,
                                          chebyshev.data(), sums);
      }
      terms += 4 * height;
      sums += 4;
    }
  }
}

}  // namespace beyondkerr
