#include "lib/inspirals/rates.h"

#include "lib/inspirals/multipoles.h"
#include "lib/orbits/actions.h"

namespace beyondkerr {
namespace {

// The leading terms are a Newtonian orbit's rates at p = 1, with eta = sqrt(1 - e^2).
using Polynomial = std::array<double, 8>;  // in rising powers of eta

double value_of(const Polynomial& f, double eta) {
  double sum = 0;
  for (auto term = f.rbegin(); term != f.rend(); ++term) sum = sum * eta + *term;
  return sum;
}

// From d(J_r + G)/dt = factor * both and dG/dt = factor * eta^3 total. Their difference vanishes on
// a circular orbit, and its partial sums are its quotient by 1 - eta.
ActionRates action_rates(double eta, double factor, Polynomial both, const Polynomial& total,
                         double tilting) {
  for (int k = 1; k < 7; ++k) both[k] += both[k - 1] - (k < 3 ? 0 : total[k - 3]);
  const double eta3 = eta * eta * eta;
  return {factor * value_of(both, eta) / (1 + eta), eta3 * factor * value_of(total, eta),
          eta3 * tilting};
}

ActionRates per_charge2(double eta) { return action_rates(eta, -1.0 / 12, {1.5, 0, -0.5}, {1}, 0); }

ActionRates per_quadrupole(double eta, double x) {
  return action_rates(eta, 1 - 3 * x * x,
                      {-1386.0 / 5, 0, 3773.0 / 12, 106.0 / 5, -167.0 / 2, -20.0 / 3, 59.0 / 20},
                      {-161.0 / 2, -9, 60, 7, -63.0 / 10},
                      -x * (1 - x) * (1 + x) * value_of({42, 0, -42, 0, 36.0 / 5}, eta));
}

ActionRates per_dipole2(double eta, double x) {
  const Polynomial total = {7.0 / 96, 0, -1.0 / 16, 0, 1.0 / 160};
  return action_rates(eta, x * x - 2, {21.0 / 64, 0, -91.0 / 192, 0, 11.0 / 64, 0, -3.0 / 320},
                      total, x * (1 - x) * (1 + x) * value_of(total, eta));
}

}  // namespace

RadiationSources radiation_sources(const FirstOrder& first_order, double secondary_charge) {
  const double mass = first_order.mass();
  const PerturbedKerr* hole = first_order.perturbation();
  multipole(first_order, 2);  // which fails if the moments are not known
  const double ratio = hole->mass / mass;
  const double charge = ratio * hole->scalar_moments[0] - secondary_charge;
  const double dipole = ratio * ratio * hole->scalar_moments[1];
  RadiationSources sources = {
      charge * charge,
      -first_order.spin() * first_order.spin() * hole->multipole_ratios.value()[0].real(),
      dipole * dipole, first_order.strong_field()};
  if (std::isnan(sources.charge2 + sources.dipole2))
    throw Error(Status::kNoRealScalar, "a zeta is negative");
  return sources;
}

RateShifts rate_shifts(const RadiationSources& sources, const OrbitAverages& averages,
                       const OrbitLabel& label) {
  const auto [p, e, x] = label;
  const double eta = std::sqrt((1 - e) * (1 + e));
  const double dipole_order = 1 / (p * p * std::sqrt(p));
  const double quadrupole_order = dipole_order / (p * p * p);
  ActionRates sum{};
  const auto add = [&](double weight, const ActionRates& rates) {
    sum = {sum.radial + weight * rates.radial, sum.total + weight * rates.total,
           sum.tilting + weight * rates.tilting};
  };
  if (sources.strong_field == nullptr)
    add(sources.charge2 * dipole_order, per_charge2(eta));
  else
    add(sources.charge2, sources.strong_field->rates(averages));
  add(sources.quadrupole * quadrupole_order, per_quadrupole(eta, x));
  add(sources.dipole2 * quadrupole_order, per_dipole2(eta, x));
  return rates_of_labels(sum, averages, label);
}

RateShifts rates_of_labels(const ActionRates& actions, const OrbitAverages& averages,
                           const OrbitLabel& label) {
  const auto [p, e, x] = label;
  const ActionCoordinates at = averages.action_coordinates();
  OrbitLabel rates = label_change(
      at, {e > 1e-100 ? 0.5 * actions.radial * e * (e / at[0].value) : 0, actions.total,
           (actions.tilting + (x - at[2].value) * actions.total) / at[1].value});
  // A circular orbit stays circular, and an equatorial one equatorial.
  if (e == 0) rates[1] = 0;
  if (std::abs(x) == 1) rates[2] = 0;

  const KerrOrbit& orbit = averages.orbit();
  const auto rate_of = [&](const OrbitDual& f) {
    return f.slope[0] * rates[0] + f.slope[1] * rates[1] + f.slope[2] * rates[2];
  };
  const OrbitDual momentum = orbit.x * orbit.ell;
  const OrbitDual carter =
      (1 - orbit.x) * (1 + orbit.x) * (orbit.ell * orbit.ell + orbit.a * orbit.a * orbit.beta);
  const double y_rate =
      std::abs(x) == 1 ? 0 : rate_of(momentum / sqrt(momentum * momentum + carter));
  // beta = 1 - E^2 keeps the digits that E loses on a wide orbit.
  return {rates[0],
          rates[1],
          rates[2],
          y_rate,
          -0.5 * rate_of(orbit.beta) / orbit.energy.value,
          rate_of(momentum),
          rate_of(carter)};
}

}  // namespace beyondkerr
