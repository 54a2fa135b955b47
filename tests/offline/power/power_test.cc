// The power of a circular orbit against itself: these checks need no outside number.
#include "lib/math/mass_mode.h"
#include "offline/power/orbit_power.h"
#include "offline/solver/solver.h"
#include "tests/support/check.h"

using namespace beyondkerr;
using namespace beyondkerr::power;
using namespace beyondkerr::test;

namespace {

CircularOrbit orbit_of(double a, double p) { return {a, 1 / (p * std::sqrt(p) + a)}; }

struct Problem {
  Problem(double a, double p)
      : orbit(orbit_of(a, p)),
        theories(even_theories({})),
        solution(solve(a, theories, 1e-21)),
        powers(harmonic_powers(orbit, 1, solution, at_fixed_mass(solution, theories))) {}

  // Relative to the larger of each shift's loudest harmonic and v^4 times Kerr's.
  void compare(const std::array<HarmonicPower, kHarmonicsAtOnce>& others, Worst& worst) const {
    for (std::size_t k = 0; k < theories.size(); ++k) {
      double scale = powers[1].kerr * std::pow(orbit.omega, 4.0 / 3);
      for (const HarmonicPower& power : powers) scale = std::max(scale, std::abs(power.shifts[k]));
      for (int i = 0; i < kHarmonicsAtOnce; ++i)
        worst.add((others[i].shifts[k] - powers[i].shifts[k]) / scale);
    }
  }

  CircularOrbit orbit;
  std::vector<const Theory*> theories;
  Solution solution;
  std::array<HarmonicPower, kHarmonicsAtOnce> powers;
};

// A slope, by Cauchy's formula on a circle.
template <class F>
auto slope_of(F f, double radius) {
  constexpr int kPoints = 8;
  auto sum = f(radius);
  sum = combined(sum, 1 / (kPoints * radius) - 1, sum);
  for (int k = 1; k < kPoints; ++k) {
    const Complex offset = std::polar(radius, 2 * kPi * k / kPoints);
    sum = combined(sum, 1.0 / (double{kPoints} * offset), f(offset));
  }
  return sum;
}

// The Lie derivative of Kerr's metric along f (d/dr + d/dt), where f is a bump about the body's
// radius times sin^m(theta). It moves the body, and the scalar's profile too.
MetricJets gauge_change(const CircularOrbit& orbit, double size, const ComplexPoint& p, int m) {
  const double horizon = outer_horizon(orbit.a);
  const double width = 0.13 * orbit.x;
  const ComplexJet offset = (1 / width) * (Complex(-orbit.p - 0.3 * width) + p.r);
  const ComplexJet exponent = -1.0 * (offset * offset);
  const Complex bump = size * std::exp(exponent[kValue]);
  ComplexJet f = compose(exponent, bump, bump, bump);
  for (int k = 0; k < m; ++k) f = f * p.sin;
  const Complex turns = m;
  const std::array<ComplexJet, 4> gradient = {-kI * turns * (orbit.omega - p.turning) * f,
                                              -2 / width * (offset * f),
                                              turns * (p.cos / p.sin * f), kI * turns * f};
  const Complex pivot = std::sqrt(orbit.a / p.turning - orbit.a * orbit.a) - horizon;
  const MetricJets g = kerr_metric(p);
  MetricJets h = slope_of(
      [&](Complex step) {
        return kerr_metric({orbit.a, p.r[kValue] - horizon + step, p.cos[kValue].real(), pivot});
      },
      0.02 * std::abs(p.r[kValue] - horizon));
  std::array<ComplexJet, 4> lowered;
  for (int a = 0; a < 4; ++a) lowered[a] = g[a][1] + g[a][0] - p.turning * g[a][3];
  for (int k = 0; k < 16; ++k)
    h[k / 4][k % 4] =
        f * h[k / 4][k % 4] + lowered[k / 4] * gradient[k % 4] + lowered[k % 4] * gradient[k / 4];
  return h;
}

// Kerr's derivative along its spin, at a fixed mass.
MetricChange per_kerr_spin(const ComplexPoint& point) {
  const double a = point.a;
  const Complex r = point.r[kValue];
  const Complex sigma = point.sigma[kValue];
  const Complex delta = point.delta[kValue];
  const Complex sin2 = point.sin[kValue] * point.sin[kValue];
  const Complex d_sigma = 2 * a * (1.0 - sin2);
  const Complex d_potential = -2.0 * r * d_sigma / (sigma * sigma);
  const Complex d_drag = 2.0 * r / sigma + a * d_potential;
  return {d_potential, (d_sigma - 2 * a * sigma / delta) / delta, d_sigma,
          sin2 * a * (2.0 + sin2 * (2.0 * r / sigma + d_drag)), -sin2 * d_drag};
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_change_of_kerr_itself_gives_the_derivative_of_its_power) {
  Worst worst;
  for (const auto& [a, p] : {std::pair{0.0, 10.0}, {0.9, 3.0}, {-0.7, 40.0}}) {
    const CircularOrbit orbit = orbit_of(a, p);
    const auto powers = harmonic_powers(orbit, 1, solve(a, even_theories({"sgb"}), 1e-8),
                                        {{nullptr, per_kerr_mass}, {nullptr, per_kerr_spin}});
    for (int m = 1; m <= kHarmonicsAtOnce; ++m) {
      const auto kerr = [&, spin = a](int k, double step) {
        const double mass = k == 0 ? 1 + step : 1;
        return kerr_power({k == 0 ? spin / mass : spin + step, mass * orbit.omega}, m) /
               (mass * mass);
      };
      for (int k = 0; k < 2; ++k) {
        const double slope =
            (8 * (kerr(k, 2e-4) - kerr(k, -2e-4)) - (kerr(k, 4e-4) - kerr(k, -4e-4))) / 24e-4;
        worst.add((powers[m - 1].shifts[k] - slope) / powers[1].kerr);
      }
    }
  }
  worst.require_below(2e-8, "the shift against the derivative of Kerr's power");
}

// Without delta J, or without the scalars' exchange, each side of this identity is of order one.
BOOST_AUTO_TEST_CASE(the_shifts_do_not_depend_on_the_gauge) {
  const Problem problem(0.6, 6);
  const auto corrections = at_fixed_mass(problem.solution, problem.theories);
  double largest = 0;
  const auto change = [&](const ComplexPoint& point, int m) {
    const MetricJets h = gauge_change(problem.orbit, 0.01, point, m);
    largest = std::max(largest, std::abs(h[1][1][kValue]));
    return h;
  };
  Worst worst;
  problem.compare(harmonic_powers(problem.orbit, 1, problem.solution, corrections, {3, change}),
                  worst);
  worst.require_below(1e-7, "the shifts of the power in another gauge");
  BOOST_TEST(largest * problem.orbit.omega > problem.powers[1].kerr);
}

BOOST_AUTO_TEST_CASE(nor_on_the_contour_nor_on_the_form) {
  Worst of_contour;
  Worst of_form;
  for (const auto& [a, p] : {std::pair{0.9, 3.0}, {-0.5, 900.0}}) {
    const Problem problem(a, p);
    std::vector<Correction> corrections = at_fixed_mass(problem.solution, problem.theories);
    problem.compare(harmonic_powers(problem.orbit, 1, problem.solution, corrections, {1.6}),
                    of_contour);
    if (p > 100)
      continue;  // there the published form's constants at infinity cancel too many digits
    for (Correction& correction : corrections) {
      const double c = 2 *
                       to_double(problem.solution.sectors.at(correction.theory->name).mass_shift) /
                       extremality(a);
      correction.further = [c](const ComplexPoint& point) {
        auto k = mass_mode<Complex>(point.a, 1.0 / point.r[kValue], point.cos[kValue]);
        for (Complex& entry : k) entry *= c;
        return metric_change(point, k);
      };
    }
    problem.compare(harmonic_powers(problem.orbit, 1, problem.solution, corrections), of_form);
  }
  of_contour.require_below(1e-6, "the shifts of the power on a finer contour");
  of_form.require_below(1e-6, "the shifts of the power in the published form");
}

BOOST_AUTO_TEST_CASE(an_orbit_may_turn_with_the_horizon) {
  const double a = 0.2;
  const auto theories = even_theories({"sgb", "quartic_cc"});
  const Solution solution = solve(a, theories, 1e-21);
  const auto total = [&](double factor) {
    return orbit_power({a, factor * a / (2 * outer_horizon(a))}, solution,
                       at_fixed_mass(solution, theories), 1e-4)
        .total;
  };
  const std::array powers = {total(0.999), total(1), total(1.001)};
  Worst worst;
  worst.add((powers[0].kerr + powers[2].kerr) / powers[1].kerr - 2);
  for (int k = 0; k < 2; ++k)
    worst.add((powers[0].shifts[k] + powers[2].shifts[k]) / powers[1].shifts[k] - 2);
  worst.require_below(1e-4, "the second difference across corotation");
}
