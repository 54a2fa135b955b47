// The change in the radiation reaction. docs/inspirals.md derives the formulas.
#pragma once

#include "lib/expansion/first_order.h"
#include "lib/inspirals/strong_field.h"

namespace beyondkerr {

// What the change is proportional to, for M = 1.
struct RadiationSources {
  double charge2;     // D^2, where D is the difference of the bodies' scalar charges per mass
  double quadrupole;  // the shift of M_2
  double dipole2;     // m^2, where m is the dcs scalar's dipole moment

  const StrongField* strong_field;  // null for the leading term in D^2
  [[nodiscard]] bool covers(double e) const {
    return strong_field == nullptr || strong_field->covers(e);
  }
};

// Throws if the hole's own sources are not known, or are not real.
RadiationSources radiation_sources(const FirstOrder& first_order, double secondary_charge);

// The change in the rates per unit mass ratio, for M = 1. They are those of p, e and x, and then of
// the other variables that hosts evolve: Y = L_z / sqrt(L_z^2 + Q), E, L_z and Q.
using RateShifts = std::array<double, 7>;
constexpr std::array<int, 7> kRateMassPowers = {0, -1, -1, -1, -1, 0, 1};
RateShifts rate_shifts(const RadiationSources& sources, const OrbitAverages& averages,
                       const OrbitLabel& label);

// By Kerr's exact Jacobian.
RateShifts rates_of_labels(const ActionRates& actions, const OrbitAverages& averages,
                           const OrbitLabel& label);

// An integrator's steps need no margin beyond the point at which the shifts reach their rounding.
constexpr double kInspiralEFolds = 32;

}  // namespace beyondkerr
