// The variables and the series of the tables of power. Omega = v^3 is positive, and a negative spin
// stands for a retrograde orbit.
#pragma once

#include <optional>

#include "lib/tables/power_table.h"

namespace beyondkerr {

// The power is singular at the light ring, and this variable sends that to infinity. It runs from
// -1 far away to 1 on the ISCO.
class OrbitVariable {
 public:
  explicit OrbitVariable(double spin);

  [[nodiscard]] double at(double v) const { return 2 * std::log1p(-v / light_ring_) / span_ - 1; }
  [[nodiscard]] double v_at(double t) const {
    return -light_ring_ * std::expm1(0.5 * (t + 1) * span_);
  }

  // Their v.
  [[nodiscard]] double isco() const { return isco_; }
  [[nodiscard]] double light_ring() const { return light_ring_; }

 private:
  double light_ring_, isco_, span_;
};

// From -1 to 1. It resolves extremality, as atanh(a) does, and also small spins: what the horizon
// absorbs of a harmonic has poles at a / sqrt(1 - a^2) = i / m.
constexpr double kSlowRapidity = 0.4;
inline double stretched_spin(double spin) { return std::asinh(std::atanh(spin) / kSlowRapidity); }
inline double spin_variable(double spin, double max_spin) {
  return stretched_spin(spin) / stretched_spin(max_spin);
}
inline double spin_at_variable(double s, double max_spin) {
  return std::tanh(kSlowRapidity * std::sinh(s * stretched_spin(max_spin)));
}

// What the far field of a sector's hole alone gives, for M = 1.
struct LeadingShift {
  LeadingShift(double charge2, double quadrupole, double dipole2)
      : dipolar(5 * charge2 / 384), quadrupolar(dipole2 / 384 - 2 * quadrupole) {}

  double dipolar, quadrupolar;  // the terms of delta F / F in v^-2 and v^4
};

// A power as its known terms, plus a series times a weight.
struct PowerForm {
  double known, weight;
};
PowerForm kerr_form(double v);
PowerForm charge_form(double v);
PowerForm shift_form(double v, const LeadingShift& leading,
                     std::optional<double> heating);  // delta F / F

// One array of a table, summed at one spin. It does not allocate.
class PowerSeries {
 public:
  PowerSeries() = default;
  PowerSeries(const PowerTable& table, PowerArray array, double spin) {
    add(table, array, spin, 1);
  }
  void add(const PowerTable& table, PowerArray array, double spin, double factor);

  [[nodiscard]] double at(double orbit_variable) const;
  [[nodiscard]] double in(const PowerForm& form, double orbit_variable) const {
    return form.known + form.weight * at(orbit_variable);
  }

 private:
  std::array<double, kMostPowerTerms> terms_{};
  std::size_t count_ = 0;
};

// The term of delta F / F in v^5. Empty if the hole has a scalar charge.
std::optional<double> heating(const PowerTable& table, double spin);

}  // namespace beyondkerr
