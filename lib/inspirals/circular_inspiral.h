// A small body's quasi-circular equatorial inspiral, with the whole power from the tables. M = 1.
#pragma once

#include "lib/expansion/trust.h"
#include "lib/inspirals/power_series.h"
#include "lib/observables/shifted.h"

namespace beyondkerr {

// For orbits of one sense. It does not allocate.
class CircularInspiral {
 public:
  // Why the tables cannot serve this hole, if they cannot.
  static Status check(const FirstOrder& first_order, const PowerTable& kerr,
                      double secondary_charge);

  // `sense` is the sign of dphi/dt.
  CircularInspiral(const FirstOrder& first_order, const PowerTable& kerr, double secondary_charge,
                   double sense);

  // At |omega|: the energy, the power, and d|omega|/dt = -power / (dE/d|omega|).
  Status at(double omega, std::array<Shifted, 3>& values) const;

  // The time and the orbital phase from one |omega| to another, times the mass ratio.
  Status between(double from, double to, std::array<Shifted, 2>& values) const;

 private:
  struct Orbit {
    Shifted energy;
    Shifted slope;  // v dE/dOmega
    Shifted power;
  };
  [[nodiscard]] Orbit orbit_at(double v) const;

  // The changes in E and in Omega dE/dOmega, over v^6.
  [[nodiscard]] std::array<double, 2> energy_shifts(double v) const;

  [[nodiscard]] Status trust(std::span<const Shifted> values) const;

  const PerturbedKerr& hole_;
  Trust::Hole trusted_;
  double a_;  // negative for a retrograde orbit
  OrbitVariable variable_;
  PowerSeries kerr_, of_unit_charge_, of_charged_, of_neutral_;
  LeadingShift leading_{0, 0, 0};
  double heating_ = 0;
  double extra_charge2_ = 0;  // D^2 - q^2
  double far_energy_ = 0;     // the change in E far away, over v^6
};

}  // namespace beyondkerr
