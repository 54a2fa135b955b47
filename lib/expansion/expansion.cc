#include "lib/expansion/expansion.h"

#include "lib/kernels/kernels.h"
#include "lib/math/kerr.h"
#include "lib/spacetime/series_algebra.h"

namespace beyondkerr {

double Expansion::mass_mode_weight() const { return 2 * mass_shift / extremality(spin); }

double mass_shift(std::span<const Coupling> couplings, double spin) {
  double sum = 0;
  for (const auto& [table, zeta] : couplings) {
    const Coefficients terms = first_list(table->functions[kMassShift]);
    if (!terms.empty()) sum += zeta * (table->unit * sum_in_spin(*table, terms, spin));
  }
  return sum;
}

double rough_deformation(std::span<const Coupling> couplings, double spin) {
  double sum = 0;
  for (const auto& [table, zeta] : couplings) sum += std::abs(zeta) * table->deformation(spin);
  return sum;
}

double strength_of(std::span<const Coupling> couplings, double spin, double deformation) {
  double strength = couplings.size() == 1 && couplings[0].table->exact ? 0 : 4 * deformation;
  for (const auto& [table, zeta] : couplings)
    strength = std::max(strength, std::abs(zeta) / table->largest_zeta(spin));
  return strength;
}

const Table* past_its_holes(std::span<const Coupling> couplings, double spin) {
  for (const auto& [table, zeta] : couplings) {
    if (table->exact && zeta > table->largest_zeta(spin)) return table;
  }
  return nullptr;
}

bool has_scalar_mass(std::span<const Coupling> couplings) {
  return std::any_of(couplings.begin(), couplings.end(),
                     [](const Coupling& c) { return c.table->scalar_mass > 0; });
}

double noise_of(std::span<const Coupling> couplings) {
  double noise = 0;
  for (const Coupling& coupling : couplings) noise = std::max(noise, coupling.table->noise());
  return noise;
}

Expansion expand(std::span<const Coupling> couplings, double spin, double cut) {
  Expansion expansion = {.spin = spin, .cut = cut};
  for (const auto& [table, zeta] : couplings) {
    const TableAtSpin sums(*table, spin, cut, fastest_kernels().table_row);
    expansion.mass_shift += zeta * sums.mass_shift();
    sums.add(zeta, table->parity == Parity::kOdd ? expansion.odd : expansion.even);
  }
  // With a scalar mass the series converge slowly, and worst of all far away.
  if (has_scalar_mass(couplings)) {
    const double slope = -2 * expansion.mass_shift / outer_horizon(spin);
    obey({{0, -expansion.mass_shift, 0, 0}, {slope, 0, slope, slope}}, expansion.even, true);
    obey({}, expansion.odd, true);
  }
  return expansion;
}

Series<1> reduced_profile(const Table& table, double spin, double cut, int most_columns) {
  Series<1> profile = {table.parity_of(kScalar)};
  // Dividing by x magnifies what is left out.
  TableAtSpin(table, spin, 1e-3 * cut, fastest_kernels().table_row).add(1, profile, most_columns);
  for (int power = 0; power <= static_cast<int>(profile.parity); ++power)
    profile =
        over_x_less(0, table.scalar_mass > 0 ? flat_at_infinity(profile) : std::move(profile));
  return trimmed(std::move(profile), cut);
}

}  // namespace beyondkerr
