// Modes computed afresh: against the tables, and against themselves on another contour and gauge.
#include "offline/ringdown/mode_shifts.h"
#include "offline/solver/solver.h"
#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr;
using namespace beyondkerr::ringdown;
using namespace beyondkerr::test;

namespace {

struct Problem {
  Problem(ModeLabel label, double spin)
      : theories(find_theories({})),
        mode(ModeTrack(label).at(spin)),
        solution(solve(spin, theories, 1e-21)),
        continued(solution, theories, northern_rule(polar_nodes_for(spin))),
        shifts(mode_shifts(mode, continued, contour_for(mode))) {}

  void compare(const std::vector<ShiftMatrix>& others, Worst& worst) const {
    for (std::size_t k = 0; k < shifts.size(); ++k) {
      double scale = 0;
      for (const Complex& entry : shifts[k]) scale = std::max(scale, std::abs(entry));
      for (int i = 0; i < 3; ++i) worst.add(std::abs(others[k][i] - shifts[k][i]) / scale);
    }
  }

  std::vector<const Theory*> theories;
  KerrMode mode;
  Solution solution;
  ContinuedSolution continued;
  std::vector<ShiftMatrix> shifts;
};

// The Lie derivative of Kerr's metric along xi, whose factor exp(-i omega t + i m phi) is left out.
// Jets stop at second order, so this takes the vectors d/dt and d/dphi times a function f, for
// which it is 2 xi_(m d_n) f, and f's own gradient is written out. Here f = A(r) sin^2 (1 + cos).
MetricJets gauge_change(const KerrMode& mode, const ComplexPoint& p, Complex amplitude) {
  const Complex i(0, 1);
  const double horizon = outer_horizon(mode.a);
  const Complex sigma = (2 * horizon * mode.omega - mode.label.m * mode.a) / (2 * horizon - 2);
  const ComplexJet x = Complex(-horizon) + p.r;
  const ComplexJet log_slope = i * mode.omega + (-i * sigma) * reciprocal(x);
  const Complex value = amplitude * std::exp(i * mode.omega * x[kValue]);
  const ComplexJet radial =
      ComplexJet::radial(value, value * log_slope[kValue],
                         value * (log_slope[kValue] * log_slope[kValue] + log_slope[kR]));
  const ComplexJet f = radial * p.sin * p.sin * (1.0 + p.cos);
  const ComplexJet f_theta = radial * p.sin * (2.0 * p.cos * (1.0 + p.cos) - p.sin * p.sin);
  const Complex m = mode.label.m;
  const std::array<ComplexJet, 4> gradient = {-i * (mode.omega - m * p.turning) * f, log_slope * f,
                                              f_theta, i * m * f};
  const MetricJets g = kerr_metric(p);
  std::array<ComplexJet, 4> killing;  // d/dt + 0.3 d/dphi of Boyer and Lindquist
  for (int a = 0; a < 4; ++a) killing[a] = g[a][0] + (0.3 - p.turning) * g[a][3];
  MetricJets h;
  for (int k = 0; k < 16; ++k)
    h[k / 4][k % 4] = killing[k / 4] * gradient[k % 4] + killing[k % 4] * gradient[k / 4];
  return h;
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_tables_against_direct_results_at_spins_that_were_not_fitted) {
  Worst kerr;
  Worst shifts;
  for (const auto& [label, spin] : {std::pair{ModeLabel{2, 2, 0}, 0.998},
                                    {{2, 1, 2}, 0.93},
                                    {{3, -2, 1}, 0.61},
                                    {{4, 3, 2}, 0.27}}) {
    const Problem problem(label, spin);
    const Complex slope =
        (ModeTrack(label).at(spin + 1e-6).omega - ModeTrack(label).at(spin - 1e-6).omega) / 2e-6;
    for (std::size_t k = 0; k < problem.theories.size(); ++k) {
      const std::string& name = problem.theories[k]->name;
      const double zeta = 0x1p-40;
      std::array<Complex, 3> table;
      auto* parts = reinterpret_cast<double*>(table.data());
      BOOST_TEST(bk_quasinormal_modes(nullptr, name.c_str(), &zeta, 1, label.l, label.m, label.n, 0,
                                      1, &spin, parts, parts + 2) == BK_OK);
      kerr.add(std::abs(table[0] - problem.mode.omega));

      // The mass mode changes Kerr's own frequency.
      const auto [polar, axial, mixed] = problem.shifts[k];
      const Complex common = -to_double(problem.solution.sectors.at(name).mass_shift) *
                             (problem.mode.omega + spin * slope);
      std::array expected = {polar + common, axial + common};
      if (problem.theories[k]->parity == Parity::kOdd)
        expected = {mixed.real() > 0 ? mixed : -mixed, mixed.real() > 0 ? -mixed : mixed};
      const double scale = std::max(std::abs(expected[0]), std::abs(expected[1]));
      for (int j = 0; j < 2; ++j) shifts.add(std::abs(table[1 + j] / zeta - expected[j]) / scale);
    }
  }
  kerr.require_below(1e-10, "Kerr's tabulated modes against direct ones");
  shifts.require_below(1e-7, "tabulated shifts against direct ones");
}

BOOST_AUTO_TEST_CASE(shifts_depend_on_neither_the_contour_nor_the_gauge) {
  Worst of_contour;
  Worst of_gauge;
  for (const auto& [label, spin] : {std::pair{ModeLabel{2, 2, 0}, 0.7}, {{3, 2, 1}, 0.95}}) {
    const Problem problem(label, spin);
    const KerrMode& mode = problem.mode;
    const ContinuedSolution finer(problem.solution, problem.theories,
                                  northern_rule(polar_nodes_for(spin) + 4));
    problem.compare(mode_shifts(mode, finer, contour_for(mode, 1)), of_contour);

    double size = 0;
    const auto change = [&](const ComplexPoint& point, Complex amplitude) {
      MetricJets h = gauge_change(mode, point, amplitude);
      size = std::max(size, std::abs(h[0][0][kValue]));
      return h;
    };
    problem.compare(mode_shifts(mode, problem.continued, contour_for(mode), change), of_gauge);
    BOOST_TEST(size > 0.01);
  }
  of_contour.require_below(1e-8, "shifts on another contour and grid");
  of_gauge.require_below(1e-8, "shifts in another gauge");
}
