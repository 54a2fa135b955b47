#include <cfenv>

#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr::test;

namespace {

using State = std::array<double, 8>;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

struct End {
  State state;
  int fate, status;
};

State seen_at(const Hole& hole, double inclination, double alpha, double beta,
              double distance = 1000) {
  State state{};
  BOOST_REQUIRE(bk_camera(hole, distance, inclination, 1, &alpha, &beta, state.data()) == BK_OK);
  return state;
}

End traced(const Hole& hole, const State& state, double tolerance, double outer = 20,
           double length = -kInfinity, double far = 1000) {
  End end{};
  end.status = bk_trace(hole, 1, state.data(), length, far, outer > 0 ? 3 : 0, outer, tolerance,
                        end.state.data(), &end.fate);
  return end;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_rays_end_is_right_and_its_fate_needs_no_tight_tolerance) {
  Random random;
  Worst errors;
  for (const int form : {BK_FORM_UNIFORM, BK_FORM_PUBLISHED}) {
    for (const double spin : {0.0, -0.6, 0.95, 0.9999}) {
      const Hole hole = Hole::mixture(1e-3 * (1 - spin * spin), spin, form);
      for (int i = 0; i < 60; ++i) {
        const double alpha = i % 6 == 0 ? 0 : i % 6 == 1 ? 1e-7 : random.uniform(-12, 12);
        const State start =
            seen_at(hole, i % 10 == 9 ? 0 : random.uniform(0, kPi), alpha, random.uniform(-12, 12));
        const End exact = traced(hole, start, 1e-14);
        const End end = traced(hole, start, 1e-10);
        BOOST_TEST(end.fate == exact.fate);
        BOOST_TEST(traced(hole, start, 1e-5).fate == exact.fate);
        for (int k = 0; k < 8 && exact.fate != BK_FATE_HORIZON; ++k)
          errors.add((end.state[k] - exact.state[k]) / std::max(1.0, std::abs(exact.state[k])));
      }
    }
  }
  errors.require_below(1e-7, "a ray's end at a tolerance of 1e-10");
}

// Only a ray of infinite length leaps, so a huge finite one is an independent way in.
BOOST_AUTO_TEST_CASE(a_leap_from_afar_ends_where_ordinary_steps_do) {
  Random random;
  Worst errors;
  for (const int form : {BK_FORM_UNIFORM, BK_FORM_PUBLISHED}) {
    for (const double zeta : {0.0, 1e-12, 1e-3}) {
      const Hole hole = Hole::mixture(zeta, 0.9, form);
      for (int i = 0; i < 100; ++i) {
        const double width = random.log_uniform(10, 1e4);
        const double distance = width * random.log_uniform(2, 1e7);
        const double inclination = kPi / 2 - random.log_uniform(1e-6, kPi / 2);
        State start = seen_at(hole, inclination, random.uniform(-width, width),
                              random.uniform(-width, width), distance);
        const double way =
            i % 2 == 0 ? -1 : 1;  // back along the photon, or forwards along its twin
        start[5] *= -way;
        const End stepped = traced(hole, start, 1e-14, 3 * width, way * 1e100, 2 * distance);
        const End leapt = traced(hole, start, 1e-10, 3 * width, way * kInfinity, 2 * distance);
        BOOST_TEST(leapt.fate == stepped.fate);
        for (int k = 0; k < 8 && stepped.fate == BK_FATE_DISK; ++k) {
          const double scale = k == 6 ? width : std::max(1.0, std::abs(stepped.state[k]));
          errors.add((leapt.state[k] - stepped.state[k]) / scale);
        }
      }
    }
  }
  errors.require_below(1e-7, "a ray's end after a leap, at a tolerance of 1e-10");
}

BOOST_AUTO_TEST_CASE(fates_change_at_the_shadows_edge) {
  for (const double spin : {0.3, -0.9, 0.99}) {
    const Hole hole = Hole::mixture(2e-5, spin);
    for (const double inclination : {0.0, 0.4, kPi / 2, 2.5}) {
      for (const double angle : {0.0, 1.0, kPi / 2, 3.0, 1.5 * kPi}) {
        Shift edge{};
        bk_shadow(hole.resummed(), inclination, 1, &angle, &edge.kerr, &edge.shift);
        for (const double step : {-1e-4, 1e-4}) {
          const double b = edge.kerr + edge.shift + step;
          const State start =
              seen_at(hole, inclination, b * std::cos(angle), b * std::sin(angle), 1e8);
          BOOST_TEST(traced(hole, start, 1e-10, 0).fate ==
                     (step < 0 ? BK_FATE_HORIZON : BK_FATE_ESCAPED));
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(no_ray_depends_on_its_neighbours_and_none_traps) {
  Random random;
  for (const Hole& hole : Hole::mixture(1e-3, 0.9).on_every_path()) {
    std::vector<State> states(41);
    for (State& state : states)
      state = seen_at(hole, 1.3, random.uniform(-9, 9), random.uniform(-9, 9));
    states[3][6] = NAN;
    states[7][1] = -1;
    states[8][1] = 1;
    states[12] = {0, 5, 0, 0, -1, 0, 0, 3};  // p_phi on the axis
    states[13] = {0, 5, 1, 0, 0, 0, 0, 0};
    std::vector<State> ends(states.size());
    std::vector<int> fates(states.size());
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    const int status = bk_trace(hole, states.size(), states[0].data(), -kInfinity, 1000, 3, 20,
                                1e-8, ends[0].data(), fates.data());
    fedisableexcept(FE_ALL_EXCEPT);
    BOOST_TEST(status == BK_ERROR_POINT);
    for (std::size_t i = 0; i < states.size(); ++i) {
      const End alone = traced(hole, states[i], 1e-8);
      BOOST_TEST(fates[i] == alone.fate);
      BOOST_TEST((fates[i] < 0 ? std::isnan(ends[i][0]) : ends[i] == alone.state));
    }
    BOOST_TEST(
        (fates[3] == BK_ERROR_POINT && fates[7] == BK_ERROR_POINT && fates[8] == BK_FATE_HORIZON));
  }
}

BOOST_AUTO_TEST_CASE(every_call_ends_whatever_the_state) {
  Random random;
  for (const int form : {BK_FORM_UNIFORM, BK_FORM_PUBLISHED}) {
    const Hole hole = Hole::mixture(3e-3, 0.95, form);
    for (int i = 0; i < 300; ++i) {
      State state{};
      for (double& x : state)
        x = random.uniform(-1, 1) * random.log_uniform(1e-3, i % 10 == 0 ? 1e200 : 10);
      state[1] = hole.horizon() * (1 + random.log_uniform(1e-12, 1e3));
      const End end = traced(hole, state, 1e-6, 20, random.uniform(-300, 300));
      BOOST_TEST((end.status < 0 ? std::isnan(end.state[1]) : all_finite(end.state)));
    }
  }
  const End bound =
      traced(Hole("kerr", {}, 0.5), {0, 10, 1.2, 0, -0.96, 0, 0, 3.3}, 1e-6, 0, kInfinity);
  BOOST_TEST((bound.status == BK_WARNING_STEP_LIMIT && bound.fate == BK_FATE_RUNNING));
}

BOOST_AUTO_TEST_CASE(a_ray_ends_on_the_disk_of_circular_orbits_and_can_leave_it_again) {
  Random random;
  Worst heights;
  const Hole hole("cubic_odd", {1e-2}, 0.9);
  for (int i = 0; i < 100; ++i) {
    const End end =
        traced(hole, seen_at(hole, 1.4, random.uniform(-8, 8), random.uniform(-8, 8)), 1e-9);
    if (end.fate != BK_FATE_DISK) continue;
    std::array<double, 5> orbit{};
    bk_circular_orbits(hole, 1, 1, &end.state[1], orbit.data(), nullptr);
    heights.add(end.state[2] - orbit[0]);
    BOOST_TEST(traced(hole, end.state, 1e-9, 20, kInfinity).fate == BK_FATE_ESCAPED);
  }
  heights.require_below(1e-13, "a ray's distance from the disk");
}

BOOST_AUTO_TEST_CASE(a_path_is_the_trace_of_each_length_until_it_falls_in) {
  const Hole hole = Hole::mixture(1e-3, 0.7);
  const State start = seen_at(hole, 1, 1, 2, 30);
  const std::array affine = {0.0, -1e-9, -3.0, -3.0, -25.0, -40.0};
  std::array<State, affine.size()> states{};
  BOOST_TEST(bk_path(hole, start.data(), affine.size(), affine.data(), 1e-12, states[0].data()) ==
             BK_OK);
  Worst errors;
  for (int i = 0; i < 5; ++i)
    errors.add(states[i], traced(hole, start, 1e-12, 0, affine[i]).state, 1);
  errors.require_below(1e-9, "a path against traces");
  BOOST_TEST(std::isnan(states[5][1]));
  const std::array disorder = {2.0, 1.0};
  BOOST_TEST(bk_path(hole, start.data(), 2, disorder.data(), 1e-8, nullptr) == BK_ERROR_ARGUMENT);
  BOOST_TEST(traced(hole, start, 0).status == BK_ERROR_ARGUMENT);
}
