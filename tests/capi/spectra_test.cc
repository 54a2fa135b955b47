// Spectra, circular inspirals and binaries on hostile numbers: an error, or a finite result.
#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numeric>
#include <random>

#include "tests/support/hole.h"

using beyondkerr::test::Hole;

namespace {

// The usual value, or else one that no caller should give.
class Spoiler {
 public:
  double operator()(double usual) {
    constexpr std::array kOdd = {
        0.0, -1.0,  5e-324,   1e-300,    1e-9,
        1e9, 1e300, HUGE_VAL, -HUGE_VAL, std::numeric_limits<double>::quiet_NaN()};
    return engine_() % 5 == 0 ? kOdd[engine_() % kOdd.size()] : usual;
  }

 private:
  std::mt19937_64 engine_{1};
};

template <std::size_t Count>
bool is_honest(int status, const std::array<double, Count>& results) {
  return status != BK_ERROR_INTERNAL &&
         (status < 0 ||
          std::all_of(results.begin(), results.end(), [](double x) { return std::isfinite(x); }));
}

}  // namespace

BOOST_AUTO_TEST_CASE(spectra_are_finite_or_refused) {
  const Hole hole("sgb", {1e-3}, 0.9);
  Spoiler spoil;
  int made = 0;
  for (int trial = 0; trial < 12; ++trial) {
    bk_disk* disk = nullptr;
    if (bk_disk_new(hole, spoil(1), 1, spoil(4), spoil(50), 0.1, &disk, nullptr, 0) < 0) continue;
    ++made;
    std::size_t count = 0;
    bk_disk_radii(disk, nullptr, 0, &count);
    for (int k = 0; k < 12; ++k) {
      std::vector<double> emissivity(count, spoil(1));
      emissivity[count / 2] = spoil(1);
      const std::array edges = {spoil(0.1), 0.9, 1.1, spoil(9)};
      const std::array emitted = {spoil(1), 2.0, spoil(3)};
      std::array<double, 3> out{};
      BOOST_TEST(
          is_honest(bk_disk_line(disk, emissivity.data(), 1, 3, edges.data(), out.data()), out));
      BOOST_TEST(is_honest(
          bk_disk_blur(disk, emissivity.data(), 0, 3, edges.data(), emitted.data(), out.data()),
          out));
      BOOST_TEST(is_honest(bk_disk_thermal(disk, spoil(10), spoil(1e18), spoil(8), spoil(1.7), 0, 3,
                                           edges.data(), out.data()),
                           out));
    }
    bk_disk_free(disk);
    const std::array radii = {spoil(5), 9.0, spoil(50)};
    std::array<double, 3> out{};
    BOOST_TEST(
        is_honest(bk_lamp_post(hole, 1, spoil(5), spoil(2), 3, radii.data(), out.data()), out));
  }
  BOOST_TEST(made > 3);
}

// Face-on, every photon is redshifted, so an edge too small for its logarithm would be off the
// table.
BOOST_AUTO_TEST_CASE(a_blur_keeps_the_photons_of_the_smallest_bins) {
  const Hole hole("sgb", {1e-3}, 0.9);
  bk_disk* disk = nullptr;
  BOOST_REQUIRE(bk_disk_new(hole, 0, 1, 0, 5, 0.1, &disk, nullptr, 0) == BK_OK);
  const std::array edges = {0.0, 1e-305, 2e-305, 3e-305, 1e-9, 1.0};
  const std::array emitted = {1e-9, 1e-9, 1e-9, 1e-9, 1e-9};
  std::array<double, 5> out{};
  BOOST_TEST(bk_disk_blur(disk, nullptr, 0, 5, edges.data(), emitted.data(), out.data()) == BK_OK);
  BOOST_TEST(std::abs(std::accumulate(out.begin(), out.end(), 0.0) / 5e-9 - 1) < 1e-9);
  bk_disk_free(disk);
}

BOOST_AUTO_TEST_CASE(phases_are_finite_or_refused) {
  const Hole hole("dcs", {1e-3}, 0.9);
  Spoiler spoil;
  for (int trial = 0; trial < 500; ++trial) {
    const std::array in = {spoil(0.01), spoil(0.05), spoil(9), spoil(6), spoil(0.5), spoil(-0.5)};
    std::array<double, 6> six{};
    std::array<double, 3> three{};
    BOOST_TEST(
        is_honest(bk_circular_inspiral(hole, spoil(0.1), 1, in.data(), six.data(), &six[3]), six));
    BOOST_TEST(is_honest(bk_binary_phase(nullptr, "axidilaton", 1, 0, 1, in.data(), &in[2], &in[4],
                                         three.data(), nullptr),
                         three));
  }
}
