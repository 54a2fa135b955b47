// The right-hand sides of the field equations on a grid.
#pragma once

#include <vector>

#include "offline/solver/grid.h"
#include "offline/solver/solution.h"

namespace beyondkerr {

using SourceOnGrid = std::vector<FrameTensor<Real>>;  // by node

// -Sigma C for f, and -Sigma C~ for g.
RealMatrix scalar_source(const Grid& grid, Profile profile);

// `ricci_source` for each theory; they share the geometry.
std::vector<SourceOnGrid> metric_sources(const Grid& grid, const Profiles& profiles,
                                         const std::vector<const Theory*>& theories);

}  // namespace beyondkerr
