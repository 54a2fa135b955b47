#include "lib/expansion/first_order.h"

#include "lib/expansion/forms.h"
#include "lib/math/mass_mode.h"

namespace beyondkerr {

FirstOrder::FirstOrder(const TableSet& tables, std::span<const Coupling> couplings,
                       const Spacetime& metric)
    : own_{metric.mass(), metric.spin()}, form_(metric.form()) {
  const auto shared = std::make_shared<Shared>();
  shared->tables.reserve(couplings.size());
  for (const auto& [table, zeta] : couplings)
    shared->couplings.push_back({&shared->tables.emplace_back(*table), zeta});
  shared->flux_table = tables.flux_table();
  shared->kerr_power = tables.kerr_power();
  shared->scalar_mass = tables.scalar_mass();
  shared_ = shared;
  if (!is_loose(metric.tolerance(), noise_of(couplings))) static_cast<void>(plain_perturbation());
  // Most of the published form's may be the mass mode. A table with a mass has no other measure.
  double deformation = metric.max_deformation();
  if (form_ == Form::kPublished && !has_scalar_mass(couplings))
    deformation = std::min(deformation, rough_deformation(couplings, std::abs(spin())));
  strength_ = strength_of(couplings, spin(), deformation);
}

const PerturbedKerr* FirstOrder::plain_perturbation() const {
  if (const PerturbedKerr* made = shared_->plain_perturbation.if_made()) return made;
  if (!(std::abs(spin()) <= highest_spin(couplings()))) return nullptr;
  return shared_->plain_perturbation.get(
      [&] { return PerturbedKerr(couplings(), own_, PerturbedKerr::About::kSameMassAndSpin); });
}

void FirstOrder::resum() {
  if (std::exchange(is_resummed_, true) || std::abs(spin()) >= 1) return;
  const PerturbedKerr* plain = plain_perturbation();
  if (plain == nullptr || std::abs(plain->mass_mode_weight) >= kNegligibleMassMode) {
    about_background_ = std::make_shared<PerturbedKerr>(
        couplings(), uniform_background(couplings(), own_), PerturbedKerr::About::kBackground);
  }
  std::vector<Coupling> even = shared_->couplings;
  std::erase_if(even,
                [](const Coupling& c) { return c.table->parity == Parity::kOdd || c.zeta == 0; });
  if (even.empty()) return;
  constexpr double kTolerance = 1e-10;
  even_metric_ = std::make_shared<Spacetime>(
      first_order_hole(even, {1, spin()}, Form::kUniform, kTolerance), kTolerance);
}

std::optional<std::string> FirstOrder::warning(const Spacetime& metric) const {
  const double size = metric.max_deformation();
  if (size <= kLargeDeformation) {
    const Table* table = past_its_holes(couplings(), spin());
    if (table == nullptr) return std::nullopt;
    return "the coupling is too large for first order: at this spin the exact holes of " +
           table->exact->name + " reach only zeta = " + to_text(table->largest_zeta(spin()), 3) +
           ", and soon after there are none";
  }
  std::string text = "the coupling is too large for first order: max_deformation is " +
                     to_text(size, 3) + ", above 0.1";
  if (form_ == Form::kUniform) return text;
  try {
    uniform_background(couplings(), own_);
  } catch (const Error& error) {
    return text + "; and " + error.what();
  }
  const double uniform = metric.largest_deformation([&](double r, double chi) {
    Kernels::Quad k = mass_mode(spin(), mass() / r, chi);
    for (double& part : k) part *= metric.h3_at_infinity();
    return k;
  });
  if (uniform > std::max(kLargeDeformation, 0.5 * size)) return text;
  return text + "; the uniform form (BK_FORM_UNIFORM) would bring it to about " +
         to_text(uniform, 2);
}

std::size_t FirstOrder::bytes() const {
  std::size_t total = even_metric_ ? even_metric_->bytes() : 0;
  for (const PerturbedKerr* hole : {about_background_.get(), shared_->plain_perturbation.if_made()})
    total += hole == nullptr ? 0 : hole->even.bytes() + hole->odd.bytes();
  return total;
}

}  // namespace beyondkerr
