// The long runs of scalar radiation. Like those of the metric, both can be killed at any time.
#pragma once

#include "offline/fit/campaign.h"
#include "offline/fluxes/flux_plan.h"

namespace beyondkerr::fluxes {

// Writes one file for each of the shard's batches of orbits. What the folder already holds is kept.
void solve_fluxes(FluxPlan plan, Shard shard, const std::filesystem::path& folder, int jobs,
                  std::ostream& log);

// Gathers a plan's orbits from the folders, and writes the table into out/fluxes. Throws if its
// dE/dt misses `max_error` where it was not fitted.
void fit_fluxes(const std::vector<std::filesystem::path>& folders, double max_error,
                const std::filesystem::path& out, int jobs, std::ostream& log);

}  // namespace beyondkerr::fluxes
