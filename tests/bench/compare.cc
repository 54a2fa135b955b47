// compare NEW OLD: one shared library's times over another's, in the same run. Prints Markdown.
#include <dlfcn.h>

#include <array>
#include <cmath>
#include <cstdio>
#include <random>
#include <stdexcept>

#include "capi/beyondkerr.h"
#include "tests/bench/timing.h"

namespace {

constexpr std::size_t kCount = 32768;

#define CALL(library, name) reinterpret_cast<decltype(&(name))>((library).find(#name))

// One build of the library, with the hole of docs/speed.md.
struct Build {
  Build(const char* path, double allowed)
      : library(dlopen(path, RTLD_NOW | RTLD_LOCAL)), tolerance(allowed) {
    if (library == nullptr) throw std::runtime_error(std::string("cannot load ") + path);
    hole = make("axidilaton", 0.97, BK_FORM_UNIFORM);
  }
  [[nodiscard]] bk_spacetime* make(const char* theory, double spin, int form) const {
    const double zeta = 1e-4;
    bk_spacetime* made = nullptr;
    CALL(*this, bk_spacetime_new_within)
    (nullptr, theory, &zeta, 1, 1, spin, form, tolerance, &made, nullptr, 0);
    return made;
  }
  [[nodiscard]] void* find(const char* name) const { return dlsym(library, name); }

  void* library;
  double tolerance;
  bk_spacetime* hole = nullptr;
};

struct Inputs {
  Inputs() {
    std::mt19937_64 engine(1);
    std::uniform_real_distribution<> uniform;
    for (std::size_t i = 0; i < kCount; ++i) {
      r.push_back(1.25 * std::pow(40, uniform(engine)));
      theta.push_back(std::acos(2 * uniform(engine) - 1));
      states.push_back({0, r[i], theta[i], 0, -0.95, 0.1, 1, 2});
      events.push_back({0, 0.6 * r[i] * std::sin(theta[i]), 0.8 * r[i] * std::sin(theta[i]),
                        r[i] * std::cos(theta[i])});
    }
    for (int row = 0; row < 24; ++row) {
      for (int column = 0; column < 24; ++column) {
        alpha.push_back((column - 11.5) * 16 / 24);
        beta.push_back((row - 11.5) * 16 / 24);
      }
    }
  }

  std::vector<double> r, theta, alpha, beta;
  std::vector<std::array<double, 8>> states;
  std::vector<std::array<double, 4>> events;
};

using Work = std::function<void()>;

template <class Call>
Work in_batches(std::size_t size, Call call) {
  return [=] {
    for (std::size_t i = 0; i < kCount; i += size) call(i, size);
  };
}

std::vector<std::pair<const char*, Work>> rows(const Build& build, const Inputs& in) {
  alignas(64) static std::array<double, 1 << 16> out;
  double* to = out.data();
  const bk_spacetime* hole = build.hole;
  const auto metric = [=, &in, f = CALL(build, bk_metric)](auto i, auto n) {
    f(hole, n, &in.r[i], &in.theta[i], to, to + 5 * n, nullptr);
  };
  const auto geodesic = [=, &in, f = CALL(build, bk_geodesic_rhs)](auto i, auto n) {
    f(hole, n, in.states[i].data(), to);
  };
  const auto connection = [=, &in, f = CALL(build, bk_christoffel)](auto i, auto n) {
    f(hole, n, &in.r[i], &in.theta[i], to);
  };
  const auto cartesian = [=, &in, f = CALL(build, bk_chart_metric)](auto i, auto n) {
    f(hole, BK_CHART_CARTESIAN, n, in.events[i].data(), to, to + 16 * n, to + 32 * n);
  };
  const auto image = [=, &in, f = CALL(build, bk_disk_image)] {
    f(hole, 1e4, 1.05, 1, 0, 20, 1e-8, in.alpha.size(), in.alpha.data(), in.beta.data(), to,
      to + 1024, to + 2048, nullptr);
  };
  // As in a fit, each has another spin.
  const auto handles = [=](const char* theory, double spin, int form) {
    return [=] {
      for (int i = 0; i < 20; ++i)
        CALL(build, bk_spacetime_free)(build.make(theory, spin - 1e-4 * i, form));
    };
  };
  const auto disk = [=](double inclination) {
    return [=] {
      bk_disk* made = nullptr;
      CALL(build, bk_disk_new)(hole, inclination, 1, 0, 400, 0, &made, nullptr, 0);
      const std::array edges = {0.0, 1.0, 2.0};
      CALL(build, bk_disk_line)(made, nullptr, BK_LIMB_ISOTROPIC, 2, edges.data(), to);
      CALL(build, bk_disk_free)(made);
    };
  };
  std::vector<double> edges(3001);
  for (std::size_t i = 0; i < edges.size(); ++i)
    edges[i] = 0.1 * std::pow(1e4, static_cast<double>(i) / 3000);
  bk_disk* kept = nullptr;
  CALL(build, bk_disk_new)(hole, 1.047, 1, 0, 400, 0, &kept, nullptr, 0);
  const auto line = [=, f = CALL(build, bk_disk_line)] {
    f(kept, nullptr, 0, 3000, edges.data(), to);
  };
  const auto blur = [=, f = CALL(build, bk_disk_blur)] {
    f(kept, nullptr, 0, 3000, edges.data(), edges.data(), to);
  };
  return {{"A new handle", handles("axidilaton", 0.97, BK_FORM_UNIFORM)},
          {"The same for sgb at a = 0.5", handles("sgb", 0.5, BK_FORM_UNIFORM)},
          {"The same for cubic_odd at a = 0.998", handles("cubic_odd", 0.998, BK_FORM_UNIFORM)},
          {"The same for sgb at a = 0.9, in the published form",
           handles("sgb", 0.9, BK_FORM_PUBLISHED)},
          {"A new disk at 60 degrees, and one line", disk(1.047)},
          {"The same at 80 degrees", disk(1.396)},
          {"Another line at 60 degrees, in 3,000 bins", line},
          {"Blurring those bins", blur},
          {"Metric and first derivatives, in batches", in_batches(1024, metric)},
          {"Geodesic equation, in batches", in_batches(1024, geodesic)},
          {"Connection, in batches", in_batches(64, connection)},
          {"Cartesian g, inverse and dg, in batches", in_batches(64, cartesian)},
          {"A pixel of an image 16 M wide", image},
          {"Metric and first derivatives, in batches of eight", in_batches(8, metric)},
          {"Metric and first derivatives, one point", in_batches(1, metric)},
          {"Geodesic equation, one point", in_batches(1, geodesic)},
          {"Connection, one point", in_batches(1, connection)},
          {"Cartesian g, inverse and dg, one point", in_batches(1, cartesian)}};
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 3) throw std::runtime_error("usage: compare NEW OLD");
    const Inputs in;
    const std::array ours = {rows(Build(argv[1], 1e-6), in), rows(Build(argv[1], 0), in)};
    const std::array theirs = {rows(Build(argv[2], 1e-6), in), rows(Build(argv[2], 0), in)};
    std::puts("| Time over the earlier commit's, at a tolerance of | 1e-6 | 0 |\n|---|---|---|");
    for (std::size_t k = 0; k < ours[0].size(); ++k) {
      using beyondkerr::bench::time_ratio;
      std::printf("| %s | %.2f | %.2f |\n", ours[0][k].first,
                  time_ratio(ours[0][k].second, theirs[0][k].second, 41),
                  time_ratio(ours[1][k].second, theirs[1][k].second, 41));
    }
  } catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
  }
}
