// The paper's two error measures, in double-double.
#pragma once

#include <functional>
#include <vector>

#include "offline/solver/sources.h"

namespace beyondkerr {

// E_phi = [ int (box phi + Q)^2 sqrt(-g) dr dchi ]^(1/2)
double scalar_residual_norm(const Solution& solution, Profile profile);

// E = [ int E_mn E^mn Delta^4 r^-8 (1 - chi^2)^2 sqrt(-g) dr dchi ]^(1/2) for the sum of the given
// sectors, in the published form, on a finer grid than they were solved on.
double metric_residual_norm(const Solution& solution, const std::vector<const Theory*>& theories);

// The same integral, given Sigma times the error of delta R_mn at each node.
double weighted_norm(const Grid& grid,
                     const std::function<FrameTensor<Real>(Eigen::Index node)>& error);

}  // namespace beyondkerr
