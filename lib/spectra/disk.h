// One thin disk as a distant camera sees it, cut into small cells of the sky. Each spectrum is a
// sum over those, which change smoothly with every parameter.
#pragma once

#include <vector>

#include "lib/spacetime/spacetime.h"

namespace beyondkerr {

// An even grid of redshifts.
struct RedshiftGrid {
  [[nodiscard]] double place(double g) const { return (g - first) * per_step; }
  [[nodiscard]] double last() const { return first + steps / per_step; }

  double first, per_step;
  int steps;
};

struct Disk {
  // As bk_disk_new. It throws.
  Disk(const Spacetime& spacetime, double inclination, int direction, double inner, double outer,
       double tolerance, bool has_later_images);

  struct Cell {
    double area;  // on the sky, and visible
    double redshift, cosine;
    double place, radial_width, angular_width;  // on its zone's grid
  };
  struct Ring {
    double radius;
    double flux;  // Page and Thorne's
    std::vector<Cell> cells;
  };

  // Neighbouring rings share a grid, so that the narrow line of the outer disk has a fine one.
  struct Zone {
    std::size_t first_ring, end_ring;
    RedshiftGrid grid;
  };

  double mass;
  int blur_steps;  // of a line's table in log g
  std::vector<Ring> rings;
  std::vector<Zone> zones;
};

}  // namespace beyondkerr
