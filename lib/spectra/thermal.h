// The thermal continuum of a disk with Page and Thorne's flux F and the hardening factor f:
//   dN/dE = (M / D)^2 int 2 E^2 limb / (h^3 c^2 f^4 (exp(E / (g f k T)) - 1)) dalpha dbeta,
// where sigma T^4 = Mdot c^2 F / M^2.
#pragma once

#include "lib/spectra/line.h"

namespace beyondkerr {

struct Accretion {
  double solar_masses, grams_per_second, kiloparsecs, hardening;
};

// Edges are in keV, and photons per square centimetre and second.
void thermal_spectrum(const Disk& disk, const Accretion& accretion, Limb limb,
                      std::span<const double> edges, double* photons);

}  // namespace beyondkerr
