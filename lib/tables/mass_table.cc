#include "lib/tables/mass_table.h"

#include "lib/tables/checksum.h"
#include "lib/tables/require.h"

namespace beyondkerr {

void MassTable::adopt(std::vector<std::vector<double>> own_functions,
                      std::vector<std::vector<double>> own_arrays) {
  beyondkerr::own_arrays(std::move(own_arrays), arrays, storage);
  const std::size_t count = first_list(arrays[kPatternUnits]).size();
  require(count >= 2 && arrays[kPatterns][0] == static_cast<double>(count),
          "there must be at least two patterns, and a unit for each");
  for_each_mode(arrays[kPatterns], [](int, int m, Coefficients terms) {
    require(m < kPatternTerms && terms.size() <= kMostMassTerms,
            "a pattern has more than the limit of 32 terms in the spin, or 64 in the mass");
  });
  std::array<Extent, 2> whole{};
  for (int f = 0; f < kFunctionCount; ++f) {
    std::vector<double>& numbers = own_functions[f];
    Extent& extent = whole[f == kScalar ? 1 : 0];
    for_each_mode(numbers, [&](int n, int j, Coefficients terms) {
      require(terms.size() <= count, "a list is longer than there are patterns");
      extent = {std::max(extent.rows, n + 1), std::max(extent.columns, j + 1)};
      for (const double& term : terms) numbers[&term - numbers.data()] /= fineness(n, j);
    });
  }
  extents.fill(whole);
  beyondkerr::own_arrays(std::move(own_functions), functions, storage);
  index_rows();
}

Table MassTable::at(double mass) const {
  if (!(kLimitSlack * mass >= least_mass && mass <= kLimitSlack * most_mass)) {
    const bool is_near_zero = least_mass <= 0.01;
    throw Error(Status::kBadArgument,
                "the scalar mass " + to_text(mass) + " is outside the table of " + sector +
                    ", which has " + to_text(least_mass) + " <= mu M <= " + to_text(most_mass) +
                    (is_near_zero ? ". Below that range use zero, which is within about 2%" : ""));
  }
  std::array<double, kMostMassTerms> weights{};
  const double span = std::log(most_mass / least_mass);
  fill_chebyshev(span > 0 ? 2 * std::log(mass / least_mass) / span - 1 : 0, weights);
  const Coefficients units = first_list(arrays[kPatternUnits]);
  std::vector<double> mixed(units.size() * kPatternTerms);
  for_each_mode(arrays[kPatterns], [&](int p, int m, Coefficients terms) {
    mixed[p * kPatternTerms + m] = units[p] * weighted_sum(terms, weights);
  });
  Table table = static_cast<const Table&>(*this);
  table.scalar_mass = mass;
  table.patterns = std::make_shared<const std::vector<double>>(std::move(mixed));
  return table;
}

std::string MassTable::checksum() const {
  Checksum sum;
  sum.add(std::array{static_cast<double>(parity), static_cast<double>(scalar_field), max_spin,
                     log_delta_min, unit, least_mass, most_mass});
  for (const Coefficients& numbers : functions) sum.add(numbers);
  for (const Coefficients& numbers : arrays) sum.add(numbers);
  return sum.text();
}

}  // namespace beyondkerr
