#include <iostream>

#include "lib/tables/names.h"
#include "offline/cli/hole.h"
#include "offline/fit/plan.h"
#include "offline/input/fields.h"
#include "offline/power/orbit_power.h"
#include "offline/solver/solver.h"
#include "offline/solver_cli/commands.h"

namespace beyondkerr {

int run_power(const HoleOptions& hole, const PowerOptions& options, Format format) {
  const std::string& text = options.omega.empty() ? options.radius : options.omega;
  const std::optional<double> given = to_number(text);
  if (!given || (options.omega.empty() && !(*given > 1)))
    throw Error(Status::kBadArgument,
                in_quotes(text) + " is neither a radius above 1 nor a frequency");
  const double a = single_spin(hole);
  const double omega = options.omega.empty() ? 1 / (*given * std::sqrt(*given) + a) : *given;
  const power::CircularOrbit orbit =
      power::stable_circular_orbit(omega < 0 ? -a : a, std::abs(omega));
  const auto theories = power::even_theories(
      hole.theories.empty() ? std::vector<std::string>() : split_theory_names(hole.theories));
  const Solution solution = solve(orbit.a, theories, Plan().tolerance);
  const auto [harmonics, total] =
      power::orbit_power(orbit, solution, power::at_fixed_mass(solution, theories),
                         options.tolerance, options.harmonics);

  std::vector<std::string> columns = names_of(theories);
  columns.insert(columns.begin(), {"m", "kerr"});
  Report report(std::cout, format, columns);
  const auto add = [&](const Report::Cell& name, const power::HarmonicPower& power) {
    std::vector<Report::Cell> row = {name, power.kerr};
    row.insert(row.end(), power.shifts.begin(), power.shifts.end());
    report.add(row);
  };
  for (std::size_t i = 0; i < harmonics.size(); ++i) add(static_cast<double>(i + 1), harmonics[i]);
  add("all", total);
  report.finish();
  return 0;
}

}  // namespace beyondkerr
