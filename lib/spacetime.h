// One black hole. It is immutable, and evaluating it neither allocates nor locks.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "lib/expansion/perturbation.h"
#include "lib/math/lazy.h"

namespace beyondkerr {

enum class Form { kPublished = 0, kUniform = 1 };

// Beyond this, the largest |zeta H|, first order in zeta is not to be trusted.
constexpr double kLargeDeformation = 0.1;

struct ScalarField {
  double zeta = 0;  // the field is sqrt(zeta) times its profile
  PatchGrid grid;
  Geometry geometry{1, 0, nullptr};
};

class StrongField;  // lib/inspirals/strong_field.h

class Spacetime {
 public:
  // `tolerance` is that of bk_spacetime_new_within.
  Spacetime(std::span<const Coupling> couplings, double mass, double spin, Form form,
            double tolerance = 0);

  [[nodiscard]] Spacetime with_kernels(const Kernels& kernels) const;

  // The same black hole, with observables that are expanded about the uniform form's background.
  [[nodiscard]] Spacetime resummed() const;

  // The same black hole, with a small body's scalar radiation exact in the strong field.
  [[nodiscard]] Spacetime with_strong_field(std::shared_ptr<const StrongField> field) const;
  [[nodiscard]] const StrongField* strong_field() const { return strong_field_.get(); }

  [[nodiscard]] const Kernels& kernels() const { return *kernels_; }
  [[nodiscard]] const Geometry& geometry() const { return geometry_; }
  [[nodiscard]] const ScalarField& scalar_field(int field) const { return shared_->scalars[field]; }

  [[nodiscard]] double mass() const { return hole_.mass; }
  [[nodiscard]] double spin() const { return hole_.spin; }
  [[nodiscard]] Form form() const { return form_; }
  [[nodiscard]] double tolerance() const { return tolerance_; }
  [[nodiscard]] bool is_resummed() const { return is_resummed_; }

  // What the observables expand, whatever the form. Null if there is no Kerr to compare with.
  // They keep every digit, so with a tolerance they are made only when first wanted.
  [[nodiscard]] const PerturbedKerr* perturbation() const {
    return about_background_ ? about_background_.get() : plain_perturbation();
  }
  [[nodiscard]] const PerturbedKerr* plain_perturbation() const;

  // For resummed orbits: the even sectors in the uniform form, with M = 1. Null if there are none.
  [[nodiscard]] const Spacetime* exact_for_orbits() const { return exact_for_orbits_.get(); }

  Status scalar(int field, std::size_t count, const double* r, const double* theta,
                const Outputs& out) const;

  [[nodiscard]] double h3_at_infinity() const { return h3_at_infinity_; }
  [[nodiscard]] double max_deformation() const { return max_deformation_; }
  [[nodiscard]] double table_accuracy() const { return table_accuracy_; }
  [[nodiscard]] std::size_t bytes() const;

  // A sentence, if the coupling is too large for first order.
  [[nodiscard]] std::optional<std::string> warning() const;

  [[nodiscard]] std::span<const Coupling> couplings() const { return shared_->couplings; }

  // Of the tables that it came from, if they have them.
  std::shared_ptr<const FluxTable> flux_table;
  std::shared_ptr<const PowerTable> kerr_power;

 private:
  struct Shared {
    std::vector<Table> tables;  // copies, which share the coefficients and keep them alive
    std::vector<Coupling> couplings;
    PatchGrid grid;
    std::array<ScalarField, kScalarFields> scalars;
    Lazy<PerturbedKerr> plain_perturbation;
  };

  // Whether the tolerance is loose enough to save any work.
  [[nodiscard]] bool is_rough() const {
    return tolerance_ >= std::max(1e-10, 300 * table_accuracy_);
  }
  void make_metric(KerrParameters background, Shared& shared);
  void make_scalar(int field, Shared& shared) const;

  // The largest |zeta H - c K| outside the horizon.
  [[nodiscard]] double largest_deformation(double c) const;

  std::shared_ptr<const Shared> shared_;
  std::shared_ptr<const PerturbedKerr> about_background_;
  std::shared_ptr<const Spacetime> exact_for_orbits_;
  std::shared_ptr<const StrongField> strong_field_;
  const Kernels* kernels_;
  Geometry geometry_;
  KerrParameters hole_;
  Form form_;
  double tolerance_;
  bool is_resummed_ = false;
  double h3_at_infinity_ = 0;
  double max_deformation_ = 0;
  double table_accuracy_ = 0;
};

}  // namespace beyondkerr
