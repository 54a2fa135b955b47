// The power that a unit mass loses on a circular orbit, in the harmonics m and -m together:
// gravitational and scalar, to infinity and into the hole. With omega = m Omega, the J of
// junction.h, the B of offline/perturbations/action.h, and a tilde for the conjugate that leaves r
// alone,
//   F = omega Re J(h_R),       delta F = omega [2 Re delta J(h_R) + Im B(h~_adv, h_ret) / 4].
#pragma once

#include <functional>

#include "offline/perturbations/action.h"
#include "offline/power/path.h"

namespace beyondkerr::power {

// A change of the hole, per unit zeta: a theory's L and H~, and a further change of the metric.
struct Correction {
  const Theory* theory;  // null for none
  std::function<MetricChange(const ComplexPoint&)> further;
};

// Kerr's derivative along its mass, at fixed J / M.
MetricChange per_kerr_mass(const ComplexPoint& point);

// Each theory at the mass and spin of Kerr: H~, and the change of Kerr's mass that makes up for it.
std::vector<Correction> at_fixed_mass(const Solution& solution,
                                      const std::vector<const Theory*>& theories);

struct HarmonicPower {
  double kerr = 0;
  std::vector<double> shifts;  // for each correction
};

// For checks. The result must depend on neither.
struct Discretisation {
  double fineness = 1;
  // Added to h_R in the shifts. It must vanish near both ends of the real axis.
  std::function<MetricJets(const ComplexPoint&, int m)> gauge_change{};
};

double kerr_power(const CircularOrbit& orbit, int m);

// Four harmonics from `first` on, which share the work. The solution is at the orbit's signed spin.
constexpr int kHarmonicsAtOnce = 4;
std::array<HarmonicPower, kHarmonicsAtOnce> harmonic_powers(
    const CircularOrbit& orbit, int first, const Solution& solution,
    const std::vector<Correction>& corrections, const Discretisation& discretisation = {});

}  // namespace beyondkerr::power
