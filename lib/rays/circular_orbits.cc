#include "lib/rays/circular_orbits.h"

#include <numbers>

#include "lib/math/bisect.h"
#include "lib/math/dual.h"

namespace beyondkerr {
namespace {

constexpr double kEquator = std::numbers::pi / 2;
enum Component { kTT, kRadialPart, kPolarPart, kPhiPhi, kTPhi };

}  // namespace

// An orbit is circular where g(v, v), with v = (1, omega), is stationary in both r and theta. All
// here is in units of the orbit's r.
struct CircularOrbits::Balance {
  Balance(const Spacetime& spacetime, double sense, double r, double angle) : theta(angle) {
    std::array<double, 30> flat{};
    spacetime.kernels().metric(spacetime.geometry(), 1, &r, &theta,
                               {&flat[0], &flat[5], &flat[15]});
    constexpr std::array kLengths = {0, 0, 2, 2, 1};
    const std::array powers = {1 / r / r, 1 / r, 1.0, r, r * r};
    for (int slot = 0; slot < 6; ++slot) {
      for (int c = 0; c < 5; ++c)
        g[c][slot] = flat[5 * slot + c] * powers[2 + kRadialOrder[slot] - kLengths[c]];
    }
    const double drag = g[kTPhi][kR];
    omega = -g[kTT][kR] / (drag + sense * std::sqrt(drag * drag - g[kTT][kR] * g[kPhiPhi][kR]));
  }

  [[nodiscard]] double length(Slot slot) const {
    return g[kTT][slot] + omega * (2 * g[kTPhi][slot] + omega * g[kPhiPhi][slot]);
  }
  [[nodiscard]] double per_omega(Slot slot) const {
    return 2 * (g[kTPhi][slot] + omega * g[kPhiPhi][slot]);
  }

  // The change in the polar force as r or theta changes, while omega keeps the radial one zero.
  [[nodiscard]] double stiffness(Slot radial, Slot polar) const {
    return length(polar) - per_omega(kP) * length(radial) / per_omega(kR);
  }

  std::array<Jet<double>, 5> g;
  double theta, omega;
};

// Newton's method. Its steps are damped, since next to the horizon little holds an orbit in place.
CircularOrbits::Balance CircularOrbits::balance(double r) const {
  constexpr double kFurthest = 0.3;
  Balance here(spacetime_, sense_, r, kEquator);
  for (int i = 0; i < 30 && !are_equatorial(); ++i) {
    const double step = here.length(kP) / std::abs(here.stiffness(kRP, kPP));
    if (!(std::abs(step) > 2e-16)) break;
    const double theta = std::clamp(here.theta + step / std::hypot(1, 10 * step),
                                    kEquator - kFurthest, kEquator + kFurthest);
    if (theta == here.theta) break;
    here = Balance(spacetime_, sense_, r, theta);
    if (std::abs(step) < 1e-10) break;
  }
  return here;
}

double CircularOrbits::theta(double r) const {
  return are_equatorial() ? kEquator : balance(r).theta;
}

CircularOrbit CircularOrbits::at(double r) const {
  using Sloped = Dual<1>;
  const Balance b = balance(r);
  const double tilt = are_equatorial() ? 0 : -b.stiffness(kRR, kRP) / b.stiffness(kRP, kPP);
  const auto along = [&](Component c) {
    return Sloped(b.g[c][kValue], {b.g[c][kR] + tilt * b.g[c][kP]});
  };
  const Sloped omega(b.omega, {-(b.length(kRR) + tilt * b.length(kRP)) / b.per_omega(kR)});

  // -g(v, v) is N^2 less the squared speed. The inverse metric has N^2 without cancellation.
  std::array<double, 5> inverse{};
  spacetime_.kernels().inverse(spacetime_.geometry(), 1, &r, &b.theta, {inverse.data()});
  const double lapse2 = -1 / inverse[kTT];
  const double cylinder2 = b.g[kPhiPhi][kValue];
  const Sloped v_phi = along(kTPhi) + omega * along(kPhiPhi);
  const Sloped norm(lapse2 - v_phi.value * v_phi.value / cylinder2,
                    {-2 * v_phi.value * omega.slope[0]});
  const Sloped u_t = Sloped(1) / sqrt(norm);
  const Sloped momentum = u_t * v_phi;
  const double radial = b.g[kRadialPart][kValue] + b.g[kPolarPart][kValue] * tilt * tilt;
  return {.theta = b.theta,
          .omega = omega.value / r,
          .energy = u_t.value * (lapse2 - v_phi.value * b.g[kTPhi][kValue] / cylinder2),
          .momentum = r * momentum.value,
          .u_t = u_t.value,
          .omega_slope = omega.slope[0] / r / r,
          .momentum_slope = momentum.slope[0],
          .theta_slope = tilt / r,
          .area = r * std::sqrt(radial * lapse2 * cylinder2)};
}

// At fixed v_A the potential's curvature is d_i d_j (g^AB) v_A v_B / 2, over g_ii. Off the equator
// the two motions mix, and the frequencies are its eigenvalues.
std::array<double, 2> CircularOrbits::epicyclic_squares(double r) const {
  const Balance b = balance(r);
  const Jet<double>& tt = b.g[kTT];
  const Jet<double>& phph = b.g[kPhiPhi];
  const Jet<double>& tph = b.g[kTPhi];
  const double rr = b.g[kRadialPart][kValue];
  const double thth = b.g[kPolarPart][kValue];
  const auto curvature = [&](Slot i, Slot j, Slot both) {
    const auto v_t = [&](Slot k) { return tt[k] + b.omega * tph[k]; };
    const auto v_phi = [&](Slot k) { return tph[k] + b.omega * phph[k]; };
    return (phph[kValue] * v_t(i) * v_t(j) - tph[kValue] * (v_t(i) * v_phi(j) + v_t(j) * v_phi(i)) +
            tt[kValue] * v_phi(i) * v_phi(j)) /
               (tt[kValue] * phph[kValue] - tph[kValue] * tph[kValue]) -
           0.5 * b.length(both);
  };
  const double radial = curvature(kR, kR, kRR) / rr;
  const double vertical = curvature(kP, kP, kPP) / thth;
  const double mixed = are_equatorial() ? 0 : curvature(kR, kP, kRP) / std::sqrt(rr * thth);
  const double half_gap = 0.5 * (vertical - radial);
  const double push =
      mixed == 0
          ? 0
          : mixed * mixed / (half_gap + std::copysign(std::hypot(half_gap, mixed), half_gap));
  return {(radial - push) / r / r, (vertical + push) / r / r};
}

double CircularOrbits::momentum_across(const double* state, double theta_slope) const {
  std::array<double, 5> inverse{};
  spacetime_.kernels().inverse(spacetime_.geometry(), 1, &state[1], &state[2], {inverse.data()});
  const double radial = theta_slope * inverse[kRadialPart];
  return std::abs(inverse[kPolarPart] * state[6] - radial * state[5]) /
         std::sqrt(inverse[kPolarPart] + radial * theta_slope);
}

// The outermost radius inside which `holds` fails.
template <class Holds>
double CircularOrbits::inner_edge(Holds holds) const {
  const auto holds_at = [&](double r) { return holds(at(r)); };
  double height = 16 * spacetime_.geometry().mass;
  if (!holds_at(horizon() + height)) return kNotANumber;
  for (; height > 1e-9 * horizon(); height *= 0.7) {
    if (!holds_at(horizon() + 0.7 * height))
      return bisect(horizon() + 0.7 * height, horizon() + height, holds_at);
  }
  return kNotANumber;
}

double CircularOrbits::isco() const {
  return inner_edge([&](const CircularOrbit& orbit) { return sense_ * orbit.momentum_slope > 0; });
}

double CircularOrbits::light_ring() const {
  return inner_edge([](const CircularOrbit& orbit) { return orbit.exists(); });
}

}  // namespace beyondkerr
