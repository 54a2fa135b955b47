#include "offline/power/orbit_power.h"

#include <numeric>

#include "lib/error.h"
#include "offline/solver/multipoles.h"

namespace beyondkerr::power {
namespace {

constexpr int kMostHarmonics = 120;

// A shift over Kerr's term is close to a polynomial in m. Returns the sum of the missing terms by
// Newton's backward differences, and what the highest difference added to it.
std::pair<double, double> rest_of(const std::vector<HarmonicPower>& known, std::size_t k,
                                  const std::vector<double>& kerr) {
  const std::size_t degree = std::min<std::size_t>(5, known.size() - 3);
  std::vector<double> differences;
  for (auto term = known.rbegin(); differences.size() <= degree; ++term)
    differences.push_back(term->shifts[k] / term->kerr);
  std::vector<double> weights(kerr.begin() + std::min(std::ssize(known), std::ssize(kerr)),
                              kerr.end());
  double sum = 0;
  double last = 0;
  for (std::size_t order = 0; order <= degree; ++order) {
    last = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
      last += weights[i] * differences[0];
      weights[i] *= static_cast<double>(i + 1 + order) / static_cast<double>(order + 1);
    }
    sum += last;
    for (std::size_t i = 0; i + order < degree; ++i) differences[i] -= differences[i + 1];
  }
  return {sum, last};
}

// At Omega = Omega_H the two waves at the horizon coincide, though the power is smooth there. So an
// orbit that close is interpolated from its two neighbours.
template <class Compute, class Mix>
auto avoiding_corotation(const CircularOrbit& orbit, Compute compute, Mix mix) {
  constexpr double kClearance = 2e-5;
  const double horizon = orbit.a / (2 * outer_horizon(orbit.a));
  const double place = (orbit.omega / horizon - 1) / kClearance;
  if (!(std::abs(place) < 1)) return compute(orbit);
  return mix(compute({orbit.a, horizon * (1 - kClearance)}),
             compute({orbit.a, horizon * (1 + kClearance)}), 0.5 * (1 + place));
}

double kerr_term(const CircularOrbit& orbit, int m) {
  return avoiding_corotation(
      orbit, [&](const CircularOrbit& near) { return kerr_power(near, m); },
      [](double x, double y, double t) { return std::lerp(x, y, t); });
}

// The harmonics of Kerr's power, as far as they matter to a shift, whose terms fall more slowly.
std::vector<double> kerr_harmonics(const CircularOrbit& orbit, double smallest) {
  std::vector<double> terms = {kerr_term(orbit, 1), kerr_term(orbit, 2)};
  while (std::abs(terms.back()) > smallest * terms[1] && terms.size() < kMostHarmonics)
    terms.push_back(kerr_term(orbit, static_cast<int>(terms.size()) + 1));
  return terms;
}

}  // namespace

CircularOrbit stable_circular_orbit(double a, double omega) {
  if (!(std::abs(a) < 1))
    throw Error(Status::kSpinOutOfRange, "the spin " + to_text(a) + " must have |a| < 1");
  const double isco = std::pow(OrbitVariable(a).isco(), 3);
  if (omega > isco * (1 + 1e-12)) {
    throw Error(Status::kPlungingOrbit,
                "the orbit is inside the ISCO, which has r = " + to_text(CircularOrbit(a, isco).p) +
                    " and |omega| = " + to_text(isco));
  }
  if (!(omega >= 1e-12))
    throw Error(Status::kBadPoint, "the orbit must have |omega| >= 1e-12, and so r <= 1e8");
  return {a, omega};
}

std::vector<const Theory*> even_theories(const std::vector<std::string>& names) {
  std::vector<const Theory*> theories = find_theories(names);
  std::erase_if(theories, [&](const Theory* theory) {
    if (theory->parity == Parity::kEven || names.empty()) return theory->parity == Parity::kOdd;
    throw Error(Status::kUnsupported,
                theory->name + " is odd, so it leaves the power of an equatorial orbit unchanged");
  });
  for (const Theory* theory : theories) formula_of(*theory);  // which fails now, if it is going to
  return theories;
}

double kerr_orbit_power(const CircularOrbit& orbit) {
  const std::vector<double> terms = kerr_harmonics(orbit, 1e-11);
  return std::accumulate(terms.rbegin(), terms.rend(), 0.0);
}

OrbitPower orbit_power(const CircularOrbit& orbit, const Solution& solution,
                       const std::vector<Correction>& corrections, double tolerance,
                       int harmonics) {
  const std::vector<double> kerr = kerr_harmonics(orbit, 1e-7 * tolerance);
  OrbitPower result = {{}, {std::accumulate(kerr.rbegin(), kerr.rend(), 0.0), {}}};
  for (int first = 1; first < kMostHarmonics; first += kHarmonicsAtOnce) {
    const auto group = avoiding_corotation(
        orbit,
        [&](const CircularOrbit& near) {
          return harmonic_powers(near, first, solution, corrections);
        },
        [](auto x, const auto& y, double t) {
          for (int i = 0; i < kHarmonicsAtOnce; ++i) {
            x[i].kerr = std::lerp(x[i].kerr, y[i].kerr, t);
            for (std::size_t k = 0; k < x[i].shifts.size(); ++k)
              x[i].shifts[k] = std::lerp(x[i].shifts[k], y[i].shifts[k], t);
          }
          return x;
        });
    result.harmonics.insert(result.harmonics.end(), group.begin(), group.end());
    result.total.shifts.clear();
    bool is_done = std::ssize(result.harmonics) >= harmonics;
    for (std::size_t k = 0; k < corrections.size(); ++k) {
      auto [sum, error] = rest_of(result.harmonics, k, kerr);
      for (const HarmonicPower& term : result.harmonics) sum += term.shifts[k];
      if (!std::isfinite(sum)) {
        throw Error(Status::kUnsupported,
                    "the waves of m = " + std::to_string(first) +
                        " and above overflow on so wide an orbit; ask for fewer harmonics");
      }
      result.total.shifts.push_back(sum);
      is_done &=
          std::abs(error) <=
          tolerance * std::max(std::abs(sum), std::pow(orbit.omega, 4.0 / 3) * result.total.kerr);
    }
    if (is_done) return result;
  }
  throw Error(Status::kUnsupported, "the sum over m has not converged; try a larger tolerance");
}

// At infinity z = -1, where T_n = (-1)^n with the slope -n^2 T_n and the curvature
// n^2 (n^2 - 1) T_n / 3. The profiles fall as q / r and as d cos(theta) / r^2.
LeadingShift leading_shift(const Solution& solution, const Theory& theory) {
  const double a = solution.spin;
  const double reach = 2 * outer_horizon(a);
  Real charge = 0.0;
  Real dipole = 0.0;
  for (int n = 0; n < solution.profiles[kProfileF].rows(); ++n)
    charge -= (n % 2 == 0 ? 1.0 : -1.0) * n * n * solution.profiles[kProfileF](n, 0);
  for (int n = 0; n < solution.profiles[kProfileG].rows(); ++n)
    dipole += (n % 2 == 0 ? 1.0 : -1.0) * n * n * (n * n - 1) * solution.profiles[kProfileG](n, 0);
  const double ratio =
      a == 0 ? 0 : to_double(multipole_ratios(solution.sectors.at(theory.name), a)[0]);
  return {theory.scalar == kProfileF ? std::pow(reach * to_double(charge), 2) : 0, -a * a * ratio,
          theory.scalar == kProfileG ? std::pow(a * reach * reach * to_double(dipole) / 6, 2) : 0};
}

}  // namespace beyondkerr::power
