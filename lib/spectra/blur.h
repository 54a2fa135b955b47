// Any spectrum as a disk blurs it, in a time that grows no faster than the bins. The emitted
// photons are spread evenly within each bin. Every sum is local in energy, so a faint bin keeps its
// relative accuracy beside bright ones.
#pragma once

#include "lib/spectra/line.h"

namespace beyondkerr {

// For a line of unit area. Throws if the line has no photons.
void blur(const Disk& disk, const double* emissivity, Limb limb, std::span<const double> edges,
          const double* emitted, double* photons);

// As bk_disk_reflection. It adds to the photons.
void reflect(const Disk& disk, const double* emissivity, std::span<const double> cosines,
             std::span<const double> edges, const double* emitted, double* photons);

}  // namespace beyondkerr
