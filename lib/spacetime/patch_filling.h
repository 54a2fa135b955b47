// Re-expanding the double sum on given bands of patches.
#pragma once

#include <span>

#include "lib/kernels/kernels.h"
#include "lib/spacetime/solved_hole.h"

namespace beyondkerr {

// For each pair of polar powers, the largest of the last terms that a band's patches summed.
using LastTerms = std::array<Line, FineShape::kPairs>;

// One series, summed over l for each northern column of a grid.
template <class Shape>
class PatchMaker {
 public:
  PatchMaker(const Series<4>& series, const PatchGrid& grid, const Kernels& kernels);

  // Readies up to eight bands, given by their edges in x, and then chooses one of them.
  void start_bands(std::span<const std::array<double, 2>> edges);
  void choose(int band);

  void make(int column, Line* patch, LastTerms& last_terms) const;
  [[nodiscard]] BandMeans means() const;

 private:
  using Summed = typename Shape::Summed;

  const Series<4>& series_;
  const Kernels::PatchSums& loops_;
  Lines sums_, bands_;
  std::vector<double> radial_;  // T_n on the chosen band
};

// Adds the odd part to a northern patch that holds the even part, and makes its mirror image. On
// the equator they are one patch.
void add_odd_part(std::span<const Line> odd, Line* north, Line* south);

// Makes the outermost patches obey the boundary conditions. Returns how far they were off.
template <class Shape>
double impose(const FarField& far_field, PatchGrid& grid);

}  // namespace beyondkerr
