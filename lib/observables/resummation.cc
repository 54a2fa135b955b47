#include "lib/observables/resummation.h"

#include "lib/observables/horizon.h"
#include "lib/observables/resummed_orbit.h"

namespace beyondkerr {

Status ergosurface(const FirstOrder& first_order, double theta, std::array<Shifted, 1>& radius) {
  if (!std::isfinite(theta)) return Status::kBadPoint;
  const bool is_uniform = first_order.form() == Form::kUniform;
  const auto expanded = [&](const PerturbedKerr& hole, auto& r) {
    r[0] = ergosurface_radius(hole, std::cos(theta), is_uniform);
    if (!is_uniform && hole.mass != first_order.mass()) {
      // Back to the published r, which is stretched about the horizon.
      const double stretch = std::exp(-0.5 * first_order.plain_perturbation()->mass_mode_weight);
      const double horizon = Geometry(first_order.mass(), first_order.spin(), nullptr).horizon;
      r[0] = horizon / hole.mass + stretch * (-outer_horizon(hole.spin) + r[0]);
    }
    return Status::kOk;
  };
  return compare_with_kerr(
      first_order, 1, radius, expanded,
      [&] { return about_background<1>(first_order, 1, expanded); },
      [](const auto&) { return 1.0; }, true);
}

Status bound_orbit(const FirstOrder& first_order, const OrbitLabel& label, bool with_shifts,
                   std::array<Shifted, 3>& frequencies, double e_folds,
                   std::optional<OrbitAverages>* averages) {
  const PerturbedKerr* hole = first_order.perturbation();
  if (hole == nullptr) return Status::kSpinOutOfRange;
  const double mass = first_order.mass();
  const OrbitLabel own = {label[0] / mass, label[1], label[2]};
  const PerturbedKerr* plain = with_shifts ? first_order.plain_perturbation() : nullptr;
  const PerturbedKerr unperturbed({mass, first_order.spin()});
  Frequencies kerr{};
  Frequencies shift{};
  std::optional<OrbitAverages> own_averages;
  if (averages == nullptr) averages = &own_averages;
  Status status = orbit_frequencies(plain != nullptr ? *plain : unperturbed, own, kerr,
                                    plain != nullptr ? &shift : nullptr, e_folds, averages);
  if (status == Status::kOk && with_shifts)
    status = settle_orbit(first_order, (*averages)->orbit(), kerr, shift);
  if (status < Status::kOk) return status;
  for (int k = 0; k < 3; ++k) frequencies[k] = (1 / mass) * Shifted(kerr[k], {shift[k]});
  return status;
}

}  // namespace beyondkerr
