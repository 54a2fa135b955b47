// The results of one row of orbits, and the file that keeps them between runs.
#pragma once

#include "lib/inspirals/power_series.h"
#include "offline/power/power_plan.h"

namespace beyondkerr::power {

struct SectorSamples {
  double fingerprint = 0;  // of the theory
  LeadingShift leading{0, 0, 0};

  // For the row's first orbits: v, Kerr's power, and the sector's shift or else a unit charge's
  // power.
  std::vector<std::array<double, 3>> orbits;
};
using RowSamples = std::map<std::string, SectorSamples>;  // by sector, or "kerr"

void write_row(const std::filesystem::path& path, const PowerRow& row, const RowSamples& samples);

// Throws unless the file is whole, and of that row.
RowSamples read_row(const std::filesystem::path& path, const PowerRow& row);

}  // namespace beyondkerr::power
