// A Kokkos loop that fills a Cartesian grid with the metric, through the horizon, as a fluid
// code's.
#include <beyondkerr.h>

#include <Kokkos_Core.hpp>
#include <cstdio>

#define BKD_FUNCTION KOKKOS_INLINE_FUNCTION
#include <beyondkerr_device.h>

namespace {

constexpr int kSide = 16;

KOKKOS_INLINE_FUNCTION Kokkos::Array<double, 4> event_of(int zone) {
  const Kokkos::Array<int, 3> place = {{zone % kSide, zone / kSide % kSide, zone / kSide / kSide}};
  return {{0, 0.5 * place[0] - 3.75, 0.5 * place[1] - 3.75, 0.5 * place[2] - 3.75}};
}

// Returns the largest difference from the library's own metric.
double fill_grid(const bk_spacetime* hole) {
  std::size_t size = 0;
  bk_spacetime_pack(hole, nullptr, 0, &size);
  const Kokkos::View<double*> packed("packed", size);
  const auto on_host = Kokkos::create_mirror_view(packed);
  bk_spacetime_pack(hole, on_host.data(), size, nullptr);
  Kokkos::deep_copy(packed, on_host);

  constexpr int kZones = kSide * kSide * kSide;
  const Kokkos::View<double**, Kokkos::LayoutRight> g("g", kZones, 16);
  Kokkos::parallel_for(
      "metric", kZones, KOKKOS_LAMBDA(int zone) {
        bkd_chart_metric(packed.data(), BK_CHART_CARTESIAN, event_of(zone).data(), &g(zone, 0),
                         nullptr, nullptr);
      });

  const auto filled = Kokkos::create_mirror_view_and_copy(Kokkos::HostSpace(), g);
  double largest = 0;
  for (int zone = 0; zone < kZones; ++zone) {
    Kokkos::Array<double, 16> own{};
    bk_chart_metric(hole, BK_CHART_CARTESIAN, 1, event_of(zone).data(), own.data(), nullptr,
                    nullptr);
    for (int k = 0; k < 16; ++k) {
      const double difference = fabs(filled(zone, k) - own[k]);
      if (isnan(difference) || difference > largest) largest = difference;
    }
  }
  return largest;
}

}  // namespace

int main(int argc, char** argv) try {
  const Kokkos::ScopeGuard kokkos(argc, argv);
  const double zeta = 1e-3;
  bk_spacetime* hole = nullptr;
  if (bk_spacetime_new(nullptr, "sgb", &zeta, 1, 1, 0.9, BK_FORM_UNIFORM, &hole, nullptr, 0) < 0)
    return 1;
  std::printf("On %s, the grid is within %.1e of the library\n",
              Kokkos::DefaultExecutionSpace::name(), fill_grid(hole));
  bk_spacetime_free(hole);
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
