// A solved hole made ready for points. It takes the metric as exact. It is immutable, and
// evaluating it neither allocates nor locks.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "lib/kernels/kernels.h"
#include "lib/spacetime/solved_hole.h"

namespace beyondkerr {

// Beyond this, the largest |H|, a metric is no small change to Kerr.
constexpr double kLargeDeformation = 0.1;

struct ScalarField {
  double strength2 = 0;  // as in SolvedScalar
  PatchGrid grid;
  Geometry geometry{1, 0, nullptr};
};

class Spacetime {
 public:
  // `tolerance` is what the user asked of it.
  Spacetime(const SolvedHole& hole, double tolerance);

  void use(const Kernels& kernels) { kernels_ = &kernels; }

  [[nodiscard]] const Kernels& kernels() const { return *kernels_; }
  [[nodiscard]] const Geometry& geometry() const { return geometry_; }
  [[nodiscard]] const ScalarField& scalar_field(int field) const { return shared_->scalars[field]; }

  [[nodiscard]] double mass() const { return own_.mass; }
  [[nodiscard]] double spin() const { return own_.spin; }
  [[nodiscard]] Form form() const { return form_; }
  [[nodiscard]] double tolerance() const { return tolerance_; }
  [[nodiscard]] double accuracy() const { return accuracy_; }
  [[nodiscard]] double h3_at_infinity() const { return h3_at_infinity_; }
  [[nodiscard]] double max_deformation() const { return max_deformation_; }
  [[nodiscard]] std::size_t bytes() const;

  Status scalar(int field, std::size_t count, const double* r, const double* theta,
                const Outputs& out) const;

  // The largest |H - less(r, chi)| outside the horizon.
  using Offset = std::function<Kernels::Quad(double r, double chi)>;
  [[nodiscard]] double largest_deformation(const Offset& less = nullptr) const;

 private:
  struct Shared {
    PatchGrid grid;
    std::array<ScalarField, 2> scalars;
  };

  std::shared_ptr<const Shared> shared_;
  const Kernels* kernels_;
  Geometry geometry_;
  KerrParameters own_;
  Form form_;
  double tolerance_, accuracy_, h3_at_infinity_, max_deformation_;
};

}  // namespace beyondkerr
