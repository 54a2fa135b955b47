// beyondkerr_device.h on the host, against the library.
#include "beyondkerr_device.h"
#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr::test;

namespace {

std::vector<double> packed(const Hole& hole) {
  std::size_t size = 0;
  BOOST_REQUIRE(bk_spacetime_pack(hole, nullptr, 0, &size) == BK_OK);
  std::vector<double> buffer(size);
  BOOST_TEST(bk_spacetime_pack(hole, buffer.data(), size - 1, nullptr) == BK_ERROR_ARGUMENT);
  BOOST_REQUIRE(bk_spacetime_pack(hole, buffer.data(), size, nullptr) == BK_OK);
  return buffer;
}

// Relative to the largest of each output.
template <std::size_t Size>
struct Pair {
  void compare(Worst& worst) const {
    worst.add(device, library, std::max(largest_of(library), 1e-300));
  }
  std::array<double, Size> device{}, library{};
};

}  // namespace

BOOST_AUTO_TEST_CASE(it_agrees_with_the_library_outside_and_inside_the_horizon) {
  Random random;
  Worst worst;
  for (int k = 0; k < 24; ++k) {
    const double spin = std::array{0.0, -0.5, 0.95, 0.9999}[k % 4];
    const double mass = k % 3 + 0.5;
    const int form = k / 4 % 2;
    const Hole hole(k < 16 ? "sgb,cubic_odd" : "dcs,quartic_cc", {1e-2 * (1 - spin * spin), 1e-5},
                    spin, form, mass, nullptr, k % 5 == 0 ? 1e-6 : 0);
    const std::vector<double> buffer = packed(hole);
    for (int i = 0; i < 200; ++i) {
      const double r = hole.horizon() *
                       (i % 4 == 0 ? random.uniform(0.4, 0.99) : 1 + random.log_uniform(1e-3, 1e4));
      const double theta = i % 20 == 1 ? 1e-9 : random.uniform(-4, 4);
      Pair<5> g;
      Pair<10> dg;
      BOOST_TEST(bkd_metric(buffer.data(), r, theta, g.device.data(), dg.device.data()) ==
                 bk_metric(hole, 1, &r, &theta, g.library.data(), dg.library.data(), nullptr));
      const std::array state = {1.0, r, theta, 2.0, -0.9, 0.3, 1.5, 2 * std::sin(theta)};
      Pair<8> rate;
      BOOST_TEST(bkd_geodesic_rhs(buffer.data(), state.data(), rate.device.data()) ==
                 bk_geodesic_rhs(hole, 1, state.data(), rate.library.data()));
      g.compare(worst);
      dg.compare(worst);
      rate.compare(worst);
      for (int chart = 0; chart < 3; ++chart) {
        std::array x = {1.0, r, theta, 2.0};
        if (chart == BK_CHART_CARTESIAN)
          bk_chart_transform(hole, 1, chart, 1, x.data(), x.data(), nullptr);
        std::array<Pair<16>, 2> tensors;
        Pair<64> slopes;
        const int status = bk_chart_metric(hole, chart, 1, x.data(), tensors[0].library.data(),
                                           tensors[1].library.data(), slopes.library.data());
        BOOST_TEST(status == bkd_chart_metric(buffer.data(), chart, x.data(),
                                              tensors[0].device.data(), tensors[1].device.data(),
                                              slopes.device.data()));
        if (status == BK_ERROR_UNSUPPORTED) continue;
        for (const auto& tensor : tensors) tensor.compare(worst);
        slopes.compare(worst);
      }
    }
  }
  worst.require_below(1e-12, "the device's functions against the library's");
}

// The address sanitizer watches the buffer's ends.
BOOST_AUTO_TEST_CASE(bad_points_and_other_releases_get_nan_and_a_status) {
  const Hole hole = Hole::mixture(1e-4, 0.9);
  std::vector<double> buffer = packed(hole);
  const std::array<double, 10> numbers = {0,   -1,   5e-324,  1e-30, 1,
                                          kPi, 1e30, 1.7e308, NAN,   -HUGE_VAL};
  std::array<double, 64> out{};
  for (const double first : numbers) {
    for (const double second : numbers) {
      const std::array x = {0.0, first, second, second, -1.0, 0.0, 0.0, 0.0};
      const bool is_bad = !(first > 0) || !std::isfinite(second);
      BOOST_TEST((bkd_metric(buffer.data(), first, second, out.data(), nullptr) < 0) == is_bad);
      BOOST_TEST((!is_bad || std::isnan(out[0])));
      BOOST_TEST((bkd_geodesic_rhs(buffer.data(), x.data(), out.data()) < 0) == is_bad);
      for (int chart = -1; chart < 4; ++chart) {
        const int status =
            bkd_chart_metric(buffer.data(), chart, x.data(), nullptr, nullptr, out.data());
        BOOST_TEST((status >= 0 || std::isnan(out[63])));
      }
    }
  }
  const std::string version = bk_version();
  BOOST_TEST(version == std::to_string(BKD_RELEASE / 10000) + '.' +
                            std::to_string(BKD_RELEASE / 100 % 100) + '.' +
                            std::to_string(BKD_RELEASE % 100));
  buffer[0] += 100;
  BOOST_TEST(bkd_metric(buffer.data(), 3, 1, out.data(), nullptr) == BK_ERROR_TABLE);
  BOOST_TEST(std::isnan(out[0]));
}
