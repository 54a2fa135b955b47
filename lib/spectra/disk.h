// One thin disk as a distant camera sees it, cut into small cells of the sky. Each spectrum is a
// sum over those, with a fixed number of them, so that it is smooth in every parameter.
#pragma once

#include <vector>

#include "lib/spacetime.h"

namespace beyondkerr {

enum class Limb { kIsotropic = 0, kDarkened = 1 };

// Redshifts are kept on an even grid in a variable that resolves the narrow line of the outer disk.
struct RedshiftGrid {
  [[nodiscard]] double variable(double g) const {
    return (g - 1) / std::sqrt(std::sqrt((g - 1) * (g - 1) + core * core));
  }
  [[nodiscard]] double place(double g) const { return (variable(g) - first) * per_step; }
  [[nodiscard]] double redshift(double place) const;

  double core, first = 0, per_step = 1;
  int steps;
};

struct Disk {
  // As bk_disk_new. It throws.
  Disk(const Spacetime& spacetime, double inclination, int direction, double inner, double outer,
       double tolerance);

  struct Cell {
    [[nodiscard]] double area_in(Limb limb) const {
      return limb == Limb::kDarkened ? area * (0.5 + 0.75 * cosine) : area;
    }

    double area;  // on the sky, and visible
    double redshift, cosine;
    double place, radial_width, angular_width;  // on the grid of redshifts
  };
  struct Ring {
    double radius;
    double flux;  // Page and Thorne's
    std::vector<Cell> cells;
  };

  double mass;
  std::vector<Ring> rings;
  RedshiftGrid grid;
};

}  // namespace beyondkerr
