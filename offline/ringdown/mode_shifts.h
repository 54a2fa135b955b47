// The shift of a mode is a second variation of the action. Let h be Kerr's mode, and h' its image
// under (t, phi) -> (-t, -phi). With the B(h', h) of offline/perturbations/action.h,
//   N = -int sqrt(-g) h'_mn (d/domega) G^mn(h),        delta omega = -B / N.
// The mode and its mirror image have one frequency, so this is a matrix over their two parities.
#pragma once

#include <functional>

#include "offline/perturbations/continued_solution.h"
#include "offline/perturbations/mode_metric.h"
#include "offline/ringdown/contour.h"

namespace beyondkerr::ringdown {

// Another gauge: what to add to h at a point. `amplitude` is the mode's x^(-i sigma) there, as the
// contour scales it.
using GaugeChange = std::function<MetricJets(const ComplexPoint&, Complex amplitude)>;

// For each theory, from the uniform form's H~ and per unit zeta.
std::vector<ShiftMatrix> mode_shifts(const KerrMode& mode, const ContinuedSolution& solution,
                                     const Contour& contour, const GaugeChange& gauge = {});

}  // namespace beyondkerr::ringdown
