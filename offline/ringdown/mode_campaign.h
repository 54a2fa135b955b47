// The campaign of ringdown.
#pragma once

#include "offline/ringdown/mode_plan.h"

namespace beyondkerr::ringdown {

// Writes one file for each of the shard's modes, again after each piece. What the folder already
// holds is kept.
void solve_modes(ModePlan plan, const Run& run);

// Gathers a plan's modes from the folders, and writes a table for each of its sectors into
// out/ringdown, and Kerr's. Throws if one misses `max_error` where it was not fitted.
void fit_modes(const Folders& folders, double max_error, const std::filesystem::path& out);

}  // namespace beyondkerr::ringdown
