#include "lib/observables/resummation.h"

#include "lib/observables/horizon.h"
#include "lib/observables/resummed_orbit.h"

namespace beyondkerr {

Status ergosurface(const Spacetime& spacetime, double theta, std::array<Shifted, 1>& radius) {
  if (!std::isfinite(theta)) return Status::kBadPoint;
  const bool is_uniform = spacetime.form() == Form::kUniform;
  return compare_with_kerr(spacetime, 1, radius, [&](const PerturbedKerr& hole, auto& r) {
    r[0] = ergosurface_radius(hole, std::cos(theta), is_uniform);
    if (!is_uniform && hole.mass != spacetime.mass()) {
      // Back to the published r, which is stretched about the horizon.
      const double stretch = std::exp(-0.5 * spacetime.h3_at_infinity());
      r[0] =
          spacetime.geometry().horizon / hole.mass + stretch * (-outer_horizon(hole.spin) + r[0]);
    }
    return Status::kOk;
  });
}

Status bound_orbit(const Spacetime& spacetime, const OrbitLabel& label, bool with_shifts,
                   std::array<Shifted, 3>& frequencies, double e_folds,
                   std::optional<OrbitAverages>* averages) {
  const PerturbedKerr* hole = spacetime.perturbation();
  if (hole == nullptr) return Status::kSpinOutOfRange;
  const double mass = spacetime.mass();
  const OrbitLabel own = {label[0] / mass, label[1], label[2]};
  const PerturbedKerr* plain = with_shifts ? spacetime.plain_perturbation() : nullptr;
  const PerturbedKerr unperturbed({mass, spacetime.spin()});
  Frequencies kerr{};
  Frequencies shift{};
  std::optional<OrbitAverages> own_averages;
  if (averages == nullptr) averages = &own_averages;
  Status status = orbit_frequencies(plain != nullptr ? *plain : unperturbed, own, kerr,
                                    plain != nullptr ? &shift : nullptr, e_folds, averages);
  if (status == Status::kOk && with_shifts && spacetime.exact_for_orbits() != nullptr) {
    status = resum_orbit(*spacetime.exact_for_orbits(), (*averages)->orbit(), kerr, plain, shift);
  }
  if (status < Status::kOk) return status;
  for (int k = 0; k < 3; ++k) frequencies[k] = (1 / mass) * Shifted(kerr[k], {shift[k]});
  return worse(status, trust_in(spacetime, frequencies));
}

}  // namespace beyondkerr
