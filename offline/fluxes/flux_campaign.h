// The campaign of scalar radiation.
#pragma once

#include "offline/fluxes/flux_plan.h"

namespace beyondkerr::fluxes {

// Writes one file for each of the shard's batches of orbits. What the folder already holds is kept.
void solve_fluxes(const FluxPlan& plan, const Run& run);

// Gathers a plan's orbits from the folders, and writes the table into out/fluxes. Throws if its
// dE/dt misses `max_error` where it was not fitted.
void fit_fluxes(const Folders& folders, double max_error, const std::filesystem::path& out,
                int jobs);

}  // namespace beyondkerr::fluxes
