#include "offline/fluxes/flux_campaign.h"

#include "lib/tables/flux_table.h"
#include "offline/fluxes/flux_fit.h"

namespace beyondkerr::fluxes {
namespace {

std::vector<Task> batch_tasks(const std::vector<Batch>& batches) {
  std::vector<Task> tasks;
  tasks.reserve(batches.size());
  for (const Batch& batch : batches) tasks.push_back({batch_path("", batch).stem().string()});
  return tasks;
}

std::optional<std::string> solve_batch(const FluxPlan& plan, const Batch& batch,
                                       const std::filesystem::path& path) {
  std::vector<FluxSample> samples;
  resume_from(path, [&] { samples = read_batch(path, plan, batch); });
  if (!samples.empty()) return std::nullopt;
  long modes = 0;
  for (int k = 0; k < Batch::kOrbits; ++k) {
    const auto [a, p, e, x] = plan.place(batch, k);
    samples.push_back({{a, p, e, x}, sum_modes(stable_orbit(a, {p, e, x}), plan.tolerance)});
    modes += samples.back().sum.modes;
  }
  write_batch(path, plan.tolerance, samples);
  return std::to_string(modes) + " modes";
}

}  // namespace

void solve_fluxes(const FluxPlan& plan, const Run& run) {
  start_plan(plan, run);
  const std::vector<Batch> batches = plan.batches();
  run_tasks(FluxPlan::kKind, batch_tasks(batches), run, [&](std::size_t i) {
    return solve_batch(plan, batches[i], batch_path(run.folder, batches[i]));
  });
}

void fit_fluxes(const Folders& folders, double max_error, const std::filesystem::path& out,
                int jobs) {
  const auto plan = gather_plan<FluxPlan>(folders);
  const std::vector<Batch> batches = plan.batches();
  std::vector<FluxSample> fitted;
  std::vector<FluxSample> checks;
  gather_tasks(FluxPlan::kKind, {}, batch_tasks(batches), plan.shards, 1, [&](std::size_t i) {
    std::vector<FluxSample> samples;
    for (const auto& path : copies_in(folders, batch_path("", batches[i]))) {
      if (samples.empty()) samples = read_batch(path, plan, batches[i]);
    }
    std::vector<FluxSample>& kind = batches[i].is_check ? checks : fitted;
    kind.insert(kind.end(), samples.begin(), samples.end());
    return !samples.empty();
  });
  const auto [text, error] = fit_flux_table(plan, fitted, checks, jobs);
  if (!(error <= max_error)) {
    throw Error(Status::kUnsupported, "the fit of dE/dt is off by " + to_text(error, 2) +
                                          ", more than --max-error; solve more --orbits");
  }
  publish(out / kFluxFolder / "scalar.json", text, error, "in dE/dt at orbits");
}

}  // namespace beyondkerr::fluxes
