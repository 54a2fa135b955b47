// In Kerr, a ray of unit energy is on the shadow's edge if Carter's K equals the least value of
// P^2 / Delta, P = r^2 + a^2 - aL. The correction keeps L, but changes K on the way in. To first
// order that change is an integral along Kerr's own ray, from the observer to the photon shell:
//   delta K = int (dchi/dlambda) dI/dchi dlambda - I(end),   I = Sigma delta g_mn u^m u^n.
#include "lib/observables/shadow.h"

#include <algorithm>

#include "lib/math/bisect.h"

namespace beyondkerr {
namespace {

struct Ray {
  Ray(double spin, double sin_inclination, double alpha, double beta)
      : a(spin),
        l(-alpha * sin_inclination),
        carter(beta * beta + (alpha + a * sin_inclination) * (alpha + a * sin_inclination)),
        offset(a * (a - l)),
        shell(bisect(outer_horizon(a), 6,
                     [this](double r) { return 2 * r * delta(r) > (r - 1) * (r * r + offset); })) {}

  [[nodiscard]] double delta(double r) const { return (r - 1) * (r - 1) - extremality(a); }
  [[nodiscard]] double p_over_delta() const { return 2 * shell / (shell - 1); }

  [[nodiscard]] bool escapes() const {
    const double horizon = outer_horizon(a);
    const double p = shell * shell + offset;
    return horizon * horizon + offset <= 0 || carter > p * p_over_delta();
  }

  double a, l, carter;
  double offset;  // P = r^2 + offset
  double shell;   // where P^2 / Delta is least
};

using State = std::array<double, 3>;  // u = 1/r, chi and dchi/dlambda

// The critical ray, followed inward. The radial potential has a double root on the shell.
State rate(const Ray& ray, const State& s) {
  const auto [u, chi, chi_rate] = s;
  const double k = 2 * ray.offset - ray.carter + 3 * ray.shell * ray.shell;
  return {(1 - ray.shell * u) * std::sqrt(1 + u * (2 * ray.shell + k * u)), chi_rate,
          -chi * (ray.carter - 2 * ray.offset + 2 * ray.a * ray.a * chi * chi)};
}

void advance(const Ray& ray, double interval, State& s) {
  constexpr int kRungeKuttaSteps = 8;
  const double step = interval / kRungeKuttaSteps;
  const auto moved = [&](double by, const State& slope) {
    return State{s[0] + by * slope[0], s[1] + by * slope[1], s[2] + by * slope[2]};
  };
  for (int i = 0; i < kRungeKuttaSteps; ++i) {
    const State k1 = rate(ray, s);
    const State k2 = rate(ray, moved(step / 2, k1));
    const State k3 = rate(ray, moved(step / 2, k2));
    const State k4 = rate(ray, moved(step, k3));
    for (int j = 0; j < 3; ++j) s[j] += step / 6 * (k1[j] + 2 * (k2[j] + k3[j]) + k4[j]);
  }
}

// I and its slope in chi.
Dual<1> coupling_at(const Expansion& expansion, const Ray& ray, const State& s) {
  const Dual<1> chi(std::clamp(s[1], -1.0, 1.0), {1});
  const auto jets = PublishedSlice<1>(expansion, s[0]).whole(chi.value);
  std::array<Dual<1>, 4> h;
  for (int f = 0; f < 4; ++f) h[f] = {jets[f][kValue], {jets[f][kP]}};
  return GeodesicAtRadius<Dual<1>>(ray.a, 1 / s[0], 1, ray.l, 0)
      .coupling(chi, (1 - chi) * (1 + chi), h);
}

double carter_shift(const Expansion& expansion, const Ray& ray, State s) {
  constexpr double kArrived = 1e-11;
  constexpr int kMostPanels = 100000;
  const double half_panel = 0.3 / std::sqrt(1 + ray.carter);
  double integral = 0;
  for (int panel = 0; panel < kMostPanels && 1 - ray.shell * s[0] > kArrived; ++panel) {
    double position = 1;
    for (const auto& node : gauss_legendre<double, 8>()) {
      advance(ray, half_panel * (position - node.x), s);
      position = node.x;
      integral += half_panel * node.weight * s[2] * coupling_at(expansion, ray, s).slope[0];
    }
    advance(ray, half_panel * (position + 1), s);
  }
  s[0] = 1 / ray.shell;
  return integral - coupling_at(expansion, ray, s).value;
}

}  // namespace

Shifted shadow_radius(const Expansion& expansion, double inclination, double angle) {
  constexpr double kOutsideAnyShadow = 7.5;
  const double a = expansion.spin;
  const double sin_i = std::abs(std::sin(inclination));
  const double cos = std::cos(angle);
  const double sin = std::sin(angle);
  const auto ray_at = [&](double radius) { return Ray(a, sin_i, radius * cos, radius * sin); };
  const double radius = bisect(0, kOutsideAnyShadow, [&](double b) { return ray_at(b).escapes(); });

  const Ray ray = ray_at(radius);
  const double excess_slope = 2 * (radius + a * sin_i * cos * (1 - ray.p_over_delta()));
  const State observer = {0, std::cos(inclination), sin_i * radius * sin};
  return {radius, {-carter_shift(expansion, ray, observer) / excess_slope}};
}

}  // namespace beyondkerr
