// Each allocation fails in turn. This program replaces operator new to count and refuse them.
#include <cstdlib>
#include <functional>
#include <new>

#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr::test;

namespace {

long allowed = -1;  // more allocations before all fail; negative for no limit
long live = 0;

void* allocate(std::size_t size, std::size_t alignment) {
  if (allowed == 0) throw std::bad_alloc();
  if (allowed > 0) --allowed;
  ++live;
  return std::aligned_alloc(alignment, (size / alignment + 1) * alignment);
}

void release(void* memory) {
  if (memory != nullptr) --live;
  std::free(memory);
}

// `attempt` must free what it makes.
void fail_each_allocation(int success, const std::function<int()>& attempt) {
  for (long budget = 0;; ++budget) {
    allowed = budget;
    const int status = attempt();
    allowed = -1;
    if (status != BK_ERROR_MEMORY) break;
  }
  // Again, now that the built-in tables exist for good and all else should be given back.
  for (long budget = 0;; ++budget) {
    const long before = live;
    allowed = budget;
    const int status = attempt();
    allowed = -1;
    const long leaked = live - before;
    BOOST_TEST(leaked == 0);
    if (status == BK_ERROR_MEMORY) continue;
    BOOST_TEST(status == success);
    BOOST_TEST(budget > 0);
    return;
  }
}

}  // namespace

void* operator new(std::size_t size) { return allocate(size, 16); }
void* operator new[](std::size_t size) { return allocate(size, 16); }
void* operator new(std::size_t size, std::align_val_t a) { return allocate(size, std::size_t(a)); }
void* operator new[](std::size_t size, std::align_val_t a) {
  return allocate(size, std::size_t(a));
}
void operator delete(void* p) noexcept { release(p); }
void operator delete[](void* p) noexcept { release(p); }
void operator delete(void* p, std::size_t) noexcept { release(p); }
void operator delete[](void* p, std::size_t) noexcept { release(p); }
void operator delete(void* p, std::align_val_t) noexcept { release(p); }
void operator delete[](void* p, std::align_val_t) noexcept { release(p); }
void operator delete(void* p, std::size_t, std::align_val_t) noexcept { release(p); }
void operator delete[](void* p, std::size_t, std::align_val_t) noexcept { release(p); }

BOOST_AUTO_TEST_CASE(making_a_spacetime) {
  for (const int form : {BK_FORM_PUBLISHED, BK_FORM_UNIFORM}) {
    fail_each_allocation(BK_WARNING_LARGE_COUPLING, [&] {
      const std::array zetas = {0.5, 0.5};
      std::array<char, 200> error{};
      bk_spacetime* made = nullptr;
      bk_spacetime* copy = nullptr;
      const int status = bk_spacetime_new(nullptr, "sgb,mixing", zetas.data(), 2, 1, 0.1, form,
                                          &made, error.data(), error.size());
      const int copied = status < 0                ? status
                         : form == BK_FORM_UNIFORM ? bk_spacetime_resummed(made, &copy, nullptr, 0)
                                                   : bk_spacetime_with_instruction_set(
                                                         made, "portable", &copy, nullptr, 0);
      bk_spacetime_free(made);
      bk_spacetime_free(copy);
      return copied < 0 ? copied : status;
    });
  }
}

BOOST_AUTO_TEST_CASE(loading_tables) {
  const auto load = [](const char* path, bool merge) {
    bk_tables* tables = nullptr;
    bk_tables* merged = nullptr;
    int status = bk_tables_load(path, &tables, nullptr, 0);
    if (status == BK_OK && merge) status = bk_tables_merge(tables, nullptr, &merged, nullptr, 0);
    bk_tables_free(tables);
    bk_tables_free(merged);
    return status;
  };
  fail_each_allocation(BK_OK, [&] { return load("tests/data/format_1/table.json", false); });
  fail_each_allocation(BK_ERROR_TABLE,
                       [&] { return load("tests/data/format_1/table.json", true); });
  fail_each_allocation(BK_ERROR_TABLE, [&] { return load("tests/data/format_1", false); });
}

BOOST_AUTO_TEST_CASE(evaluation_does_not_allocate) {
  const Hole hole = Hole::mixture(1e-4, 0.9);
  const double r = 8;
  const double x = 0.5;
  const Hole resummed = hole.resummed();
  const Hole strong = hole.with_strong_field();
  const std::array event = {0.0, r, x, x};
  const double omega = 0.01;
  const std::array masses = {9.0, 6.0};
  const std::array spins = {x, -x};
  std::array<double, 256> out{};
  allowed = 0;
  const std::array statuses = {
      bk_chart_metric(hole, BK_CHART_CARTESIAN, 1, event.data(), out.data(), &out[16], &out[32]),
      bk_chart_christoffel(hole, BK_CHART_KERR_SCHILD, 1, event.data(), out.data()),
      bk_chart_riemann(hole, BK_CHART_CARTESIAN, 1, event.data(), out.data()),
      bk_chart_split(hole, BK_CHART_CARTESIAN, 1, event.data(), out.data(), nullptr, nullptr,
                     &out[1]),
      bk_chart_scalar(hole, BK_CHART_CARTESIAN, BK_SCALAR_SGB, 1, event.data(), out.data(),
                      &out[1]),
      bk_chart_transform(hole, BK_CHART_BOYER_LINDQUIST, BK_CHART_CARTESIAN, 1, event.data(),
                         out.data(), &out[4]),
      bk_orbit_frequencies(resummed, 1, &r, &x, &x, nullptr, out.data()),
      bk_inspiral_rates(hole, 0.1, 1, &r, &x, &x, out.data()),
      bk_inspiral_step(hole, 0.1, 1, &r, &x, &x, out.data(), &out[7]),
      bk_circular_inspiral(hole, 0.1, 1, &omega, out.data(), &out[3]),
      bk_binary_phase(nullptr, "dcs", 1, 0, 1, &omega, masses.data(), spins.data(), out.data(),
                      nullptr),
      bk_camera(hole, r, x, 1, &x, &r, out.data()),
      bk_trace(hole, 1, out.data(), -1, 100, 3, 20, 1e-8, &out[8], nullptr),
      bk_path(hole, out.data(), 1, &x, 1e-8, &out[8]),
      bk_circular_orbits(hole, 1, 1, &r, out.data(), &out[5]),
      bk_disk_image(hole, 100, x, 1, 0, 20, 1e-8, 1, &r, &x, out.data(), &out[1], &out[2], nullptr),
      bk_inspiral_rates(strong, 0.1, 1, &r, &x, &x, out.data()),
      bk_multipole(hole, 3, nullptr, out.data()),
      hole.metric(r, x).status,
      hole.scalar(BK_SCALAR_DCS, r, x).status,
      bk_christoffel(hole, 1, &r, &x, out.data()),
      bk_property(hole, "max_deformation", out.data()),
      bk_observable(hole, "horizon_area", nullptr, out.data()),
      bk_shadow(hole, 1, 1, &x, nullptr, out.data()),
      bk_orbit_frequencies(hole, 1, &r, &x, &x, nullptr, out.data())};
  allowed = -1;
  for (const int status : statuses) BOOST_TEST(status == BK_OK);
}
