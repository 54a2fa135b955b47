// Cutting one image of the disk into cells, by rings and spokes.
#pragma once

#include "lib/spectra/disk.h"
#include "lib/spectra/sky_map.h"

namespace beyondkerr {

// A ring of the midpoint rule. The rule is even in log(r - r_+) near the hole, is coarser further
// out, and crowds at both edges.
struct RadialCell {
  double radius;
  double step;        // in log(r - r_+)
  double correction;  // Gregory's, which makes the rule of fourth order
  CircularOrbit orbit;
};

std::vector<RadialCell> radial_cells(const CircularOrbits& orbits, double inner, double outer,
                                     int count);

inline double photons_of(const Disk::Cell& cell) {
  return std::abs(cell.area) * cell.redshift * cell.redshift * cell.redshift;
}

// Adds a share of the map's last image to the rings, on `spokes` spokes. The disk lies between the
// two edges. The cells' places and widths are still redshifts.
void cut_cells(const SkyMap& map, std::array<double, 2> edges, std::size_t spokes,
               const std::vector<RadialCell>& radial, double share, std::vector<Disk::Ring>& rings);

}  // namespace beyondkerr
