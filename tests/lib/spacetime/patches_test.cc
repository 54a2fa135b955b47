// The patches against the double sum that they stand for, and against each other at their edges.
#include "lib/expansion/expansion.h"
#include "lib/holes/black_hole.h"
#include "lib/observables/shifted.h"
#include "lib/spacetime/patch_builder.h"
#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr;
using namespace beyondkerr::test;

namespace {

using Values = std::array<double, 12>;  // H1...H4, then their derivatives in r and in chi

Values from_patches(const Spacetime& s, double r, double chi) {
  Values v{};
  s.kernels().deformation(s.geometry(), 1, &r, &chi, {v.data(), v.data() + 4, nullptr});
  return v;
}

template <class Check>
void for_each_spacetime(Form form, Check check, double tolerance = 0) {
  for (const double spin : {0.0, 0.05, 0.45, 0.8, 0.97, 0.993, 0.9999}) {
    for (const char* sector : kSectors) {
      const BlackHole s =
          make_black_hole(builtin_tables(), sector, std::array{1e-9}, {1, spin}, form, tolerance);
      if (s.max_deformation() > 0) check(s);
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(patches_match_the_double_sum) {
  Random random;
  Worst values;
  Worst slopes;
  for_each_spacetime(Form::kPublished, [&](const BlackHole& s) {
    for (int i = 0; i < 100; ++i) {
      const double r = s.geometry().horizon / (1 - std::pow(random.uniform(0, 1), 2));
      const double chi = i % 10 == 0 ? 1 : random.uniform(-1, 1);
      const Values v = from_patches(s, r, chi);
      const auto h = CorrectionSlice<1>(*s.expansion().perturbation(), 1 / r).whole(chi);
      for (int f = 0; f < 4; ++f) {
        values.add((v[f] - h[f][kValue]) / s.max_deformation());
        slopes.add((v[4 + f] + h[f][kR] / (r * r)) / s.max_deformation());
        slopes.add((v[8 + f] - h[f][kP]) / s.max_deformation());
      }
    }
  });
  values.require_below(3e-14, "patches against the double sum");
  slopes.require_below(3e-11, "their derivatives");
}

BOOST_AUTO_TEST_CASE(patches_agree_across_their_edges) {
  Random random;
  Worst values;
  Worst slopes;
  const auto check = [&](const Spacetime& s) {
    // The function's own change between the two points is taken out.
    const auto compare = [&](double r, double chi, double dr, double dchi) {
      const Values below = from_patches(s, r - dr, chi - dchi);
      const Values above = from_patches(s, r + dr, chi + dchi);
      const double horizon = s.geometry().horizon;  // the patches see x, as it is rounded
      const double radial_change =
          (horizon * (1 / (r - dr)) - horizon * (1 / (r + dr))) * r * r / horizon;
      for (int f = 0; f < 4; ++f) {
        const double change =
            radial_change * above[4 + f] + ((chi + dchi) - (chi - dchi)) * above[8 + f];
        values.add((above[f] - below[f] - change) / s.max_deformation() / 0x1p-52);
      }
      for (int i = 4; i < 12; ++i) slopes.add((above[i] - below[i]) / s.max_deformation());
    };
    const PatchGrid& grid = *s.geometry().grid;
    for (int repeat = 0; repeat < 10; ++repeat) {
      for (std::size_t band = 1; band < grid.bands.size(); ++band) {
        const double r = s.geometry().horizon / grid.bands[band].left;
        compare(r, random.uniform(-1, 1), 1e-15 * r, 0);
      }
      for (int k = -grid.equator; k + 1 < grid.polar_density; ++k) {
        compare(s.geometry().horizon / random.uniform(0, 1), (k + 0.5) / grid.polar_density, 0,
                1e-15);
      }
    }
  };
  for_each_spacetime(Form::kPublished, check);
  for_each_spacetime(Form::kUniform, check);
  slopes.require_below(1e-10, "jumps of the derivatives");
  for_each_spacetime(Form::kPublished, check, 1e-6);
  for_each_spacetime(Form::kUniform, check, 1e-4);
  values.require_below(8, "jumps at edges, in ulps of the scale");
}

BOOST_AUTO_TEST_CASE(a_rougher_series_gets_finer_patches_or_an_error) {
  // x^2 T_n(z) in H1, at a spin whose usual patches are far too wide for it.
  const auto patches = [](int n, double at_infinity) {
    Series<4> series;
    series.resize(n + 3, 1);
    const std::array weights = {1, 4, 6, 4, 1};
    for (int k = 0; k < 5; ++k) series.at(n - 2 + k, 0)[0] = weights[k] / 16.0;
    return build_patches(series, {Parity::kOdd}, 0, {FarField{{at_infinity}, {}}, 1e-12},
                         kPortableKernels);
  };
  const PatchGrid grid = patches(20, 0);
  const double r = 2 / 0.83;
  const double chi = 0;
  std::array<double, 4> h{};
  kPortableKernels.deformation(Geometry(1, 0, &grid), 1, &r, &chi, {h.data()});
  BOOST_TEST(close(h[0], 0.83 * 0.83 * std::cos(20 * std::acos(0.66)), 1e-11));
  BOOST_CHECK_THROW(patches(2000, 0), Error);
  BOOST_CHECK_THROW(patches(20, 0.1), Error);
}

BOOST_AUTO_TEST_CASE(only_the_bands_that_fail_are_split) {
  // 1 / (1.02 - x), which is rough only next to the horizon.
  Series<4> series;
  series.resize(120, 1);
  const double ratio = 1.04 - std::sqrt(1.04 * 1.04 - 1);
  for (int n = 0; n < 120; ++n) series.at(n, 0)[0] = std::pow(ratio, n) * (n == 0 ? 0.5 : 1);
  for (const double tolerance : {0.0, 1e-6}) {
    const PatchGrid grid =
        build_patches(series, {Parity::kOdd}, 0,
                      {{}, 1e-14, PatchContents::kPublished, tolerance, 3}, kPortableKernels);
    BOOST_TEST(grid.bands.back().over_width >= 8 * grid.bands[0].over_width);
    BOOST_TEST(grid.per_band <= 2);
  }
}

BOOST_AUTO_TEST_CASE(a_tall_scalar_keeps_its_tables_accuracy) {
  Random random;
  SolvedHole hole = {{1, 0.5}, {1, 0.5}, Form::kUniform};
  hole.rounding = 1e-12;
  Series<1>& profile = hole.scalars[0].profile;
  profile.resize(200, 1);
  for (int n = 0; n < 200; ++n) profile.at(n, 0)[0] = std::pow(0.88, n) * std::cos(1.3 * n);
  hole.scalars[0].strength2 = 1;
  const Spacetime s(hole, 0);
  Worst errors;
  for (int i = 0; i < 1000; ++i) {
    const double x = random.uniform(0, 1);
    const double r = s.geometry().horizon / x;
    double phi = 0;
    s.scalar(0, 1, &r, &x, {&phi});
    errors.add(phi - x * values_on_grid(profile, std::array{x}, std::array{0.0})[0][0]);
  }
  errors.require_below(1e-12, "a tall scalar against its series");
}

BOOST_AUTO_TEST_CASE(a_handle_takes_less_than_three_megabytes) {
  for (const Form form : {Form::kPublished, Form::kUniform}) {
    const BlackHole s =
        make_black_hole(builtin_tables(), kAllSectors, std::vector(8, 1e-7), {1, 0.9999}, form);
    BOOST_TEST(s.bytes() + s.expansion().bytes() <= 3000000U);
  }
}

BOOST_AUTO_TEST_CASE(the_uniform_form_and_the_scalars_match_their_double_sums) {
  Random random;
  std::array<Worst, 2> metric;
  Worst scalars;
  for (const double spin : {0.05, 0.8, 0.993, 0.9999}) {
    for (const char* sector : kSectors) {
      const auto couplings = builtin_tables().select(sector, std::array{1e-30});
      const BlackHole s =
          make_black_hole(builtin_tables(), sector, std::array{1e-30}, {1, spin}, Form::kUniform);
      const PerturbedKerr sums(couplings, {1, spin}, PerturbedKerr::About::kBackground);
      const int field = couplings[0].table->scalar_field;
      const Series<1> profile =
          field == kNoScalar ? Series<1>() : reduced_profile(*couplings[0].table, spin);
      for (int i = 0; i < 100; ++i) {
        const double x = 1 - std::pow(random.uniform(0, 1), 2);
        const double r = s.geometry().horizon / x;
        const double theta = random.uniform(0, kPi);
        const Values v = from_patches(s, r, std::cos(theta));
        const auto h = CorrectionSlice<0>(sums, 1 / r).whole(std::cos(theta));
        for (int f = 0; f < 4; ++f)
          metric[spin > 0.999 ? 1 : 0].add((v[f] - h[f][kValue]) / s.max_deformation());
        if (field == kNoScalar) continue;
        double sum = 0;
        for (int k = profile.rows * profile.columns - 1; k >= 0; --k) {
          const int n = k / profile.columns;
          sum += profile.terms[k][0] * std::cos(n * std::acos(2 * x - 1)) *
                 std::legendre(2 * (k % profile.columns) + field, std::cos(theta));
        }
        double phi = 0;
        s.scalar(field, 1, &r, &theta, {&phi});
        scalars.add((phi / 1e-15 - sum * std::pow(x, 1 + field)) / std::abs(profile.terms[0][0]));
      }
    }
  }
  metric[0].require_below(3e-14, "the uniform form's H against the double sum");
  metric[1].require_below(3e-13, "the same at a = 0.9999, where the table's own error is 2e-13");
  scalars.require_below(2e-13, "the scalars against theirs");
}
