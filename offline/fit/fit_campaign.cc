#include <algorithm>

#include "lib/error.h"
#include "lib/tables/text_file.h"
#include "offline/fit/fit.h"
#include "offline/fit/metric_campaign.h"
#include "offline/fit/solution_file.h"
#include "offline/fit/table_writer.h"
#include "offline/solver/residual.h"
#include "offline/support/parallel.h"

namespace beyondkerr {
namespace {

std::optional<Solution> find_solution(const Folders& folders, const Plan& plan, SpinAndMass place) {
  const std::vector<const Theory*> theories = find_theories(plan.sectors);
  for (const auto& path : copies_in(folders, solution_path("", place.spin, place.scalar_mass))) {
    Solution solution = read_solution(path);
    const auto is_solved = [&](const Theory* theory) {
      const auto found = solution.sectors.find(theory->name);
      return found != solution.sectors.end() && solves(found->second, *theory, plan.tolerance);
    };
    if (solution.spin == place.spin && solution.scalar_mass == place.scalar_mass &&
        std::all_of(theories.begin(), theories.end(), is_solved)) {
      return solution;
    }
  }
  return std::nullopt;
}

SpinCheck check_table(const Table& table, const Theory& theory, const Solution& exact) {
  Solution fitted = {exact.spin, exact.profiles, {}};
  evaluate_table(table, fitted);
  const FormErrors errors = relative_difference(fitted.sectors.at(theory.name),
                                                exact.sectors.at(theory.name), exact.spin);
  double error = std::max(errors.published, errors.uniform);
  if (const auto profile = theory.scalar) {
    error = std::max(error, relative_difference(fitted.profiles[*profile], exact.profiles[*profile],
                                                parity_of(*profile)));
  }
  return {exact.spin, error, metric_residual_norm(fitted, {&theory}),
          multipole_error(table, exact)};
}

}  // namespace

std::vector<Solution> gather_solutions(const Folders& folders, const CampaignKind& kind,
                                       const Plan& plan, const std::vector<SpinAndMass>& places,
                                       int jobs) {
  std::vector<Solution> solutions(places.size());
  gather_tasks(kind, plan.sectors, tasks_at(places), plan.shards, jobs, [&](std::size_t i) {
    std::optional<Solution> found = find_solution(folders, plan, places[i]);
    if (!found) return false;
    solutions[i] = *std::move(found);
    return true;
  });
  return solutions;
}

void fit_plan(const Folders& folders, const FitOptions& options, const std::filesystem::path& out,
              int jobs) {
  const Plan plan = gather_plan<Plan>(folders);
  const std::vector<const Theory*> theories = find_theories(plan.sectors);
  std::vector<SpinAndMass> places;
  for (const double spin : plan.all_spins()) places.push_back({spin});
  std::map<double, Solution> solutions;
  for (Solution& found : gather_solutions(folders, Plan::kKind, plan, places, jobs))
    solutions.emplace(found.spin, std::move(found));
  std::vector<Solution> at_fit_spins;
  for (const double spin : plan.fit_spins()) at_fit_spins.push_back(solutions.at(spin));

  run_in_parallel(theories.size(), jobs, [&](std::size_t k) {
    const Theory& theory = *theories[k];
    const double precision = theory.scalar ? options.scalar_precision : options.precision;
    Table table = fit_table(theory, plan, at_fit_spins, precision);
    std::vector<SpinCheck> checks;
    for (const double spin : plan.check_spins()) {
      const SpinCheck& check = checks.emplace_back(check_table(table, theory, solutions.at(spin)));
      if (!(check.error <= options.max_error)) {
        throw Error(Status::kUnsupported, "the fit of " + theory.name + " is off by " +
                                              to_text(check.error, 2) + " at spin " +
                                              to_text(spin) + ", more than --max-error " +
                                              to_text(options.max_error) +
                                              "; solve with more --terms or a finer --tolerance");
      }
      table.accuracy = std::max(table.accuracy, check.error);
    }
    publish(out / (theory.name + ".json"), table_text(table, plan, precision, checks),
            table.accuracy, "at " + std::to_string(checks.size()) + " spins");
  });
}

}  // namespace beyondkerr
