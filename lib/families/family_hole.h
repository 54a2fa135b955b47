// What a family's hole has beside its metric: its entropy, and its exact differences from Kerr.
#pragma once

#include "lib/families/family.h"
#include "lib/spacetime/spacetime.h"

namespace beyondkerr {

class FamilyHole {
 public:
  FamilyHole(std::shared_ptr<const FamilyTable> table, const FamilyPlace& place, KerrParameters own)
      : shared_(std::make_shared<Shared>(std::move(table), place, own)) {}

  [[nodiscard]] const std::string& name() const { return shared_->table->name; }

  // These keep every digit of the table whatever the handle's tolerance, and are made when first
  // wanted.
  [[nodiscard]] const Spacetime& metric() const { return whole().metric; }
  [[nodiscard]] double entropy() const { return whole().entropy; }

  // value(the metric) - kerr, where that is its value for Kerr of this mass and spin.
  //
  // At a tiny coupling the difference would be all rounding. So it is then taken for this hole's
  // hair magnified, with either sign, and read off the parabola through those two and Kerr.
  template <std::size_t Width, class Value>
  std::array<double, Width> difference(const std::array<double, Width>& kerr, Value value) const {
    const Whole& found = whole();
    const double t = found.share;
    std::array<double, Width> result{};
    if (t == 0) return result;
    const std::array<double, Width> above = value(t < 1 ? found.magnified[0] : found.metric);
    const std::array<double, Width> below = t < 1 ? value(found.magnified[1]) : kerr;
    for (std::size_t k = 0; k < Width; ++k)
      result[k] = 0.5 * t * ((t + 1) * (above[k] - kerr[k]) + (t - 1) * (below[k] - kerr[k]));
    return result;
  }

 private:
  struct Whole {
    Spacetime metric;
    double entropy;
    double share;  // of the magnified hair, or 1 if none is needed
    std::vector<Spacetime> magnified;
  };
  struct Shared {
    Shared(std::shared_ptr<const FamilyTable> from, const FamilyPlace& where,
           KerrParameters parameters)
        : table(std::move(from)), place(where), own(parameters) {}

    std::shared_ptr<const FamilyTable> table;
    FamilyPlace place;
    KerrParameters own;
    Lazy<Whole> whole;
  };
  [[nodiscard]] const Whole& whole() const;

  std::shared_ptr<const Shared> shared_;
};

}  // namespace beyondkerr
