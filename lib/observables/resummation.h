// From a first-order change about some Kerr hole to what the C interface gives: Kerr's value at the
// hole's own mass and spin, a shift, and whether that shift can be trusted.
#pragma once

#include "lib/expansion/trust.h"
#include "lib/observables/bound_orbits.h"

namespace beyondkerr {

// The results of compute(hole, values), which works for M = 1, with the dimension M^power.
template <std::size_t Width, class Compute>
Status in_units(const PerturbedKerr& hole, int power, std::array<Shifted, Width>& values,
                Compute compute) {
  const Status status = compute(hole, values);
  const double unit = power == -1 ? 1 / hole.mass : std::pow(hole.mass, power);
  for (Shifted& value : values) value = unit * value;
  return status;
}

// Whole values by first order about the uniform form's background. That agrees with the exact
// metric in the terms that extremality magnifies, and serves where the metric would need rays.
template <std::size_t Width, class Compute>
std::array<double, Width> about_background(const FirstOrder& first_order, int power,
                                           Compute compute) {
  std::array<Shifted, Width> values;
  const bool exists = in_units(*first_order.perturbation(), power, values, compute) == Status::kOk;
  std::array<double, Width> whole{};
  for (std::size_t k = 0; k < Width; ++k)
    whole[k] = exists ? values[k].value + values[k].slope[0] : kNotANumber;
  return whole;
}

// `compute` is as above. `whole()` gives the resummed values, or NaN, and is called only if they
// count. `radius(values)` is as for Trust.
template <std::size_t Width, class Compute, class Whole, class Radius>
Status compare_with_kerr(const FirstOrder& first_order, int power,
                         std::array<Shifted, Width>& values, Compute compute, Whole whole,
                         Radius radius, bool is_curve) {
  if (first_order.perturbation() == nullptr) return Status::kSpinOutOfRange;
  const PerturbedKerr* plain = first_order.plain_perturbation();
  const Status status = plain != nullptr
                            ? in_units(*plain, power, values, compute)
                            : in_units(PerturbedKerr({first_order.mass(), first_order.spin()}),
                                       power, values, compute);
  if (status != Status::kOk) return status;
  const auto fraction_of = [&](auto part) {
    double largest = 0;
    for (std::size_t k = 0; k < Width; ++k)
      largest = std::max(largest, values[k].value == 0 ? 0 : std::abs(part(k) / values[k].value));
    return largest;
  };
  const double fraction = fraction_of([&](std::size_t k) { return values[k].slope[0]; });
  Trust trust(Trust::of(first_order), fraction, radius(values));
  if (is_curve) trust.as_part_of_curve();
  const double weight = trust.weight();
  if (weight == 0) return trust.status();

  std::array<double, Width> beyond = whole();
  for (std::size_t k = 0; k < Width; ++k) {
    beyond[k] = weight * (beyond[k] - values[k].value - values[k].slope[0]);
    values[k].slope[0] += beyond[k];
  }
  if (std::isnan(beyond[0] + beyond[Width - 1])) return Status::kPlungingOrbit;
  const double departure = fraction_of([&](std::size_t k) { return beyond[k]; });
  return trust.status(fraction_of([&](std::size_t k) { return values[k].slope[0]; }),
                      departure == 0 ? 0 : departure / fraction, 0);
}

// The observables whose resummed form needs more than that. Inputs are in the hole's own units.
Status ergosurface(const FirstOrder& first_order, double theta, std::array<Shifted, 1>& radius);
Status bound_orbit(const FirstOrder& first_order, const OrbitLabel& label, bool with_shifts,
                   std::array<Shifted, 3>& frequencies, double e_folds = kOrbitEFolds,
                   std::optional<OrbitAverages>* averages = nullptr);

}  // namespace beyondkerr
