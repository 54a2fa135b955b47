#include "lib/tables/table.h"

#include <cmath>

#include "lib/math/kerr.h"
#include "lib/tables/checksum.h"

namespace beyondkerr {
namespace {

// `fit` writes whole numbers, whose rounding adds up to a few units. Another author's unit may be
// far coarser than the terms, so nothing is dropped that the stated accuracy would notice.
double rounding_of(const Table& table) {
  constexpr double kFewUnits = 8;
  double largest = 0;
  for (const Function function : {kH1, kH2, kH3, kH4}) {
    for_each_mode(table.functions[function], [&](int, int, Coefficients terms) {
      for (const double term : terms) largest = std::max(largest, std::abs(term));
    });
  }
  return std::min(kFewUnits, 0.25 * table.accuracy * largest);
}

// Grows `extent` over the coefficients that stand out from the table's rounding at one spin.
void measure(const Table& table, Function function, double log_delta, Extent& extent) {
  const std::vector<double> weights = spin_weights(table, log_delta, 1.0);
  for_each_mode(table.functions[function], [&](int n, int j, Coefficients terms) {
    if (n < extent.rows && j < extent.columns) return;
    if (std::abs(weighted_sum(terms, weights)) <= table.rounding * table.unit) return;
    extent = {std::max(extent.rows, n + 1), std::max(extent.columns, j + 1)};
  });
}

}  // namespace

std::shared_ptr<const void> own_arrays(std::vector<std::vector<double>> flattened,
                                       std::span<Coefficients> views) {
  flattened.resize(views.size());
  for (auto& numbers : flattened) {
    if (numbers.empty()) numbers.push_back(0);
  }
  const auto owned = std::make_shared<const decltype(flattened)>(std::move(flattened));
  std::copy(owned->begin(), owned->end(), views.begin());
  return owned;
}

void Table::adopt(std::vector<std::vector<double>> flattened) {
  storage = own_arrays(std::move(flattened), functions);
  rounding = rounding_of(*this);
  for (const Coefficients& function : functions) {
    for_each_mode(function, [&](int, int, Coefficients terms) {
      spin_terms = std::max(spin_terms, static_cast<int>(terms.size()));
    });
  }

  // Each step is sampled at several spins, and inherits the extent of those below it.
  constexpr int kSamples = 2;
  std::array<Extent, 2> so_far{};
  for (int sample = 0; sample <= kSamples * kSpinSteps; ++sample) {
    const double log_delta = log_delta_min * sample / (kSamples * kSpinSteps);
    for (const Function function : {kH1, kH2, kH3, kH4, kScalar}) {
      measure(*this, function, log_delta, so_far[function == kScalar ? 1 : 0]);
    }
    extents[std::max(sample - 1, 0) / kSamples] = so_far;
  }
}

const Table::RowStarts& Table::row_starts() const {
  return *known_row_starts->get([&] {
    RowStarts starts;
    for (int f = 0; f < kFunctionCount; ++f) {
      const double* at = functions[f].data();
      for (int rows = static_cast<int>(*at++); rows > 0; --rows) {
        starts[f].push_back(at);
        for (int columns = static_cast<int>(*at++); columns > 0; --columns)
          at += 1 + static_cast<int>(*at);
      }
    }
    return starts;
  });
}

Extent Table::extent(Function function, double spin) const {
  const double step = kSpinSteps * std::log(extremality(spin)) / log_delta_min;
  return extents[static_cast<int>(std::clamp(step, 0.0, kSpinSteps - 1.0))]
                [function == kScalar ? 1 : 0];
}

std::string Table::multipole_checksum() const {
  Checksum sum;
  sum.add(multipoles);
  return sum.text();
}

std::string Table::checksum() const {
  Checksum sum;
  sum.add(std::array{static_cast<double>(parity), static_cast<double>(scalar_field), max_spin,
                     log_delta_min, unit});
  for (const Coefficients& numbers : functions) sum.add(numbers);
  return sum.text();
}

}  // namespace beyondkerr
