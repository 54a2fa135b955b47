#include "lib/tables/table.h"

#include <cmath>
#include <numbers>

#include "lib/math/kerr.h"
#include "lib/tables/checksum.h"
#include "lib/tables/family_table.h"
#include "lib/tables/table_sum.h"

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

constexpr double kStepsPerRapidity = 24;
constexpr double kFastestStep = 0.9999;

// The largest |H~| on a grid that is densest at the horizon.
double largest_on_grid(const Table& table, double spin) {
  std::array<double, 12> x{};
  std::array<double, 25> chi{};
  for (int i = 0; i < std::ssize(x); ++i) x[i] = 1 - std::pow(i / (x.size() - 1.0), 1.5);
  for (int k = 0; k < std::ssize(chi); ++k) chi[k] = k / (chi.size() - 1.0);
  Series<4> h = {table.parity};
  TableAtSpin(table, spin, 1e-6).add(1, h);
  double largest = 1e-300;
  for (const auto& values : values_on_grid(h, x, chi)) {
    for (const double value : values) largest = std::max(largest, std::abs(value));
  }
  return largest;
}

// At infinity z = 2 x - 1 = -1, where T_n = (-1)^n, with the slope -n^2 T_n and the curvature
// n^2 (n^2 - 1) T_n / 3.
std::vector<double> scalar_moment_of(const Table& table) {
  std::vector<double> moment;
  for_each_mode(table.functions[kScalar], [&](int n, int j, Coefficients terms) {
    if (j > 0) return;
    const double square = (n % 2 == 0 ? 1.0 : -1.0) * n * n;
    const double weight = table.scalar_field == 0 ? -2 * square : 2 * square * (n * n - 1) / 3;
    moment.resize(std::max(moment.size(), terms.size()));
    for (std::size_t m = 0; m < terms.size(); ++m) moment[m] += weight * table.unit * terms[m];
  });
  return moment;
}

}  // namespace

void keep(std::vector<std::vector<double>> arrays, std::span<Coefficients> views,
          Storage& storage) {
  const auto owned =
      std::make_shared<const std::pair<decltype(arrays), Storage>>(std::move(arrays), storage);
  std::copy(owned->first.begin(), owned->first.end(), views.begin());
  storage = owned;
}

void own_arrays(std::vector<std::vector<double>> flattened, std::span<Coefficients> views,
                Storage& storage) {
  flattened.resize(views.size());
  for (auto& numbers : flattened) {
    if (numbers.empty()) numbers.push_back(0);
  }
  keep(std::move(flattened), views, storage);
}

void Table::index_rows() {
  std::vector<std::vector<double>> starts(kFunctionCount);
  for (int f = 0; f < kFunctionCount; ++f) {
    for (std::size_t at = 1; at < functions[f].size();) {
      starts[f].push_back(static_cast<double>(at));
      for (int columns = static_cast<int>(functions[f][at++]); columns > 0; --columns) {
        spin_terms = std::max(spin_terms, static_cast<int>(functions[f][at]));
        at += 1 + static_cast<std::size_t>(functions[f][at]);
      }
    }
  }
  keep(std::move(starts), row_starts, storage);
}

void Table::adopt(std::vector<std::vector<double>> flattened) {
  own_arrays(std::move(flattened), functions, storage);
  rounding = rounding_of(*this);
  index_rows();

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
  std::vector<double> sizes(2 + static_cast<int>(kStepsPerRapidity * std::atanh(kFastestStep)));
  for (int step = 0; step < std::ssize(sizes); ++step)
    sizes[step] = largest_on_grid(*this, std::min(std::tanh(step / kStepsPerRapidity), max_spin));
  keep({sizes}, {&deformations, 1}, storage);
  keep({scalar_moment_of(*this)}, {&scalar_moment, 1}, storage);
}

double Table::deformation(double spin) const {
  const double place = kStepsPerRapidity * std::atanh(std::clamp(spin, 0.0, kFastestStep));
  const auto step = static_cast<std::size_t>(place);
  return std::lerp(deformations[step], deformations[step + 1], place - std::floor(place));
}

double Table::largest_zeta(double spin) const {
  if (!exact) return HUGE_VAL;
  const Coefficients reach = first_list(exact->arrays[kReach]);
  const double share =
      std::asin(std::min(1.0, std::abs(spin) / exact->max_spin)) * (2 / std::numbers::pi);
  const double place = share * static_cast<double>(reach.size() - 1);
  const std::size_t step = std::min(static_cast<std::size_t>(place), reach.size() - 2);
  return std::lerp(reach[step], reach[step + 1], place - static_cast<double>(step));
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
