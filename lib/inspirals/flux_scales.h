// The sizes of a unit charge's rates on an orbit. They are the leading term far away, and their
// averages carry the logarithms at the separatrix, so the exact rates over them are smooth.
#pragma once

#include "lib/orbits/orbit_averages.h"

namespace beyondkerr {

// With G = J_theta + |L_z|.
struct ActionRates {
  double radial;   // (dJ_r/dt) / e^2
  double total;    // dG/dt
  double tilting;  // dL_z/dt - x dG/dt
};

struct FluxScales {
  explicit FluxScales(const OrbitAverages& averages) {
    const KerrOrbit& orbit = averages.orbit();
    const double eta = std::sqrt((1 - orbit.e()) * (1 + orbit.e()));
    const double mean = orbit.p() * averages.mean_u();
    const Frequencies omega = averages.frequencies();
    const double newtonian = (1.5 + eta * (1.5 + eta)) / ((1 + eta) * eta * eta * eta);
    total = mean / (12 * std::sqrt(orbit.p()) * averages.gamma());
    radial = newtonian * (8 * averages.spread() / (mean * mean)) * omega[1] / omega[0];
    tilting = (1 - orbit.x.value) * (1 + orbit.x.value);
  }

  // The table's three functions, which vanish far away; and back.
  [[nodiscard]] std::array<double, 3> functions(const ActionRates& rates) const {
    return {std::log(-rates.total / total), rates.tilting / (tilting * rates.total),
            rates.radial / (radial * rates.total) - 1};
  }
  [[nodiscard]] ActionRates rates(const std::array<double, 3>& functions) const {
    const double rate = -total * std::exp(functions[0]);
    return {radial * rate * (1 + functions[2]), rate, tilting * rate * functions[1]};
  }

  double total;            // of -dG/dt
  double radial, tilting;  // of the other two, over dG/dt
};

}  // namespace beyondkerr
