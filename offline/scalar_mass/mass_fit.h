// From solutions at many spins and scalar masses to tables.
#pragma once

#include "offline/scalar_mass/mass_plan.h"

namespace beyondkerr {

// Writes a table for each sector of the folders' plan, unless it is off by more than `max_error` at
// a place that was not fitted. Its numbers are rounded to `precision` times each hole's own scale.
void fit_masses(const Folders& folders, double precision, double max_error,
                const std::filesystem::path& out, int jobs);

}  // namespace beyondkerr
