// Solving a whole family, strip by strip, and gathering its table.
#pragma once

#include "offline/families/family_plan.h"

namespace beyondkerr::exact {

// Each strip's file holds its tiles, already fitted and checked.
void solve_family(const FamilyPlan& plan, const Run& run);

// Fails if a tile's error is above the plan's accuracy.
void fit_family(const Folders& folders, const std::filesystem::path& out);

}  // namespace beyondkerr::exact
