// One black hole. It is immutable, and evaluating it neither allocates nor locks.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "lib/expansion/expansion.h"
#include "lib/kernels/kernels.h"

namespace beyondkerr {

enum class Form { kPublished = 0, kUniform = 1 };

// Beyond this, the largest |zeta H|, first order in zeta is not to be trusted.
constexpr double kLargeDeformation = 0.1;

struct ScalarField {
  double zeta = 0;       // the field is sqrt(zeta) times its profile
  Series<1> profile{};   // reduced, at the background's spin
  double multipole = 0;  // of the profile, for M = 1: the coefficient of P_parity / r^(1 + parity)
};

class Spacetime {
 public:
  Spacetime(std::span<const Coupling> couplings, double mass, double spin, Form form);

  [[nodiscard]] Spacetime with_kernels(const Kernels& kernels) const;

  [[nodiscard]] const Kernels& kernels() const { return *kernels_; }
  [[nodiscard]] const Geometry& geometry() const { return geometry_; }

  [[nodiscard]] double mass() const { return mass_; }
  [[nodiscard]] double spin() const { return expansion().spin; }
  [[nodiscard]] Form form() const { return form_; }

  // At the true spin, whatever the form: observables are perturbations of Kerr at fixed M and a.
  [[nodiscard]] const Expansion& expansion() const { return shared_->expansion; }
  [[nodiscard]] const ScalarField& scalar_field(int field) const { return shared_->scalars[field]; }

  Status scalar(int field, std::size_t count, const double* r, const double* theta,
                const Outputs& out) const;

  [[nodiscard]] double max_deformation() const { return max_deformation_; }
  [[nodiscard]] double table_accuracy() const { return table_accuracy_; }
  [[nodiscard]] std::size_t bytes() const;

  // A sentence, if the coupling is too large for first order.
  [[nodiscard]] std::optional<std::string> warning() const;

 private:
  struct Shared {
    Expansion expansion;
    std::array<ScalarField, kScalarFields> scalars;
    PatchGrid grid;
  };

  // The largest |zeta H - c K| outside the horizon.
  [[nodiscard]] double largest_deformation(double c) const;

  std::shared_ptr<const Shared> shared_;
  const Kernels* kernels_;
  Geometry geometry_;
  double mass_;
  Form form_;
  double max_deformation_ = 0;
  double table_accuracy_ = 0;
};

}  // namespace beyondkerr
