// What the charts, rates and modes owe to a C host. tests/lib/ has their physics.
#include <cfenv>
#include <cstring>

#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr::test;

namespace {

using Event = std::array<double, 4>;

// g, its inverse, dg and the connection, for each event.
std::array<std::vector<double>, 4> tensors(const Hole& hole, int chart, const std::vector<Event>& x,
                                           std::size_t at_once) {
  const std::size_t n = x.size();
  std::array out = {std::vector<double>(16 * n), std::vector<double>(16 * n),
                    std::vector<double>(64 * n), std::vector<double>(64 * n)};
  for (std::size_t i = 0; i < n; i += at_once) {
    bk_chart_metric(hole, chart, at_once, x[i].data(), &out[0][16 * i], &out[1][16 * i],
                    &out[2][64 * i]);
    bk_chart_christoffel(hole, chart, at_once, x[i].data(), &out[3][64 * i]);
  }
  return out;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_batch_and_single_calls_give_the_same_bits_and_the_paths_agree) {
  Random random;
  std::vector<Event> x(61);
  for (Event& event : x)
    event = {1, random.log_uniform(0.5, 20), random.uniform(-3, 3), random.uniform(-3, 3)};
  const std::vector<Hole> paths = Hole::mixture(1e-4, 0.95).on_every_path();
  Worst worst;
  for (const int chart : {BK_CHART_KERR_SCHILD, BK_CHART_CARTESIAN}) {
    const auto portable = tensors(paths[0], chart, x, 1);
    for (const Hole& hole : paths) {
      const auto batch = tensors(hole, chart, x, x.size());
      BOOST_TEST((batch == tensors(hole, chart, x, 1)));
      for (int k = 0; k < 4; ++k) worst.add(batch[k], portable[k], largest_of(portable[k]));
    }
  }
  worst.require_below(1e-13, "the charts on each path against the portable one");
}

BOOST_AUTO_TEST_CASE(no_event_raises_a_floating_point_trap_or_spoils_its_neighbours) {
  const Hole hole = Hole::mixture(1e-4, 0.9);
  const std::array numbers = {0.0,  -1.0,     1e-300,      1e-9, 0.9, hole.horizon(),
                              1e50, HUGE_VAL, std::nan("")};
  std::vector<double> out(9 * 256);
  for (int chart = BK_CHART_KERR_SCHILD; chart <= BK_CHART_CARTESIAN; ++chart) {
    for (std::size_t i = 0; i < 729; ++i) {
      std::vector<Event> x(9, {0, 3, 1, 1});
      x[2] = {0, numbers[i % 9], numbers[i / 9 % 9], numbers[i / 81]};
      std::feclearexcept(FE_ALL_EXCEPT);
      const int status =
          bk_chart_metric(hole, chart, 9, x[0].data(), out.data(), &out[144], &out[288]);
      BOOST_TEST(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0,
                 "chart " << chart << " at " << x[2][1] << ' ' << x[2][2] << ' ' << x[2][3]);
      BOOST_TEST((status < 0) == std::isnan(out[32]));
      BOOST_TEST(out[48] == out[0]);
      BOOST_TEST((bk_chart_riemann(hole, chart, 3, x[0].data(), out.data()) < 0) == (status < 0));
      bk_chart_transform(hole, chart, BK_CHART_BOYER_LINDQUIST, 3, x[0].data(), out.data(),
                         &out[12]);
      BOOST_TEST(std::isfinite(out[0]));
    }
  }
}

BOOST_AUTO_TEST_CASE(senseless_arguments_get_a_status) {
  const Hole hole("sgb", {1e-3}, 0.5);
  const Event x = {0, 9, 0.5, 0.5};
  const double* p = &x[1];
  for (const int chart : {-1, 3}) {
    BOOST_TEST(bk_chart_metric(hole, chart, 1, x.data(), nullptr, nullptr, nullptr) ==
               BK_ERROR_ARGUMENT);
    BOOST_TEST(bk_chart_transform(hole, 0, chart, 1, x.data(), nullptr, nullptr) ==
               BK_ERROR_ARGUMENT);
  }
  BOOST_TEST(bk_chart_riemann(nullptr, 0, 1, x.data(), nullptr) == BK_ERROR_ARGUMENT);
  BOOST_TEST(bk_chart_christoffel(hole, 1, 1, nullptr, nullptr) == BK_ERROR_ARGUMENT);
  BOOST_TEST(bk_chart_scalar(hole, 1, 2, 1, x.data(), nullptr, nullptr) == BK_ERROR_ARGUMENT);
  BOOST_TEST(bk_chart_split(hole, 2, 1, x.data(), nullptr, nullptr, nullptr, nullptr) == BK_OK);
  BOOST_TEST(bk_chart_metric(Hole("kerr", {}, 0, BK_FORM_PUBLISHED), 1, 1, x.data(), nullptr,
                             nullptr, nullptr) == BK_ERROR_UNSUPPORTED);
  bk_spacetime* made = nullptr;
  BOOST_TEST(bk_spacetime_resummed(nullptr, &made, nullptr, 0) == BK_ERROR_ARGUMENT);
  BOOST_TEST(bk_spacetime_resummed(Hole("cubic_even", {1e-3}, 0.9999, BK_FORM_PUBLISHED), &made,
                                   nullptr, 0) == BK_ERROR_SPIN);
  BOOST_TEST(bk_multipole(nullptr, 2, nullptr, nullptr) == BK_ERROR_ARGUMENT);
  BOOST_TEST(bk_multipole(hole, -1, nullptr, nullptr) == BK_ERROR_ARGUMENT);
  BOOST_TEST(bk_inspiral_rates(hole, NAN, 1, p, p + 1, p + 2, nullptr) == BK_ERROR_ARGUMENT);
  BOOST_TEST(bk_inspiral_rates(Hole("sgb", {-1e-3}, 0.5), 0, 1, p, p + 1, p + 2, nullptr) ==
             BK_ERROR_NO_REAL_SCALAR);
  BOOST_TEST(bk_inspiral_step(hole, NAN, 1, p, p + 1, p + 2, nullptr, nullptr) ==
             BK_ERROR_ARGUMENT);
  BOOST_TEST(bk_inspiral_step(hole, 0, 1, p, nullptr, p + 2, nullptr, nullptr) ==
             BK_ERROR_ARGUMENT);
  const double zeta = 1e-3;
  const auto modes = [&](const char* theories, const double* zetas, int l, int m, int n) {
    return bk_quasinormal_modes(nullptr, theories, zetas, 1, l, m, n, 1, 1, p + 1, nullptr,
                                nullptr);
  };
  BOOST_TEST(modes("sgb", &zeta, 2, 2, 0) == BK_OK);
  BOOST_TEST(modes(nullptr, &zeta, 2, 2, 0) == BK_ERROR_ARGUMENT);
  BOOST_TEST(modes("sgb", nullptr, 2, 2, 0) == BK_ERROR_ARGUMENT);
  BOOST_TEST(modes("sgb,dcs", &zeta, 2, 2, 0) == BK_ERROR_ARGUMENT);
  BOOST_TEST(modes("gb", &zeta, 2, 2, 0) == BK_ERROR_NAME);
  BOOST_TEST(modes("sgb", &zeta, 2, INT_MIN, 0) == BK_ERROR_ARGUMENT);
  BOOST_TEST(modes("sgb", &zeta, INT_MAX, 2, 0) == BK_ERROR_UNSUPPORTED);
}
