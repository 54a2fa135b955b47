// From a first-order change about some Kerr hole to what the C interface gives: Kerr's value at the
// hole's own mass and spin, a shift, and whether that shift can be trusted.
#pragma once

#include "lib/expansion/first_order.h"
#include "lib/observables/bound_orbits.h"

namespace beyondkerr {

template <std::size_t Width>
Status trust_in(const FirstOrder& first_order, const std::array<Shifted, Width>& values) {
  const PerturbedKerr& hole = *first_order.perturbation();
  bool is_large = !first_order.is_resummed() && needs_resumming(hole.mass_shift, hole.spin);
  for (const Shifted& value : values) {
    is_large |=
        value.value != 0 && std::abs(value.slope[0]) > kRivalFraction * std::abs(value.value);
  }
  return is_large ? Status::kLargeShift : Status::kOk;
}

// `compute(perturbation, values)` works for M = 1, and returns a status. The results have the
// dimension M^power.
template <std::size_t Width, class Compute>
Status compare_with_kerr(const FirstOrder& first_order, int power,
                         std::array<Shifted, Width>& values, Compute compute) {
  const PerturbedKerr* hole = first_order.perturbation();
  if (hole == nullptr) return Status::kSpinOutOfRange;
  const auto scaled = [&](const PerturbedKerr& about, std::array<Shifted, Width>& results) {
    const Status status = compute(about, results);
    const double unit = power == -1 ? 1 / about.mass : std::pow(about.mass, power);
    for (Shifted& result : results) result = unit * result;
    return status;
  };
  if (hole->mass == first_order.mass()) {
    if (const Status status = scaled(*hole, values); status != Status::kOk) return status;
  } else {
    std::array<Shifted, Width> about_background;
    Status status = scaled(PerturbedKerr({first_order.mass(), first_order.spin()}), values);
    if (status == Status::kOk) status = scaled(*hole, about_background);
    if (status != Status::kOk) return status;
    for (std::size_t k = 0; k < Width; ++k) {
      values[k].slope[0] =
          (about_background[k].value - values[k].value) + about_background[k].slope[0];
    }
  }
  return trust_in(first_order, values);
}

// The observables whose resummed form needs more than that. Inputs are in the hole's own units.
Status ergosurface(const FirstOrder& first_order, double theta, std::array<Shifted, 1>& radius);
Status bound_orbit(const FirstOrder& first_order, const OrbitLabel& label, bool with_shifts,
                   std::array<Shifted, 3>& frequencies, double e_folds = kOrbitEFolds,
                   std::optional<OrbitAverages>* averages = nullptr);

}  // namespace beyondkerr
