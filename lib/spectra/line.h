// A narrow line from a disk, N = int g^3 emissivity (limb / pi) dalpha dbeta, as an exact integral
// over each bin.
#pragma once

#include "lib/spectra/disk.h"

namespace beyondkerr {

enum class Limb { kIsotropic = 0, kDarkened = 1 };

// A weight in the cosine of the emission angle, which is linear between the given cosines and
// constant beyond them.
struct AngularLaw {
  static AngularLaw of(Limb limb);

  // One at cosines[index], and zero at the others.
  static AngularLaw hat(std::span<const double> cosines, std::size_t index);

  [[nodiscard]] double at(double cosine) const {
    return std::max(0.0, base + rise * (std::clamp(cosine, low, middle) - middle) -
                             fall * (std::clamp(cosine, middle, high) - middle));
  }

  double low, middle, high;
  double base, rise, fall;  // the weight in the middle, and its slopes on both sides
};

class LineShape {
 public:
  // `emissivity` is at the disk's rings. Null stands for Page and Thorne's.
  LineShape(const Disk& disk, const double* emissivity, const AngularLaw& law);

  // Edges are in the redshift g.
  void fill(std::span<const double> edges, double* photons) const;

  [[nodiscard]] double below(double g) const;
  [[nodiscard]] double total() const { return total_; }

  // The least and the greatest redshift that any cell of the disk has.
  [[nodiscard]] std::array<double, 2> range() const;

 private:
  struct Part {
    RedshiftGrid grid;
    std::vector<double> sums;  // a zone's photons below each point of its grid
  };
  std::vector<Part> parts_;
  double total_ = 0;
};

}  // namespace beyondkerr
