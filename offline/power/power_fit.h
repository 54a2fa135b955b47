// From a sector's rows of orbits, or Kerr's, to its table.
#pragma once

#include "offline/power/power_samples.h"

namespace beyondkerr::power {

struct FittedPower {
  std::string text;
  double error;  // the largest at the check orbits
};

FittedPower fit_power_table(const std::string& sector, const PowerPlan& plan,
                            const std::vector<PowerRow>& rows,
                            const std::vector<RowSamples>& samples);

}  // namespace beyondkerr::power
