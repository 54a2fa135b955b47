#include "offline/solver/solver.h"

#include "lib/error.h"
#include "lib/math/mass_mode.h"
#include "lib/tables/table_set.h"
#include "offline/fit/fit.h"
#include "offline/fit/solution_file.h"
#include "offline/solver/multipoles.h"
#include "offline/solver/residual.h"
#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr;
using namespace beyondkerr::test;

namespace {

// The library, from the shipped table, against a solution summed in double-double.
void compare_with_library(const Solution& solution, const std::string& name, Worst& worst) {
  const SectorSolution& sector = solution.sectors.at(name);
  const Hole hole(name.c_str(), {1}, solution.spin, BK_FORM_PUBLISHED);
  const Real a = solution.spin;
  Random random;
  for (int point = 0; point < 40; ++point) {
    const double r = hole.horizon() / (point % 8 == 0 ? 1 : 1 - std::pow(random.uniform(0, 1), 2));
    const double chi = point % 5 == 0 ? 1 : random.uniform(-1, 1);
    std::array<Real, 4> h = mass_mode(a, 1.0 / Real(r), Real(chi));
    for (Real& value : h) value *= 2.0 * sector.mass_shift / extremality(a);
    auto p = PolynomialLadder<Real>::legendre(chi);
    if (sector.parity == Parity::kOdd) p.step();
    for (Eigen::Index j = 0; j < sector.h[0].cols(); ++j, p.step(), p.step()) {
      auto t = PolynomialLadder<Real>::chebyshev(2.0 * outer_horizon(a) / r - 1.0);
      for (Eigen::Index n = 0; n < sector.h[0].rows(); ++n, t.step()) {
        const Real basis = t[0] * p[0] * (sector.parity == Parity::kOdd ? a : 1.0);
        for (int f = 0; f < 4; ++f) h[f] += sector.h[f](n, j) * basis;
      }
    }
    const Field<4> actual = hole.deformation(r, chi);
    for (int f = 0; f < 4; ++f)
      worst.add(to_double(actual[f] - h[f]) / hole.property("max_deformation"));
  }
}

bool says(const Error& error, const char* words) { return contains(error.what(), words); }

}  // namespace

// This is also what keeps the tables and the solver from drifting apart.
BOOST_AUTO_TEST_CASE(the_shipped_tables_match_direct_solves_at_spins_that_were_not_fitted) {
  for (const auto& [spin, tolerance] : {std::pair{1e-5, 1e-13},
                                        {0.37, 1e-13},
                                        {-0.83, 1e-13},
                                        {0.99, 1e-13},
                                        {0.999, 1e-12},
                                        {-0.9999, 1e-11}}) {
    const Solution solution = solve(spin, all_theories(), 1e-17);
    Worst worst;
    for (const char* sector : kSectors) compare_with_library(solution, sector, worst);
    worst.require_below(tolerance, "the library against a direct solve at a = " + to_text(spin));
  }
}

BOOST_AUTO_TEST_CASE(the_shipped_tables_have_small_residuals) {
  for (const auto& [spin, tolerance] :
       {std::pair{0.0, 1e-14}, {0.7, 1e-14}, {-0.99, 1e-14}, {0.999, 1e-12}, {0.9999, 1e-10}}) {
    Solution solution;
    solution.spin = spin;
    for (const Coupling& sector : builtin_tables().select("axidilaton", std::array{1.0})) {
      evaluate_table(*sector.table, solution);
    }
    Worst worst;
    for (const char* name : {"sgb", "dcs", "axidilaton"})
      worst.add(metric_residual_norm(solution, find_theories({name})));
    worst.require_below(tolerance, "the tables' residual norm at a = " + to_text(spin));
  }
}

BOOST_AUTO_TEST_CASE(the_scalars_reach_the_papers_residual) {
  for (const double spin : {0.5, 0.99, 0.999}) {
    const Solution solution = solve(spin, {}, Plan().tolerance);
    Worst worst;
    for (const Profile profile : {kProfileF, kProfileG})
      worst.add(scalar_residual_norm(solution, profile));
    worst.require_below(1e-16, "the solver's scalar residual at a = " + to_text(spin));
  }
}

BOOST_AUTO_TEST_CASE(the_norms_have_their_definitions) {
  // With no scalar at all on Schwarzschild, E_phi^2 = 2 int (48 / r^6)^2 r^2 dr = 1.
  Solution solution = solve(0, find_theories({"sgb"}), 1e-12);
  const Profiles profiles = solution.profiles;
  solution.profiles[kProfileF].setZero();
  BOOST_TEST(close(scalar_residual_norm(solution, kProfileF), 1, 2e-3));

  solution.profiles = profiles;
  const auto after_an_error_of = [&](double error) {
    Solution spoilt = solution;
    spoilt.sectors["sgb"].h[2](3, 1) += error;
    return metric_residual_norm(spoilt, find_theories({"sgb"}));
  };
  BOOST_TEST(after_an_error_of(1e-6) > 1e6 * after_an_error_of(0));
  BOOST_TEST(close(after_an_error_of(3e-6), 3 * after_an_error_of(1e-6), 1e-6));
}

BOOST_AUTO_TEST_CASE(a_finer_tolerance_takes_more_modes_and_one_out_of_reach_fails) {
  const auto theories = find_theories({"dcs"});
  const Solution coarse = solve(0.9, theories, 1e-6);
  const Solution fine = solve(0.9, theories, 1e-16);
  BOOST_TEST(coarse.profiles[0].size() < fine.profiles[0].size());
  BOOST_TEST(relative_difference(coarse.sectors.at("dcs"), fine.sectors.at("dcs"), 0.9).published <=
             1e-6);
  BOOST_CHECK_EXCEPTION(solve(0.99, theories, 1e-16, {20, 10}), Error,
                        [](auto& e) { return says(e, "out of reach"); });
  BOOST_CHECK_THROW(solve(1, theories, 1e-10), Error);
  BOOST_CHECK_THROW(solve(0.5, theories, NAN), Error);
}

BOOST_AUTO_TEST_CASE(a_theory_whose_p_is_not_its_derivative_is_refused) {
  const Theory& right = *find_theories({"cubic_even"})[0];
  Theory wrong = right;
  wrong.terms = [](const OnKerr& k) { return Terms{contract(k.R * k.R, k.R), 2.0 * k.R * k.R}; };
  BOOST_CHECK_EXCEPTION(solve(0.3, {&wrong}, 1e-10, {40, 20}), Error,
                        [](auto& e) { return says(e, " its P "); });
  BOOST_TEST(!solves(solve(0.3, {&right}, 1e-10).sectors.at("cubic_even"), wrong, 1e-10));

  wrong = right;
  wrong.parity = Parity::kOdd;
  BOOST_CHECK_EXCEPTION(solve(0.3, {&wrong}, 1e-10, {40, 20}), Error,
                        [](auto& e) { return says(e, "parity"); });
}

BOOST_AUTO_TEST_CASE(the_frozen_solution_and_plan_of_format_1_load_whole) {
  const Solution frozen = read_solution("tests/data/format_1/solution.json");
  const Solution fresh = solve(0.25, find_theories({"dcs"}), 1e-12);
  const SectorSolution& sector = frozen.sectors.at("dcs");
  BOOST_TEST(sector.tolerance == 1e-4);  // coarse, to keep the file small
  BOOST_TEST(relative_difference(sector, fresh.sectors.at("dcs"), 0.25).published <= 1e-7);
  BOOST_TEST(relative_difference(frozen.profiles[1], fresh.profiles[1], Parity::kOdd) <= 1e-10);
  BOOST_TEST(solves(sector, *find_theories({"dcs"})[0], 1e-4));
  BOOST_TEST(read_plan<Plan>("tests/data/format_1/plan.json").fit_spins() ==
             (std::vector{0.0688928886, 0.1945442615, 0.2877307442, 0.3365926165}));
}

BOOST_AUTO_TEST_CASE(multipoles_have_converged_and_are_the_tables) {
  const std::vector<const Theory*> theories = find_theories({});
  Worst of_resolution;
  Worst of_table;
  for (const double spin : {0.4, 0.95}) {
    const Solution fine = solve(spin, theories, 1e-21);
    const Solution coarse = solve(spin, theories, 1e-17);
    for (const auto& [name, sector] : fine.sectors) {
      const auto ratios = multipole_ratios(sector, spin);
      const auto others = multipole_ratios(coarse.sectors.at(name), spin, 0.4);
      for (int k = 0; k < kMultipoles; ++k)
        of_resolution.add(to_double(others[k] / ratios[k] - 1.0));
      of_table.add(multipole_error(*builtin_tables().select(name, std::array{1.0})[0].table, fine));
    }
  }
  of_resolution.require_below(1e-7, "multipoles at a coarser resolution and from other radii");
  of_table.require_below(1e-10, "tabulated multipoles against a fresh solution");
}
