#include "lib/observables/bound_orbits.h"
#include "lib/observables/kerr_orbit.h"
#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr;
using namespace beyondkerr::test;

BOOST_AUTO_TEST_CASE(the_quadrature_has_converged) {
  Random random;
  Worst kerr;
  Worst shifts;
  for (const double spin : {0.1, 0.6, 0.99, 0.9999}) {
    for (const char* sector : {"sgb", "dcs", "quartic_cc"}) {
      const Expansion expansion = expand(builtin_tables().select(sector, std::array{1.0}), spin);
      for (int i = 0; i < 25; ++i) {
        const double e = i < 5 ? 0.002 * i : random.uniform(0, 0.7);
        const double x = random.uniform(-1, 1);
        const double p = separatrix(1, spin, e, x) + random.log_uniform(0.5, 8);
        std::array<Frequencies, 4> f{};
        orbit_frequencies(expansion, p, e, x, f[0], &f[1]);
        orbit_frequencies(expansion, p, e, x, f[2], &f[3], 3 * kOrbitEFolds);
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
      const Expansion expansion = expand(builtin_tables().select(sector, std::array{1.0}), 0.9999);
      for (const double e : {0.0, 0.3}) {
        std::array<Frequencies, 4> f{};
        orbit_frequencies(expansion, p, e, 0.5, f[0], &f[1]);
        orbit_frequencies(expansion, p, e, 0.5, f[2], &f[3], 3 * kOrbitEFolds);
        of_shift.add(f[1], f[3], largest_of(f[3]));
        of_frequency.add(f[1], f[3], largest_of(f[2]));
      }
    }
    of_shift.require_below(1e-12 * p * p * p, "rounding in a shift at p = " + to_text(p));
    of_frequency.require_below(1e-9, "the same over zeta times the frequency");
  }
}
