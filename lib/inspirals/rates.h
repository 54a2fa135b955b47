// The change in the radiation reaction, at leading order in 1 / p.
//
// There are three sources. D is the difference of the two bodies' scalar charges per mass, which
// radiates as a dipole. dM2 changes the orbit on which Einstein's quadrupole formula acts. d is the
// scalar dipole of dcs, which radiates as a quadrupole.
//
// Write a Newtonian orbit's position x and its trace-free xx, called I, as Fourier series in its
// three angles, with integer vectors k and w = k.Omega. Per unit small mass, its actions change as
//   dJ/dt = -sum k [w^5 |I_k|^2 / 5 + D^2 w^3 |x_k|^2 / 12 + d^2 w^5 (|x_k|^2 + 2 |z_k|^2) / 60].
// dM2 enters I_k and Omega through canonical perturbation theory at fixed actions. The sums are
// polynomials in sqrt(1 - e^2) and the cosine of the inclination, which rates.cc has. Kerr's exact
// Jacobian turns them into the rates of p, e and x, which therefore grow at the separatrix.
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
