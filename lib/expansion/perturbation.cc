#include "lib/expansion/perturbation.h"

#include "lib/expansion/expansion.h"
#include "lib/math/kerr.h"
#include "lib/spacetime/series_algebra.h"

namespace beyondkerr {

PerturbedKerr::PerturbedKerr(std::span<const Coupling> couplings, KerrParameters kerr, About about)
    : PerturbedKerr(kerr) {
  const Expansion expansion = expand(couplings, spin);
  even = PackedSeries(expansion.even);
  odd = PackedSeries(expansion.odd);
  mass_shift = expansion.mass_shift;
  if (about == About::kSameMassAndSpin) mass_mode_weight = expansion.mass_mode_weight();
  const double mass_ratio = about == About::kBackground ? 1 / (1 - mass_shift) : 1;  // M0 / M

  for (const Coupling& coupling : couplings) {
    const Table& table = *coupling.table;
    if (table.scalar_field != kNoScalar && table.scalar_mass == 0) {
      // Only the first column is left at infinity, and it multiplies P_0 or P_1.
      Function2 profile = reduced_profile(table, spin, 0, 1);
      profile.parity = Parity::kEven;
      scalar_moments[table.scalar_field] = std::sqrt(coupling.zeta) * mean_at(0, profile) *
                                           std::pow(outer_horizon(spin), 1 + table.scalar_field);
    }
    if (table.multipoles.empty()) multipole_ratios.reset();
    if (!multipole_ratios) continue;
    const std::complex<double> phase(table.parity == Parity::kEven, table.parity == Parity::kOdd);
    for_each_mode(table.multipoles, [&](int, int k, Coefficients terms) {
      (*multipole_ratios)[k] +=
          phase * (coupling.zeta * mass_ratio * sum_in_spin(table, terms, spin));
    });
  }
}

}  // namespace beyondkerr
