// Covering a column with tiles, each of which interpolates the holes at Chebyshev's nodes.
#pragma once

#include "offline/exact/family_file.h"
#include "offline/families/domain.h"

namespace beyondkerr::exact {

struct FittedTile : WrittenTile {
  double error;  // at holes that were not fitted
};

// A tile is halved until a line of its holes each way needs few enough terms.
std::vector<FittedTile> fit_column(const FamilyPlan& plan, const Column& column, double goal);

}  // namespace beyondkerr::exact
