#include "lib/inspirals/circular_inspiral.h"

#include "lib/inspirals/hole_moments.h"
#include "lib/math/polynomials.h"

namespace beyondkerr {
namespace {

constexpr double kIscoSlack = 1 + 1e-14;

// The metric's terms in v^2 and v^4 cancel in the energy. Further out, their rounding would show.
constexpr double kSlowestFromMetric = 0.03;

Jet<double> power_of(const Jet<double>& x, double exponent) {
  const double value = std::pow(x[kValue], exponent);
  const double slope = exponent * value / x[kValue];
  return compose(x, value, slope, (exponent - 1) * slope / x[kValue]);
}

}  // namespace

Status CircularInspiral::check(const FirstOrder& first_order, const PowerTable& kerr,
                               double secondary_charge) {
  if (first_order.scalar_mass() > 0) return Status::kUnsupported;
  for (const auto& [table, zeta] : first_order.couplings()) {
    if (table->parity == Parity::kOdd) continue;
    if (!table->power || !has_moments(*table)) return Status::kUnsupported;
    if (!table->power->covers(first_order.spin())) return Status::kSpinOutOfRange;
    if (table->scalar_field == 0 && zeta < 0 && secondary_charge != 0) return Status::kNoRealScalar;
  }
  return kerr.covers(first_order.spin()) && first_order.plain_perturbation() != nullptr
             ? Status::kOk
             : Status::kSpinOutOfRange;
}

CircularInspiral::CircularInspiral(const FirstOrder& first_order, const PowerTable& kerr,
                                   double secondary_charge, double sense)
    : hole_(*first_order.plain_perturbation()),
      trusted_(Trust::of(first_order)),
      a_(sense * first_order.spin()),
      variable_(a_),
      kerr_(kerr, kKerrPower, a_) {
  trusted_.is_resummed = false;  // these shifts are always plain
  MomentsAtSpin at_spin(a_);
  double charge = 0;
  for (const auto& [table, zeta] : first_order.couplings()) {
    if (table->parity == Parity::kOdd) continue;
    const HoleMoments moments = at_spin.of(*table);
    const LeadingShift leading(moments.charge * moments.charge, moments.quadrupole,
                               moments.dipole * moments.dipole);
    if (table->scalar_field == 0) {
      leading_.dipolar += zeta * leading.dipolar;
      charge = std::sqrt(std::max(0.0, zeta)) * moments.charge;
    } else {
      leading_.quadrupolar += zeta * leading.quadrupolar;
    }
    (table->scalar_field == 0 ? of_charged_ : of_neutral_)
        .add(*table->power, kPowerShift, a_, zeta);
    heating_ += zeta * moments.heating;
    // On the equator, g_tt gains -(delta M_2 + q^2 / 12) / r^3.
    far_energy_ -= 0.5 * zeta * (moments.quadrupole + moments.charge * moments.charge / 12);
  }
  extra_charge2_ = secondary_charge * (secondary_charge - 2 * charge);
  if (extra_charge2_ != 0) of_unit_charge_.add(kerr, kChargePower, a_, 1);
}

// With z = 1 / u^t, the energy is z - Omega dz/dOmega. At fixed Omega, z changes by -N1 / 2z, where
// N1 is the change in g_ab U^a U^b and U = (1, 0, 0, Omega). The jets are in Omega / v^3.
std::array<double, 2> CircularInspiral::energy_shifts(double v) const {
  using J = Jet<double>;
  const double cube = v * v * v;
  const J omega = J::radial(cube, cube, 0);
  const J dragged = 1.0 - a_ * omega;
  const J u = power_of(omega / dragged, 2.0 / 3);
  std::array<J, 4> h = CorrectionSlice<2>(hole_, u[kValue]).even_part(0);
  for (J& f : h) f = substitute(f, u, J{});
  const J g_pp = reciprocal(u * u) + a_ * a_ * (1.0 + 2.0 * u);
  const J n1 = h[kH1] + omega * (omega * g_pp * h[kH4] - 4 * a_ * (u * h[kH2]));
  const J z_shift =
      -0.5 * n1 * power_of(dragged * (dragged * (1.0 - 3.0 * u) + 2 * a_ * omega), -0.5);
  return {(z_shift[kValue] - z_shift[kR]) / (cube * cube), -z_shift[kRR] / (cube * cube)};
}

CircularInspiral::Orbit CircularInspiral::orbit_at(double v) const {
  const double v2 = v * v;
  const double dragged = 1 - a_ * v * v2;
  const double stretch = 1 / std::cbrt(dragged);
  const double w = v * stretch;  // r^(-1/2)
  const double spin_term = a_ * w * w * w;
  const double norm = 1 - 3 * w * w + 2 * spin_term;
  const double stability = std::max(1e-16, 1 - 6 * w * w + spin_term * (8 - 3 * a_ * w));

  std::array<double, 2> shifts = energy_shifts(std::max(v, kSlowestFromMetric));
  if (v < kSlowestFromMetric) {  // the next term is in v^2
    const double share = v2 / (kSlowestFromMetric * kSlowestFromMetric);
    shifts = {std::lerp(far_energy_, shifts[0], share),
              std::lerp(2 * far_energy_, shifts[1], share)};
  }

  const double t = variable_.at(v);
  const double power = kerr_.in(kerr_form(v), t);
  double power_shift = 0;
  if (power > 0) {
    power_shift = power * (of_charged_.in(shift_form(v, leading_, std::nullopt), t) +
                           of_neutral_.in(shift_form(v, leading_, heating_), t)) +
                  extra_charge2_ * of_unit_charge_.in(charge_form(v), t);
  }
  const double root = std::sqrt(norm);
  return {{(1 - 2 * w * w + spin_term) / root, {shifts[0] * (v2 * v2 * v2)}},
          {-stability * stretch * stretch / (3 * dragged * norm * root), {shifts[1] * (v2 * v2)}},
          {power, {power_shift}}};
}

Status CircularInspiral::trust(std::span<const Shifted> values) const {
  double fraction = 0;
  for (const Shifted& x : values)
    fraction = std::max(fraction, x.slope[0] == 0 ? 0 : std::abs(x.slope[0] / x.value));
  return Trust(trusted_, fraction, 1).as_part_of_curve().status();
}

Status CircularInspiral::at(double omega, std::array<Shifted, 3>& values) const {
  if (!std::isfinite(omega)) return Status::kBadPoint;
  const double v = std::cbrt(omega);
  if (v > kIscoSlack * variable_.isco()) return Status::kPlungingOrbit;
  const Orbit orbit = orbit_at(v);
  values = {orbit.energy, orbit.power, -v * (orbit.power / orbit.slope)};
  return trust(values);
}

// The integrands are smooth through the ISCO. They are taken in the logarithm of the tables' own
// variable, which is log v far away, on panels over which they change by e^4.5 at most.
Status CircularInspiral::between(double from, double to, std::array<Shifted, 2>& values) const {
  constexpr double kSlowest = 1e-60;
  if (!std::isfinite(from + to) || std::min(from, to) < kSlowest) return Status::kBadPoint;
  if (std::cbrt(std::max(from, to)) > kIscoSlack * variable_.isco()) return Status::kPlungingOrbit;
  const double ring = variable_.light_ring();
  const auto place = [&](double omega) { return std::log(-std::log1p(-std::cbrt(omega) / ring)); };
  values = {};
  const auto add_span = [&](double first, double last) {
    const int panels = static_cast<int>(std::ceil(2 * std::abs(last - first)));
    for (int panel = 0; panel < panels; ++panel) {
      const double half = 0.5 * (last - first) / panels;
      for (const auto& [x, weight] : gauss_legendre<double, 12>()) {
        const double depth = std::exp(first + half * (2 * panel + 1 + x));
        const double v = -ring * std::expm1(-depth);
        const Orbit orbit = orbit_at(v);
        const double pace = -3 * v * (ring - v) * depth * half * weight / orbit.power.value;
        const Shifted time =
            pace * (orbit.slope / Shifted(1, {orbit.power.slope[0] / orbit.power.value}));
        values[0] += time;
        values[1] += (v * v * v) * time;
      }
    }
  };
  const double joint =
      std::clamp(std::pow(kSlowestFromMetric, 3), std::min(from, to), std::max(from, to));
  add_span(place(from), place(joint));
  add_span(place(joint), place(to));
  return trust(values);
}

}  // namespace beyondkerr
