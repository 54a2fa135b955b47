#include "offline/fluxes/flux_campaign.h"

#include "lib/tables/flux_table.h"
#include "offline/fit/gather.h"
#include "offline/fit/progress.h"
#include "offline/fluxes/flux_fit.h"
#include "offline/support/atomic_file.h"
#include "offline/support/parallel.h"

namespace beyondkerr::fluxes {

void solve_fluxes(FluxPlan plan, Shard shard, const std::filesystem::path& folder, int jobs,
                  std::ostream& log) {
  plan.shards = shard.count;
  plan.validate();
  plan.write(folder);
  std::vector<Batch> own;
  const std::vector<Batch> all = plan.batches();
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (shard.takes(i)) own.push_back(all[i]);
  }
  Progress progress(own.size(), static_cast<double>(own.size()), log);
  run_in_parallel(own.size(), jobs, [&](std::size_t i) {
    const std::filesystem::path path = batch_path(folder, own[i]);
    std::vector<FluxSample> samples;
    progress.resume_from(path, [&] { samples = read_batch(path, plan, own[i]); });
    if (!samples.empty())
      return progress.finish(1, path.stem().string() + ": already solved", false);
    long modes = 0;
    for (int k = 0; k < Batch::kOrbits; ++k) {
      const auto [a, p, e, x] = plan.place(own[i], k);
      samples.push_back({{a, p, e, x}, sum_modes(stable_orbit(a, {p, e, x}), plan.tolerance)});
      modes += samples.back().sum.modes;
    }
    write_batch(path, plan.tolerance, samples);
    progress.finish(1, path.stem().string() + ": " + std::to_string(modes) + " modes", true);
  });
}

void fit_fluxes(const std::vector<std::filesystem::path>& folders, double max_error,
                const std::filesystem::path& out, int jobs, std::ostream& log) {
  const FluxPlan plan = plan_shared_by<FluxPlan>(folders, "flux_plan.json", "solve-fluxes");
  const std::vector<Batch> batches = plan.batches();
  std::vector<FluxSample> fitted;
  std::vector<FluxSample> checks;
  std::map<std::size_t, std::vector<std::string>> missing;  // batches, by shard
  for (std::size_t i = 0; i < batches.size(); ++i) {
    std::vector<FluxSample> samples;
    for (const auto& folder : folders) {
      const std::filesystem::path path = batch_path(folder, batches[i]);
      if (samples.empty() && std::filesystem::exists(path))
        samples = read_batch(path, plan, batches[i]);
    }
    if (samples.empty()) missing[i % plan.shards + 1].push_back(batch_path("", batches[i]).stem());
    std::vector<FluxSample>& kind = batches[i].is_check ? checks : fitted;
    kind.insert(kind.end(), samples.begin(), samples.end());
  }
  require_every_shard(missing, plan.shards, "batches", "solve-fluxes");
  const auto [text, error] = fit_flux_table(plan, fitted, checks, jobs);
  if (!(error <= max_error)) {
    throw Error(Status::kUnsupported, "the fit of dE/dt is off by " + to_text(error, 2) +
                                          ", more than --max-error; solve more --orbits");
  }
  const std::filesystem::path path = out / kFluxFolder / "scalar.json";
  write_atomically(path, text);
  log << path.string() << ": " << text.size() / 1000 << " kB, error " << to_text(error, 2)
      << " in dE/dt at orbits that were not fitted" << std::endl;
}

}  // namespace beyondkerr::fluxes
