// The power that a unit mass loses on a circular orbit, in the harmonics m and -m together:
// gravitational and scalar, to infinity and into the hole. Here omega = m Omega.
//
// 1. The body's field solves D h = T, where D is the hole's linearised Einstein operator and T the
//    body's stress. It has a retarded solution h_ret and an advanced one h_adv. Their half
//    difference h_R is a free wave, which is smooth at the body.
// 2. The power is the work that h_R does on the body. With J(v) = u^t v_ab U^a U^b there, which is
//    v contracted with T as in junction.h,
//      F = omega Re J(h_R).
//    So F is a bilinear form, T G T, in the radiative part G of the inverse of D.
// 3. A correction changes both. T changes because the orbit of this Omega and its u^t do. Since G
// is
//    symmetric, that counts twice, and gives 2 Re delta J(h_R) with Kerr's own h_R.
// 4. An inverse changes by -G (delta D) G. So the rest is delta D between the advanced and the
//    retarded field, which are Kerr's, and no corrected wave equation is ever solved. That is the
//    second variation of the action, the B of offline/perturbations/action.h. With a tilde for the
//    conjugate that leaves r alone,
//      delta F = omega [2 Re delta J(h_R) + Im B(h~_adv, h_ret) / 4].
// 5. With a scalar, h also drives a scalar wave, whose own exchange adds to B: scalar_exchange.h.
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
