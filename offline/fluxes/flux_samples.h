// The file that holds one batch of solved orbits.
#pragma once

#include "offline/fluxes/flux_plan.h"
#include "offline/fluxes/mode_sum.h"

namespace beyondkerr::fluxes {

struct FluxSample {
  Place place;
  ModeSum sum;
};

std::filesystem::path batch_path(const std::filesystem::path& folder, const Batch& batch);

// Empty if the file is of other orbits than the plan's, or was solved less finely.
std::vector<FluxSample> read_batch(const std::filesystem::path& path, const FluxPlan& plan,
                                   const Batch& batch);
void write_batch(const std::filesystem::path& path, double tolerance,
                 const std::vector<FluxSample>& samples);

}  // namespace beyondkerr::fluxes
