// From solved orbits to the table of scalar radiation.
#pragma once

#include <string>

#include "offline/fluxes/flux_samples.h"

namespace beyondkerr::fluxes {

struct FittedFluxes {
  std::string text;     // of the table's file
  double energy_error;  // the largest at the orbits of `checks`
};

// Each piece is fitted to the samples that lie among its spins.
FittedFluxes fit_flux_table(const FluxPlan& plan, const std::vector<FluxSample>& samples,
                            const std::vector<FluxSample>& checks, int jobs);

}  // namespace beyondkerr::fluxes
