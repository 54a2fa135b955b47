#include <iostream>

#include "lib/inspirals/rates.h"
#include "offline/fluxes/flux_plan.h"
#include "offline/fluxes/mode_sum.h"
#include "offline/solver_cli/commands.h"
#include "offline/support/progress.h"

namespace beyondkerr {

int run_fluxes(double spin, const std::vector<std::string>& orbits, double tolerance,
               Format format) {
  fluxes::check_sum_tolerance(tolerance);
  for (const std::string& text : orbits)
    fluxes::stable_orbit(spin, orbit_in(text, "--orbit"));  // which fails now, if it is going to
  Report report(std::cout, format,
                {"p", "e", "x", "p_rate", "e_rate", "x_rate", "E_rate", "Lz_rate", "Q_rate",
                 "Jr_rate", "E_rate_horizon", "modes", "highest_l"});
  Progress progress("modes", 0);
  for (const std::string& text : orbits) {
    const auto [p, e, x] = orbit_in(text, "--orbit");
    const KerrOrbit orbit = fluxes::stable_orbit(spin, {p, e, x});
    // dJ_r/dt goes as e^2, and would be lost in rounding on a still rounder orbit.
    const double summed_e = e == 0 ? 0 : std::max(e, 1e-6);
    fluxes::ModeSum sum =
        fluxes::sum_modes(KerrOrbit::find(spin, p, summed_e, x).value_or(orbit), tolerance,
                          [&](long modes) { progress.advance(modes); });
    const ActionRates actions = {e == 0 ? 0 : sum.radial / (summed_e * summed_e), sum.total,
                                 sum.tilting};
    sum.radial = actions.radial * e * e;
    const RateShifts rates = rates_of_labels(actions, OrbitAverages(orbit), {p, e, x});
    report.add_numbers(std::array{p, e, x, rates[0], rates[1], rates[2], sum.energy, rates[5],
                                  rates[6], sum.radial, sum.horizon_energy,
                                  static_cast<double>(sum.modes), 1.0 * sum.highest_l});
  }
  report.finish();
  return 0;
}

}  // namespace beyondkerr
