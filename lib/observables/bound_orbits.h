#pragma once

#include "lib/error.h"
#include "lib/observables/perturbation.h"

namespace beyondkerr {

using Frequencies = std::array<double, 3>;  // Omega_r, Omega_theta, Omega_phi

// How hard the averages try: their error is about exp(-e_folds), times what the high-order poles
// of the corrections add.
constexpr double kOrbitEFolds = 48;

// kBadPoint for what is no orbit, and kUnboundOrbit for e >= 1.
Status check_shape(double e, double x);

// Kerr's frequencies and, unless `shift` is null, their first-order shifts at fixed actions J_i:
//   delta E(J) = -(1/2) <delta g_mn u^m u^n> / <u^t>,    delta Omega_i = d(delta E) / dJ_i.
Status orbit_frequencies(const Expansion& expansion, double p, double e, double x,
                         Frequencies& kerr, Frequencies* shift, double e_folds = kOrbitEFolds);

}  // namespace beyondkerr
