#include "offline/fit/metric_campaign.h"
#include "offline/fit/solution_file.h"
#include "offline/solver/solver.h"

namespace beyondkerr {
namespace {

std::optional<std::string> solve_spin(SpinAndMass place, std::vector<const Theory*> theories,
                                      double tolerance, const std::filesystem::path& path) {
  Solution earlier;
  resume_from(path, [&] {
    Solution solution = read_solution(path);
    if (solution.spin != place.spin || solution.scalar_mass != place.scalar_mass) {
      throw Error(Status::kBadTable, quoted_path(path.string()) + " holds another spin or mass");
    }
    earlier = std::move(solution);
  });
  std::erase_if(theories, [&](const Theory* theory) {
    const auto found = earlier.sectors.find(theory->name);
    return found != earlier.sectors.end() && solves(found->second, *theory, tolerance);
  });
  if (theories.empty()) return std::nullopt;

  Solution solution = solve(place.spin, theories, tolerance, kHighestResolution, place.scalar_mass);
  std::string modes = std::to_string(solution.profiles[0].rows()) + " x " +
                      std::to_string(solution.profiles[0].cols()) + " modes";
  for (const auto& entry : earlier.sectors) {
    if (entry.second.tolerance < tolerance) solution.profiles = earlier.profiles;
  }
  solution.sectors.merge(earlier.sectors);
  write_solution(path, solution);
  return modes;
}

}  // namespace

// The radial resolution, and with it the time, grows about as delta^-0.3.
std::vector<Task> tasks_at(const std::vector<SpinAndMass>& places) {
  std::vector<Task> tasks;
  tasks.reserve(places.size());
  for (const auto& [spin, mass] : places)
    tasks.push_back(
        {"a = " + to_text(spin + 0.0) + (mass == 0 ? "" : " with mass " + to_text(mass)),
         std::pow(extremality(spin), -0.3)});
  return tasks;
}

void solve_places(const std::vector<SpinAndMass>& places,
                  const std::vector<const Theory*>& theories, double tolerance, const Run& run) {
  for (const SpinAndMass& place : places) check_solvable(place.spin, tolerance);
  run_tasks(Plan::kKind, tasks_at(places), run, [&](std::size_t i) {
    return solve_spin(places[i], theories, tolerance,
                      solution_path(run.folder, places[i].spin, places[i].scalar_mass));
  });
}

void solve_spins(const std::vector<double>& spins, const std::vector<const Theory*>& theories,
                 double tolerance, const Run& run) {
  std::vector<SpinAndMass> places;
  places.reserve(spins.size());
  for (const double spin : spins) places.push_back({spin});
  solve_places(places, theories, tolerance, run);
}

void solve_plan(Plan plan, const Run& run) {
  plan.validate();
  check_solvable(plan.max_spin, plan.tolerance);
  const std::vector<const Theory*> theories = find_theories(plan.sectors);
  plan.sectors = names_of(theories);
  start_plan(plan, run);
  solve_spins(plan.all_spins(), theories, plan.tolerance, run);
}

}  // namespace beyondkerr
