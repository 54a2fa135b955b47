#include "lib/observables/bound_orbits.h"
#include "lib/observables/circular_shifts.h"
#include "lib/orbits/kerr_orbit.h"
#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr;
using namespace beyondkerr::test;

static PerturbedKerr per_unit_zeta(const char* sector, double spin) {
  return {builtin_tables().select(sector, std::array{1.0}),
          {1, spin},
          PerturbedKerr::About::kSameMassAndSpin};
}

BOOST_AUTO_TEST_CASE(the_quadrature_has_converged) {
  Random random;
  Worst kerr;
  Worst shifts;
  for (const double spin : {0.1, 0.6, 0.99, 0.9999}) {
    for (const char* sector : {"sgb", "dcs", "quartic_cc"}) {
      const PerturbedKerr hole = per_unit_zeta(sector, spin);
      for (int i = 0; i < 25; ++i) {
        const double e = i < 5 ? 0.002 * i : random.uniform(0, 0.7);
        const double x = random.uniform(-1, 1);
        const double p = separatrix(1, spin, e, x) + random.log_uniform(0.5, 8);
        std::array<Frequencies, 4> f{};
        orbit_frequencies(hole, {p, e, x}, f[0], &f[1]);
        orbit_frequencies(hole, {p, e, x}, f[2], &f[3], 3 * kOrbitEFolds);
        kerr.add(f[0], f[2], largest_of(f[2]));
        shifts.add(f[1], f[3], largest_of(f[3]));
      }
    }
  }
  kerr.require_below(1e-13, "Kerr's frequencies against three times the nodes");
  shifts.require_below(1e-8, "the shifts against three times the nodes");
}

// Far out, a shift is what is left of terms that are p^2 times larger.
BOOST_AUTO_TEST_CASE(wide_orbits_lose_digits_of_the_shift_but_not_of_the_frequency) {
  for (const double p : {30.0, 100.0, 1000.0}) {
    Worst of_shift;
    Worst of_frequency;
    for (const char* sector : {"sgb", "dcs", "quartic_cc"}) {
      const PerturbedKerr hole = per_unit_zeta(sector, 0.9999);
      for (const double e : {0.0, 0.3}) {
        std::array<Frequencies, 4> f{};
        orbit_frequencies(hole, {p, e, 0.5}, f[0], &f[1]);
        orbit_frequencies(hole, {p, e, 0.5}, f[2], &f[3], 3 * kOrbitEFolds);
        of_shift.add(f[1], f[3], largest_of(f[3]));
        of_frequency.add(f[1], f[3], largest_of(f[2]));
      }
    }
    of_shift.require_below(1e-12 * p * p * p, "rounding in a shift at p = " + to_text(p));
    of_frequency.require_below(1e-9, "the same over zeta times the frequency");
  }
}

namespace {

// Shifts over frequencies: the three of a bound orbit, then the two epicyclic ones at r = p.
std::array<double, 5> relative_shifts(const PerturbedKerr& hole, double p, double e) {
  Frequencies kerr{};
  Frequencies shift{};
  std::array<Shifted, 2> epicyclic;
  orbit_frequencies(hole, {p, e, 0.5}, kerr, &shift);
  epicyclic_frequencies(hole, 1 / (p * std::sqrt(p) + hole.spin), epicyclic);
  return {shift[0] / kerr[0], shift[1] / kerr[1], shift[2] / kerr[2],
          epicyclic[0].slope[0] / epicyclic[0].value, epicyclic[1].slope[0] / epicyclic[1].value};
}

}  // namespace

// At fixed M and J, the quadrupole and the scalar charge lead, and both enter at 1/p^2.
BOOST_AUTO_TEST_CASE(shifts_of_wide_orbits_fall_as_the_inverse_square_down_to_rounding) {
  constexpr double kWide = 1e4;
  for (const auto& [spin, rounding] : {std::pair{0.9, 1e-11}, {0.9999, 2e-9}}) {
    Worst worst;
    for (const char* sector : {"sgb", "dcs", "cubic_even", "quartic_cc", "quartic_tt"}) {
      const PerturbedKerr hole = per_unit_zeta(sector, spin);
      for (const double e : {0.0, 0.5, 0.999}) {
        const auto wide = relative_shifts(hole, kWide, e);
        for (const double p : {1e5, 1e6, 1e8, 1e16, 1e30}) {
          const auto wider = relative_shifts(hole, p, e);
          for (int i = 0; i < 5; ++i) worst.add(wider[i] - wide[i] * std::pow(kWide / p, 2));
        }
      }
    }
    worst.require_below(rounding, "wide orbits' shifts over zeta Omega at a = " + to_text(spin));
  }
}

BOOST_AUTO_TEST_CASE(the_quick_separatrix_is_the_exact_one) {
  Random random;
  Worst errors;
  for (int i = 0; i < 2000; ++i) {
    const double a = (i % 2 == 0 ? 1 : -1) * (1 - random.log_uniform(1e-4, 1));
    const double e = i % 7 == 0 ? 0 : random.uniform(0, 0.95);
    const double x = std::clamp(random.uniform(-1.1, 1.1), -1.0, 1.0);
    const double edge = separatrix(1, a, e, x);
    const auto orbit = KerrOrbit::find(a, edge + random.log_uniform(1e-9, 1e3), e, x);
    errors.add(orbit ? orbit->rough_separatrix() - edge : NAN);
  }
  errors.require_below(1e-9, "the quick separatrix");
}
