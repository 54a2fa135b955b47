// A narrow line from a disk, N = int g^3 emissivity (limb / pi) dalpha dbeta, and the blurring of
// any spectrum by it. Both are exact integrals over their bins.
#pragma once

#include "lib/spectra/disk.h"

namespace beyondkerr {

class LineShape {
 public:
  // `emissivity` is at the disk's rings. Null stands for Page and Thorne's.
  LineShape(const Disk& disk, const double* emissivity, Limb limb);

  // Edges are in the redshift g.
  void fill(std::span<const double> edges, double* photons) const;

  // For a line of unit area. The emitted photons are spread evenly within each bin. Throws if the
  // line has none.
  void blur(std::span<const double> edges, const double* emitted, double* photons) const;

 private:
  [[nodiscard]] double below(double g) const;

  struct Part {
    RedshiftGrid grid;
    std::vector<double> sums;  // a zone's photons below each point of its grid
  };
  std::vector<Part> parts_;
  double total_ = 0;
  int blur_steps_;
};

}  // namespace beyondkerr
