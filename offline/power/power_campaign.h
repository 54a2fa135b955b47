// The campaign of the power on circular orbits.
#pragma once

#include "offline/power/power_plan.h"

namespace beyondkerr::power {

// Writes one file for each of the shard's spins, again after each orbit. What the folder already
// holds is kept.
void solve_power(PowerPlan plan, const Run& run);

// Gathers a plan's orbits from the folders, and writes into out/power a table for each of its
// sectors, and Kerr's. Throws if one misses `max_error` where it was not fitted.
void fit_power(const Folders& folders, double max_error, const std::filesystem::path& out);

}  // namespace beyondkerr::power
