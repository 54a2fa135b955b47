// The shared library's speed, as ratios to baselines in the same run. Prints Markdown.
#include <cmath>
#include <cstdio>
#include <random>
#include <thread>

#include "tests/bench/baselines.h"
#include "tests/bench/timing.h"
#include "tests/support/hole.h"

using namespace beyondkerr::bench;
using beyondkerr::test::Hole;

namespace {

constexpr std::size_t kCount = 32768;
constexpr std::size_t kBatch = 1024;

struct Points {
  static Points random(const Hole& hole) {
    std::mt19937_64 engine(1);
    std::uniform_real_distribution<> uniform;
    Points points;
    for (std::size_t i = 0; i < kCount; ++i) {
      const double r = hole.horizon() * std::pow(50 / hole.horizon(), uniform(engine));
      points.add({0, r, std::acos(2 * uniform(engine) - 1), 0, -0.95, 0.1, 1, 2});
    }
    return points;
  }

  // Midpoint steps along an eccentric, inclined orbit.
  static Points along_orbit(const Hole& hole) {
    std::array<double, 8> state = {0, 8, 1.5, 0, -0.95, 0, 2, 2.4};
    Points points;
    for (std::size_t i = 0; i < kCount; ++i) {
      points.add(state);
      std::array<double, 8> middle = hole.rate(state);
      for (int k = 0; k < 8; ++k) middle[k] = state[k] + 0.1 * middle[k];
      middle = hole.rate(middle);
      for (int k = 0; k < 8; ++k) state[k] += 0.2 * middle[k];
    }
    return points;
  }

  void add(const std::array<double, 8>& state) {
    r.push_back(state[1]);
    theta.push_back(state[2]);
    states.push_back(state);
  }

  [[nodiscard]] std::function<void()> through(const PointLoop& loop,
                                              std::size_t count = kCount) const {
    return [this, loop, count] { loop(count, r.data(), theta.data()); };
  }

  std::vector<double> r, theta;
  std::vector<std::array<double, 8>> states;
};

PointLoop christoffel(const Hole& hole) {
  return [hole](std::size_t count, const double* r, const double* theta) {
    std::array<double, 64> gamma{};
    for (std::size_t i = 0; i < count; ++i) bk_christoffel(hole, 1, r + i, theta + i, gamma.data());
  };
}

PointLoop batches(const Hole& hole, int order) {
  return [hole, order](std::size_t count, const double* r, const double* theta) {
    static std::array<double, 30 * kBatch> out;
    for (std::size_t i = 0; i < count; i += kBatch) {
      bk_metric(hole, kBatch, r + i, theta + i, out.data(), &out[5 * kBatch],
                order > 1 ? &out[15 * kBatch] : nullptr);
    }
  };
}

void against_the_peer(const Hole& original, const char* theories, bool orbit) {
  const double spin = original.property("spin");
  const Points points = orbit ? Points::along_orbit(original) : Points::random(original);
  const auto peer = points.through(gyoto_kerr(spin));
  for (const Hole& hole : original.on_every_path()) {
    const auto geodesic = [&] {
      std::array<double, 8> rate{};
      for (const auto& state : points.states) bk_geodesic_rhs(hole, 1, state.data(), rate.data());
    };
    std::printf("| %s | %g | %s | %s | %.2f | %.2f | %.2f | %.2f |\n", theories, spin,
                orbit ? "orbit" : "random", bk_instruction_set(hole),
                time_ratio(points.through(christoffel(hole)), peer), time_ratio(geodesic, peer),
                time_ratio(points.through(batches(hole, 1)), peer),
                time_ratio(points.through(batches(hole, 2)), peer));
  }
}

// Those of a camera at 60 degrees that end on a disk from r = 2 to 20.
std::vector<double> rays_to_the_disk(const Hole& hole, std::size_t count) {
  std::mt19937_64 engine(1);
  std::uniform_real_distribution<> sky(-20, 20);
  std::vector<double> states;
  while (states.size() < 8 * count) {
    const std::array place = {sky(engine), sky(engine)};
    std::array<double, 8> state{};
    int fate = 0;
    bk_camera(hole, 1000, 1.05, 1, place.data(), &place[1], state.data());
    bk_trace(hole, 1, state.data(), -HUGE_VAL, 1000, 2, 20, 1e-6, nullptr, &fate);
    if (fate == BK_FATE_DISK) states.insert(states.end(), state.begin(), state.end());
  }
  return states;
}

// In rays to the disk at a tolerance of 1e-8.
void spectra(const Hole& hole, const std::function<void()>& rays, double ray_count) {
  constexpr std::size_t kBins = 3000;
  std::vector<double> edges(kBins + 1);
  for (std::size_t i = 0; i <= kBins; ++i)
    edges[i] = 0.1 * std::pow(1e4, static_cast<double>(i) / kBins);
  const std::vector<double> emitted(kBins, 1.0);
  std::vector<double> photons(kBins);
  bk_disk* disk = nullptr;
  const auto line = [&] { bk_disk_line(disk, nullptr, 0, kBins, edges.data(), photons.data()); };
  const auto row = [&](const char* name, const std::function<void()>& work) {
    std::printf("| %s, in rays | %.0f |\n", name, ray_count * time_ratio(work, rays));
  };
  row("A new disk at 60 degrees, and one line", [&] {
    bk_disk_free(disk);
    bk_disk_new(hole, M_PI / 3, 1, 0, 400, 0, &disk, nullptr, 0);
    line();
  });
  row("Another line", line);
  row("Blurring 3,000 bins",
      [&] { bk_disk_blur(disk, nullptr, 0, kBins, edges.data(), emitted.data(), photons.data()); });
  row("The continuum in those bins",
      [&] { bk_disk_thermal(disk, 10, 1e18, 10, 1.7, 0, kBins, edges.data(), photons.data()); });
  bk_disk_free(disk);
}

void binaries() {
  const Hole hole("kerr", {}, 0.97, BK_FORM_UNIFORM, 1, nullptr, 0);
  const Points points = Points::random(hole);
  const auto peer = points.through(gyoto_kerr(0.97));
  std::vector<double> powers(kCount, 0.01);
  std::vector<double> masses(2 * kCount, 1);
  std::vector<double> spins(2 * kCount);
  std::vector<double> terms(9 * kCount);
  for (std::size_t i = 0; i < spins.size(); ++i)
    spins[i] = 0.5 * std::cos(points.theta[i / 2] + static_cast<double>(i));
  for (const auto& [name, power] :
       {std::pair{"sgb", 0.01}, {"dcs", 0.01}, {"sgb_exact", 0.01}, {"scalarised", 0.6}}) {
    std::fill(powers.begin(), powers.end(), power);
    const auto series = [&, theory = name] {
      bk_binary_series(nullptr, theory, 1, 0, kCount, powers.data(), masses.data(), spins.data(),
                       terms.data(), nullptr);
    };
    std::printf("| `bk_binary_series` for `%s`, in peer calls | %.0f |\n", name,
                time_ratio(series, peer));
  }
}

// Each row's cost for one point, in peer calls.
void every_function(double tolerance) {
  constexpr double kSpin = 0.97;
  const double zeta = 1e-4;
  const auto make = [&] {
    return Hole("axidilaton", {zeta}, kSpin, BK_FORM_UNIFORM, 1, nullptr, tolerance);
  };
  const Hole hole = make();
  const Points points = Points::random(hole);
  const auto peer = points.through(gyoto_kerr(kSpin));
  std::vector<double> out(256 * kBatch);
  std::vector<std::array<double, 4>> spherical(kCount);
  std::vector<std::array<double, 4>> cartesian(kCount);
  for (std::size_t i = 0; i < kCount; ++i)
    spherical[i] = {0, points.r[i], points.theta[i], 1.0 * static_cast<double>(i)};
  bk_chart_transform(hole, BK_CHART_KERR_SCHILD, BK_CHART_CARTESIAN, kCount, spherical[0].data(),
                     cartesian[0].data(), nullptr);

  std::printf("| Work, on the %s path, within %g | Peer calls |\n|---|---|\n",
              bk_instruction_set(hole), tolerance);
  const auto row = [&](const char* name, std::size_t count, std::size_t at_once, const auto& call) {
    const auto work = [&] {
      for (std::size_t i = 0; i < count; i += at_once) call(i, at_once);
    };
    std::printf("| %s | %.3g |\n", name,
                time_ratio(work, peer, 41) * kCount / static_cast<double>(count));
  };
  const double* r = points.r.data();
  const double* theta = points.theta.data();
  double* to = out.data();
  row("`bk_christoffel`, one point", kCount, 1,
      [&](auto i, auto n) { bk_christoffel(hole, n, r + i, theta + i, to); });
  row("`bk_christoffel`, in batches", kCount, 64,
      [&](auto i, auto n) { bk_christoffel(hole, n, r + i, theta + i, to); });
  row("Plain Kerr with dg, vectorised", kCount, kCount,
      [&](auto, auto) { points.through(vectorised_kerr(kSpin))(); });
  row("`bk_metric` with dg, in batches", kCount, kBatch,
      [&](auto i, auto n) { bk_metric(hole, n, r + i, theta + i, to, to + 5 * n, nullptr); });
  row("`bk_geodesic_rhs`, in batches", kCount, kBatch,
      [&](auto i, auto n) { bk_geodesic_rhs(hole, n, points.states[i].data(), to); });
  row("`bk_scalar` with first derivatives, in batches", kCount, kBatch, [&](auto i, auto n) {
    bk_scalar(hole, BK_SCALAR_DCS, n, r + i, theta + i, to, to + n, nullptr);
  });
  const auto in_cartesian = [&](auto i, auto n) {
    bk_chart_metric(hole, BK_CHART_CARTESIAN, n, cartesian[i].data(), to, to + 16 * n, to + 32 * n);
  };
  row("Cartesian g, inverse and dg, one point", kCount, 1, in_cartesian);
  row("The same in batches", kCount, 64, in_cartesian);
  row("Spherical ingoing g, inverse and dg, in batches", kCount, 64, [&](auto i, auto n) {
    bk_chart_metric(hole, BK_CHART_KERR_SCHILD, n, spherical[i].data(), to, to + 16 * n,
                    to + 32 * n);
  });
  row("Cartesian `bk_chart_christoffel`, in batches", kCount, 64, [&](auto i, auto n) {
    bk_chart_christoffel(hole, BK_CHART_CARTESIAN, n, cartesian[i].data(), to);
  });
  row("Cartesian `bk_chart_riemann`", 1024, 1, [&](auto i, auto n) {
    bk_chart_riemann(hole, BK_CHART_CARTESIAN, n, cartesian[i].data(), to);
  });

  row("`bk_spacetime_new_within`", 3, 1, [&](auto, auto) { make(); });
  constexpr std::size_t kRays = 128;
  const std::vector<double> rays = rays_to_the_disk(hole, kRays);
  for (const double steps : {1e-6, 1e-8, 1e-10}) {
    const std::string name = "A ray from r = 1000 to the disk at a tolerance of 1e" +
                             std::to_string(std::lround(std::log10(steps)));
    row(name.c_str(), kRays, kRays, [&](auto, auto n) {
      bk_trace(hole, n, rays.data(), -INFINITY, 1000, 2, 20, steps, to, nullptr);
    });
  }
  std::printf("| The handle's size, in MB | %.2f |\n", hole.property("memory_bytes") / 1e6);
  if (tolerance > 0) return;

  constexpr std::size_t kOrbits = 200;
  std::mt19937_64 engine(1);
  std::uniform_real_distribution<> uniform;
  std::array<std::array<double, kOrbits>, 3> orbits{};
  auto& p = orbits[0];
  auto& e = orbits[1];
  auto& x = orbits[2];
  for (std::size_t i = 0; i < kOrbits; ++i) {
    e[i] = 0.6 * uniform(engine);
    x[i] = 2 * uniform(engine) - 1;
    bk_separatrix(hole, 1, &e[i], &x[i], &p[i]);
    p[i] += 0.5 + 10 * uniform(engine);
  }
  row("`bk_orbit_frequencies` with shifts, e <= 0.6", kOrbits, 1,
      [&](auto i, auto n) { bk_orbit_frequencies(hole, n, &p[i], &e[i], &x[i], to, to + 3); });
  row("`bk_inspiral_rates`", kOrbits, 1,
      [&](auto i, auto n) { bk_inspiral_rates(hole, 0, n, &p[i], &e[i], &x[i], to); });
  const Hole strong = hole.with_strong_field();
  const Hole resummed = hole.resummed();
  row("`bk_inspiral_rates` in the strong field", kOrbits, 1,
      [&](auto i, auto n) { bk_inspiral_rates(strong, 0.1, n, &p[i], &e[i], &x[i], to); });
  row("`bk_spacetime_with_strong_field`", 3, 1,
      [&](auto, auto) { static_cast<void>(hole.with_strong_field()); });
  row("`bk_orbit_frequencies`, resummed", kOrbits, 1,
      [&](auto i, auto n) { bk_orbit_frequencies(resummed, n, &p[i], &e[i], &x[i], to, to + 3); });
  row("`bk_circular_orbits` with the flux, in batches", kOrbits, kOrbits,
      [&](auto, auto n) { bk_circular_orbits(hole, 1, n, p.data(), to, to + 5 * n); });
  row("`bk_inspiral_step`", kOrbits, 1,
      [&](auto i, auto n) { bk_inspiral_step(hole, 0, n, &p[i], &e[i], &x[i], to, to + 7); });
  std::array<double, kOrbits> omega{};
  std::transform(e.begin(), e.end(), omega.begin(), [](double part) { return 0.4 * part; });
  row("`bk_circular_inspiral`", kOrbits, 1,
      [&](auto i, auto n) { bk_circular_inspiral(hole, 0.1, n, &omega[i], to, to + 3); });
  row("`bk_binary_phase`, for `dcs`", kOrbits, 1, [&](auto i, auto n) {
    const std::array masses = {p[i] + 10, 8.0};
    const std::array spins = {0.99 * x[i], e[i]};
    bk_binary_phase(nullptr, "dcs", 1, 0, n, &zeta, masses.data(), spins.data(), to, nullptr);
  });
  spectra(
      hole, [&] { bk_trace(hole, kRays, rays.data(), -HUGE_VAL, 1000, 2, 20, 1e-8, to, nullptr); },
      kRays);
  row("`bk_shadow`, one direction", 20, 1,
      [&](auto i, auto n) { bk_shadow(hole, 1, n, &spherical[i][3], to, to + 1); });
  row("`bk_quasinormal_modes`", kOrbits, 1, [&](auto i, auto n) {
    bk_quasinormal_modes(nullptr, "sgb", &zeta, 1, 2, 2, 0, 0, n, &e[i], to, to + 2);
  });
}

void making_handles() {
  std::puts(
      "\n| Theories | a | Published form, in peer calls | Uniform form | Memory, MB "
      "|\n|---|---|---|---|---|");
  const Points points = Points::random(Hole("kerr", {}, 0.99));
  for (const char* theories : {"sgb", "quartic_ct", "all eight"}) {
    for (const double spin : {0.5, 0.9, 0.99, 0.999, 0.9999}) {
      const auto make = [&](int form) {
        return theories[0] == 'a' ? Hole::mixture(1e-7, spin, form)
                                  : Hole(theories, {1e-7}, spin, form);
      };
      const auto calls = [&](int form) {
        return 100 * std::round(100 * time_ratio([&] { make(form); },
                                                 points.through(gyoto_kerr(spin), 10000), 41));
      };
      std::printf("| %s | %g | %.0f | %.0f | %.2f |\n", theories, spin, calls(BK_FORM_PUBLISHED),
                  calls(BK_FORM_UNIFORM), make(BK_FORM_UNIFORM).property("memory_bytes") / 1e6);
    }
  }
}

using TwoJobs = std::array<std::function<void()>, 2>;

// The pairs take turns, so that all see the same machine. Each turn is long enough that starting a
// thread and filling its core's cache do not count.
std::vector<double> two_thread_speedups(const std::vector<TwoJobs>& pairs) {
  const auto repeat = [](const std::function<void()>& job) {
    for (int i = 0; i < 30; ++i) job();
  };
  std::vector<std::vector<double>> rounds(pairs.size());
  for (std::size_t turn = 0; turn < 41 * pairs.size(); ++turn) {
    const TwoJobs& jobs = pairs[turn % pairs.size()];
    const auto together = [&] {
      const std::jthread other(repeat, jobs[1]);
      repeat(jobs[0]);
    };
    rounds[turn % pairs.size()].push_back(2 * time_ratio([&] { repeat(jobs[0]); }, together, 1));
  }
  std::vector<double> speedups(pairs.size());
  std::transform(rounds.begin(), rounds.end(), speedups.begin(), median);
  return speedups;
}

}  // namespace

// Given tolerances, it prints only the first table for each of them, and that of binaries.
int main(int argc, char** argv) {
  try {
    for (int i = 1; i < argc; ++i) every_function(std::stod(argv[i]));
    binaries();
    if (argc > 1) return 0;
    for (const double tolerance : {0.0, 1e-10, 1e-8, 1e-6, 1e-4}) every_function(tolerance);
    std::puts(
        "| Theories | a | Points | Path | Christoffel | Geodesic | Batch, dg | Batch, ddg "
        "|\n|---|---|---|---|---|---|---|---|");
    for (const double spin : {0.5, 0.99, 0.9999})
      against_the_peer(Hole("sgb", {1e-4}, spin), "sgb", false);
    const Hole hole("sgb", {1e-4}, 0.99);
    against_the_peer(hole, "sgb", true);
    against_the_peer(Hole::mixture(1e-6, 0.9999), "all eight", false);
    making_handles();

    const Points points = Points::random(hole);
    const auto ours = points.through(christoffel(hole));
    const auto peer = points.through(gyoto_kerr(0.99));
    std::printf("\nThe peer takes %.0f ns a call.\n", 1e9 * seconds_of(peer) / kCount);
    std::printf("The dense double sum takes %.0f times as long as bk_christoffel.\n",
                32 * time_ratio(points.through(dense_double_sum(), kCount / 32), ours));
    const Points orbit = Points::along_orbit(hole);
    const auto on_orbit = orbit.through(christoffel(hole));
    const auto apart = points.through(christoffel(Hole("sgb", {1e-4}, 0.99)));
    const auto speedups =
        two_thread_speedups({{peer, peer}, {on_orbit, on_orbit}, {ours, ours}, {ours, apart}});
    std::printf(
        "Two threads do %.2f times the work of one in the peer. On one handle they do %.2f along "
        "an orbit and %.2f at random points; there, %.2f with a handle each.\n",
        speedups[0], speedups[1], speedups[2], speedups[3]);

    // Horner's rule on a patch, for values and first derivatives: 96 lines of eight numbers.
    constexpr std::size_t kPairsPerPoint = 768;
    for (const Hole& path : hole.on_every_path()) {
      const char* name = bk_instruction_set(path);
      std::printf(
          "A batch on the %s path takes %.1f times what its patch polynomials would at the peak "
          "rate.\n",
          name, time_ratio(points.through(batches(path, 1)), [&] {
            multiply_add(name, kPairsPerPoint * kCount);
          }));
    }
  } catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
  }
}
