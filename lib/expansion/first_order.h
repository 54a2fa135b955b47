// What a hole from first-order tables has beside its metric: all that expands in zeta.
#pragma once

#include "lib/expansion/perturbation.h"
#include "lib/math/lazy.h"
#include "lib/spacetime/spacetime.h"

namespace beyondkerr {

class StrongField;  // lib/inspirals/strong_field.h

class FirstOrder {
 public:
  // `metric` is that of the same couplings, which are of these tables.
  FirstOrder(const TableSet& tables, std::span<const Coupling> couplings, const Spacetime& metric);

  // Observables then expand about the uniform form's background.
  void resum();

  // A small body's scalar radiation is then exact in the strong field.
  void use(std::shared_ptr<const StrongField> field) { strong_field_ = std::move(field); }

  [[nodiscard]] double mass() const { return own_.mass; }
  [[nodiscard]] double spin() const { return own_.spin; }
  [[nodiscard]] Form form() const { return form_; }
  [[nodiscard]] bool is_resummed() const { return is_resummed_; }
  [[nodiscard]] std::span<const Coupling> couplings() const { return shared_->couplings; }
  [[nodiscard]] double scalar_mass() const { return shared_->scalar_mass; }
  [[nodiscard]] std::size_t bytes() const;

  // As strength_of.
  [[nodiscard]] double strength() const { return strength_; }

  // What the observables expand, whatever the form. Null if there is no Kerr to compare with.
  // They keep every digit, so with a tolerance they are made only when first wanted.
  [[nodiscard]] const PerturbedKerr* perturbation() const {
    return about_background_ ? about_background_.get() : plain_perturbation();
  }
  [[nodiscard]] const PerturbedKerr* plain_perturbation() const;

  // For resumming: the even sectors in the uniform form, with M = 1. Null if there are none.
  [[nodiscard]] const Spacetime* even_metric() const { return even_metric_.get(); }

  // Each is null if it is missing.
  [[nodiscard]] const StrongField* strong_field() const { return strong_field_.get(); }
  [[nodiscard]] const FluxTable* flux_table() const { return shared_->flux_table.get(); }
  [[nodiscard]] const PowerTable* kerr_power() const { return shared_->kerr_power.get(); }

  // A sentence, if the coupling is too large for first order.
  [[nodiscard]] std::optional<std::string> warning(const Spacetime& metric) const;

 private:
  struct Shared {
    std::vector<Table> tables;  // copies, which share the coefficients and keep them alive
    std::vector<Coupling> couplings;
    std::shared_ptr<const FluxTable> flux_table;
    std::shared_ptr<const PowerTable> kerr_power;
    double scalar_mass = 0;
    Lazy<PerturbedKerr> plain_perturbation;
  };

  std::shared_ptr<const Shared> shared_;
  std::shared_ptr<const PerturbedKerr> about_background_;
  std::shared_ptr<const Spacetime> even_metric_;
  std::shared_ptr<const StrongField> strong_field_;
  KerrParameters own_;
  Form form_;
  double strength_;
  bool is_resummed_ = false;
};

}  // namespace beyondkerr
