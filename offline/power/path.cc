#include "offline/power/path.h"

#include <algorithm>

#include "lib/math/kerr.h"
#include "lib/math/polynomials.h"

namespace beyondkerr::power {
namespace {

constexpr double kPanelPhase = 14;  // twelve Gauss nodes integrate exp(14 t) over [0, 1] to 1e-9
constexpr double kCurvature = 10;   // the power of r with which the background's terms fall
constexpr double kRayAngle = 0.9;

// The WKB model of the wave with l = m, which is the loudest.
struct WaveModel {
  // k^2 is their difference.
  [[nodiscard]] std::pair<Complex, Complex> terms(int m, Complex x) const {
    const double a = orbit.a;
    const Complex r = outer_horizon(a) + x;
    const Complex delta = x * (x + gap);
    const Complex k = static_cast<double>(m) * ((r * r + a * a) * orbit.omega - a) / delta;
    return {k * k, m * (m + 1 - 2 * m * a * orbit.omega) / delta};
  }

  // The e-folds by which it changes in size on a short step.
  [[nodiscard]] double decay(int m, Complex from, Complex to) const {
    const auto [travel, barrier] = terms(m, 0.5 * (from + to));
    return std::abs((std::sqrt(travel - barrier) * (to - from)).imag());
  }

  // The length in log x of a panel that resolves a product of two.
  [[nodiscard]] double panel(int m, Complex x) const {
    const auto [travel, barrier] = terms(m, x);
    const double rate = std::abs(x) * std::sqrt(std::max(std::abs(travel), std::abs(barrier)));
    return kPanelPhase / (2 * rate + kCurvature) / fineness;
  }

  // Corners from x onwards, until `next` gives no new one or each wave has lost `e_folds`.
  template <class Next>
  std::vector<Complex> corners(Complex x, double e_folds, Next next) const {
    std::vector<Complex> result = {x};
    std::vector<double> lost(last + 1);
    for (int m = last; m >= first; x = result.back()) {
      const Complex to = next(x, panel(m, next(x, 0.5 * panel(m, x))));
      if (to == x) break;
      result.push_back(to);
      for (int each = first; each <= m; ++each) lost[each] += decay(each, x, to);
      while (m >= first && lost[m] > e_folds) --m;
    }
    return result;
  }

  const CircularOrbit& orbit;
  int first, last;
  double fineness;
  double gap = 2 * std::sqrt(extremality(orbit.a));
};

}  // namespace

CircularOrbit::CircularOrbit(double spin, double angular_velocity)
    : a(spin),
      omega(angular_velocity),
      p(std::pow(std::cbrt(1 / omega - a), 2)),
      x(p - outer_horizon(a)),
      u_t(1 / (omega * std::sqrt(p * (p * (p - 3) + 2 * a * std::sqrt(p))))) {}

Path::Path(const CircularOrbit& orbit, int first, int last, double fineness) {
  const WaveModel model = {orbit, first, last, fineness == 0 ? 1 : fineness};
  const double horizon = outer_horizon(orbit.a);

  // The circle's series must converge within its nodes, against the other horizon, the phase
  // sigma x / gap and the barrier.
  const double sigma = last * std::abs(2 * horizon * orbit.omega - orbit.a) / model.gap;
  const double radius =
      model.gap * std::min({0.25, 2.5 / sigma, 25.0 / (last * last)}) / std::sqrt(model.fineness);
  const double travel = 1 / orbit.omega - horizon;
  const auto towards = [](double end) {
    return [end](Complex x, double length) -> Complex {
      return std::clamp(end, x.real() * std::exp(-length), x.real() * std::exp(length));
    };
  };
  // A shift can be v^9 of the body's own field, and is wanted to 1e-13 of that.
  std::vector<Complex> inner =
      model.corners(orbit.x, 15 - 1.5 * std::log(orbit.omega), towards(radius));
  std::reverse(inner.begin(), inner.end());
  has_circle = inner[0] == radius;
  const std::vector<Complex> outer = model.corners(orbit.x, HUGE_VAL, towards(travel));
  const Complex direction = std::polar(1.0, kRayAngle - 0.1 * (model.fineness > 1));
  const std::vector<Complex> ray = model.corners(travel, 17, [&](Complex x, double length) {
    return x + direction * std::abs(x) * std::expm1(length);
  });

  const auto add_mark = [&](Complex x) {
    nodes.push_back({x, 0, -1});
    return nodes.size() - 1;
  };
  add_mark(radius);
  if (fineness > 0) add_panels(inner);
  body = add_mark(orbit.x);
  if (fineness > 0) add_panels(outer);
  bend = add_mark(travel);
  if (fineness > 0) add_panels(ray);
  add_mark(ray.back() + direction * (8 / (first * orbit.omega)));
}

void Path::add_panels(const std::vector<Complex>& corners) {
  for (std::size_t k = 1; k < corners.size(); ++k) {
    const Complex half = 0.5 * std::log(corners[k] / corners[k - 1]);
    for (int i = 0; i < kPanel; ++i) {
      const auto [t, weight] = gauss_legendre<double, kPanel>()[i];
      const Complex x = corners[k - 1] * std::exp(half * (1 - t));
      nodes.push_back({x, weight * half * x, i});
    }
  }
}

double Path::share_before(int i, int j) {
  static const auto kShares = [] {
    std::array<std::array<double, kPanel + 1>, kPanel> legendre{};
    for (int k = 0; k < kPanel; ++k)
      fill_legendre(-gauss_legendre<double, kPanel>()[k].x, legendre[k]);
    std::array<std::array<double, kPanel>, kPanel> shares{};
    for (int k = 0; k < kPanel * kPanel; ++k) {
      const auto& to = legendre[k / kPanel];
      double& share = shares[k / kPanel][k % kPanel];
      share = 0.5 * (1 + to[1]);
      for (int n = 1; n < kPanel; ++n)
        share += 0.5 * legendre[k % kPanel][n] * (to[n + 1] - to[n - 1]);
    }
    return shares;
  }();
  return kShares[i][j];
}

}  // namespace beyondkerr::power
