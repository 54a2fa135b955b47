#include "offline/power/power_campaign.h"

#include <numeric>

#include "offline/fit/plan.h"
#include "offline/fluxes/mode_sum.h"
#include "offline/power/orbit_power.h"
#include "offline/power/power_fit.h"
#include "offline/solver/solver.h"

namespace beyondkerr::power {
namespace {

constexpr double kSumTolerance = 2e-6;

// The number of harmonics that an orbit needs grows about as its speed does.
std::vector<Task> row_tasks(const std::vector<PowerRow>& rows) {
  std::vector<Task> tasks;
  tasks.reserve(rows.size());
  for (const PowerRow& row : rows)
    tasks.push_back({row.name, std::accumulate(row.speeds.begin(), row.speeds.end(), 0.0) *
                                   (row.is_kerr ? 0.05 : 1)});
  return tasks;
}

// The orbits that a sector has, of its theory as it now stands.
std::size_t orbits_held(const RowSamples& held, const Theory* theory) {
  const auto found = held.find(theory != nullptr ? theory->name : "kerr");
  if (found == held.end() ||
      (theory != nullptr && !has_fingerprint(*theory, found->second.fingerprint)))
    return 0;
  return found->second.orbits.size();
}

// Adds the row's orbit `index` to the sectors that lack it.
void add_shifts(const PowerRow& row, std::size_t index, const std::vector<const Theory*>& lacking,
                const Solution& solution, RowSamples& held) {
  const double v = row.speeds[index];
  const HarmonicPower total =
      orbit_power({row.spin, v * v * v}, solution, at_fixed_mass(solution, lacking), kSumTolerance)
          .total;
  for (std::size_t k = 0; k < lacking.size(); ++k) {
    SectorSamples& samples = held[lacking[k]->name];
    if (index == 0) samples = {fingerprint(*lacking[k]), leading_shift(solution, *lacking[k]), {}};
    samples.orbits.push_back({v, total.kerr, total.shifts[k]});
  }
}

void add_kerr(const PowerRow& row, std::size_t index, RowSamples& held) {
  const double v = row.speeds[index];
  const CircularOrbit orbit(row.spin, v * v * v);
  const double charge =
      -fluxes::sum_modes(fluxes::stable_orbit(row.spin, {orbit.p, 0, 1}), 1e-8).energy;
  held["kerr"].orbits.push_back({v, kerr_orbit_power(orbit), charge});
}

// A null theory stands for Kerr.
std::vector<const Theory*> lacking_orbit(const PowerRow& row, std::size_t index,
                                         std::vector<const Theory*> theories,
                                         const RowSamples& held) {
  if (row.is_kerr) theories = {nullptr};
  std::erase_if(theories, [&](const Theory* theory) { return orbits_held(held, theory) > index; });
  return theories;
}

std::optional<std::string> solve_row(const PowerRow& row,
                                     const std::vector<const Theory*>& theories,
                                     const std::filesystem::path& path) {
  RowSamples held;
  resume_from(path, [&] { held = read_row(path, row); });
  std::optional<Solution> solution;
  int solved = 0;
  for (std::size_t index = 0; index < row.speeds.size(); ++index) {
    const auto lacking = lacking_orbit(row, index, theories, held);
    if (lacking.empty()) continue;
    if (row.is_kerr) {
      add_kerr(row, index, held);
    } else {
      if (!solution) solution = solve(row.spin, theories, Plan().tolerance);
      add_shifts(row, index, lacking, *solution, held);
    }
    write_row(path, row, held);
    ++solved;
  }
  if (solved == 0) return std::nullopt;
  return std::to_string(solved) + " orbits at a = " + to_text(row.spin, 4);
}

}  // namespace

void solve_power(PowerPlan plan, const Run& run) {
  const std::vector<const Theory*> theories = even_theories(plan.sectors);
  plan.sectors = names_of(theories);
  start_plan(plan, run);
  const std::vector<PowerRow> rows = plan.rows();
  run_tasks(PowerPlan::kKind, row_tasks(rows), run, [&](std::size_t i) {
    return solve_row(rows[i], theories, run.folder / (rows[i].name + ".json"));
  });
}

void fit_power(const Folders& folders, double max_error, const std::filesystem::path& out) {
  auto plan = gather_plan<PowerPlan>(folders);
  const std::vector<const Theory*> theories = even_theories(plan.sectors);
  const std::vector<PowerRow> rows = plan.rows();
  std::vector<RowSamples> samples(rows.size());
  gather_tasks(PowerPlan::kKind, plan.sectors, row_tasks(rows), plan.shards, 1, [&](std::size_t i) {
    for (const auto& path : copies_in(folders, rows[i].name + ".json")) {
      samples[i] = read_row(path, rows[i]);
      if (lacking_orbit(rows[i], rows[i].speeds.size() - 1, theories, samples[i]).empty())
        return true;
    }
    return false;
  });
  plan.sectors.insert(plan.sectors.begin(), "kerr");
  for (const std::string& sector : plan.sectors) {
    const auto [text, error] = fit_power_table(sector, plan, rows, samples);
    if (!(error <= max_error)) {
      throw Error(Status::kUnsupported,
                  "the fit of " + sector + " is off by " + to_text(error, 2) +
                      ", more than --max-error; solve more --spins or --orbits");
    }
    publish(out / kPowerFolder / (sector + ".json"), text, error, "at orbits");
  }
}

}  // namespace beyondkerr::power
