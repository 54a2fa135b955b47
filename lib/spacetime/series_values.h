// A series' values on a grid of points, with no patches.
#pragma once

#include <span>

#include "lib/kernels/kernels.h"
#include "lib/spacetime/series.h"

namespace beyondkerr {

// At every x and chi. The index of chi runs fastest.
std::vector<Kernels::Quad> values_on_grid(const Series<4>& series, std::span<const double> x,
                                          std::span<const double> chi, const Kernels& kernels);

}  // namespace beyondkerr
