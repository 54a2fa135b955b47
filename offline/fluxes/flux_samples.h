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

// Empty if it was solved less finely than the plan asks. Throws if it is of other orbits.
std::vector<FluxSample> read_batch(const std::filesystem::path& path, const FluxPlan& plan,
                                   const Batch& batch);
void write_batch(const std::filesystem::path& path, double tolerance,
                 const std::vector<FluxSample>& samples);

}  // namespace beyondkerr::fluxes
