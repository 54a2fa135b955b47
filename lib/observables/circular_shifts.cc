#include "lib/observables/circular_shifts.h"

#include "lib/math/bisect.h"
#include "lib/math/double_double.h"

namespace beyondkerr {
namespace {

using J = Jet<Shifted>;  // in (r, chi); on the equator, d^2/dchi^2 = d^2/dtheta^2

struct EquatorialMetric {
  J tt, tp, pp;
  Shifted rr, hh;
};

EquatorialMetric metric_at(double a, const Shifted& radius, const std::array<J, 4>& h) {
  const J r = J::radial(radius, 1, 0);
  const J chi2 = J::polar(0, 0, 2);
  const J sin2 = 1.0 - chi2;
  const J sigma = r * r + a * a * chi2;
  const J potential = 2.0 * r / sigma;
  const Shifted conformal = sigma[kValue] * (1.0 + h[2][kValue]);
  return {.tt = -1.0 + potential + h[0],
          .tp = -a * (potential * sin2 * (1.0 + h[1])),
          .pp = sin2 * (a * a + r * r + a * a * (potential * sin2)) * (1.0 + h[3]),
          .rr = conformal / ((radius - 1.0) * (radius - 1.0) - extremality(a)),
          .hh = conformal};
}

struct Orbit {
  Shifted omega;
  Shifted norm;                      // -g(v, v) for v = (1, omega): 1 / (u^t)^2, and zero for light
  Shifted energy, angular_momentum;  // divided by u^t
  Shifted radial2, vertical2;        // the squared epicyclic frequencies
};

// The orbit near Kerr's of radius r, when the metric changes by h and omega by d_omega.
Orbit orbit_near(double a, double sense, double r, const std::array<J, 4>& h, double d_omega) {
  const Shifted omega(sense / (r * std::sqrt(r) + sense * a), {d_omega});
  const auto length2 = [&](const EquatorialMetric& g) {
    return g.tt + 2 * omega * g.tp + omega * omega * g.pp;
  };
  // An orbit is circular where g(v, v) is stationary in r.
  const J unmoved = length2(metric_at(a, r, h));
  const EquatorialMetric g =
      metric_at(a, Shifted(r, {-unmoved[kR].slope[0] / unmoved[kRR].value}), h);
  const J length = length2(g);
  const J v_t = g.tt + omega * g.tp;
  const J v_p = g.tp + omega * g.pp;

  // Omega_i^2 = d_i^2 (g^AB) v_A v_B / (2 g_ii), with v_A held fixed.
  const Shifted through_inverse =
      (g.pp[kValue] * v_t[kR] * v_t[kR] - 2 * g.tp[kValue] * v_t[kR] * v_p[kR] +
       g.tt[kValue] * v_p[kR] * v_p[kR]) /
      (g.tt[kValue] * g.pp[kValue] - g.tp[kValue] * g.tp[kValue]);
  return {.omega = omega,
          .norm = -length[kValue],
          .energy = -v_t[kValue],
          .angular_momentum = v_p[kValue],
          .radial2 = (through_inverse - 0.5 * length[kRR]) / g.rr,
          .vertical2 = -0.5 * length[kPP] / g.hh};
}

std::array<J, 4> correction_at(const PerturbedKerr& hole, double r) {
  const double u = 1 / r;
  const auto in_u = CorrectionSlice<2>(hole, u).even_part(0);
  std::array<J, 4> h;
  for (int f = 0; f < 4; ++f) {
    const Jet<double> in_r = substitute(in_u[f], Jet<double>::radial(u, -u * u, 2 * u * u * u),
                                        Jet<double>::polar(0, 1, 0));
    for (int slot = 0; slot < J::kSlots; ++slot) h[f][slot] = Shifted(0, {in_r[slot]});
  }
  return h;
}

// The corrected orbit on which `quantity` stays zero, as it is on Kerr's of radius r.
Orbit orbit_keeping_zero(const PerturbedKerr& hole, double sense, double r,
                         Shifted Orbit::*quantity) {
  const double a = hole.spin;
  const std::array<J, 4> h = correction_at(hole, r);
  const double from_metric = (orbit_near(a, sense, r, h, 0).*quantity).slope[0];
  const double per_omega = (orbit_near(a, sense, r, {}, 1).*quantity).slope[0];
  return orbit_near(a, sense, r, h, -from_metric / per_omega);
}

double kerr_light_ring_radius(double a, double sense) {
  return 2 + 2 * std::cos(2 * std::acos(-sense * a) / 3);
}

bool is_stable(double a, double sense, const DoubleDouble& r) {
  return (r * (r - 6) + a * (8 * sense * sqrt(r) - DoubleDouble::product(3, a))).high > 0;
}

double kerr_isco_radius(double a, double sense) {
  return bisect(kerr_light_ring_radius(a, sense), 10,
                [&](double r) { return is_stable(a, sense, r); });
}

}  // namespace

Isco innermost_stable_orbit(const PerturbedKerr& hole, double sense) {
  const Orbit orbit =
      orbit_keeping_zero(hole, sense, kerr_isco_radius(hole.spin, sense), &Orbit::radial2);
  const Shifted u_t = 1.0 / sqrt(orbit.norm);
  return {orbit.omega, u_t * orbit.energy, u_t * orbit.angular_momentum};
}

LightRing light_ring(const PerturbedKerr& hole, double sense) {
  const Orbit orbit =
      orbit_keeping_zero(hole, sense, kerr_light_ring_radius(hole.spin, sense), &Orbit::norm);
  return {orbit.omega, 1.0 / orbit.omega, sqrt(-orbit.radial2)};
}

Status epicyclic_frequencies(const PerturbedKerr& hole, double omega,
                             std::array<Shifted, 2>& frequencies) {
  constexpr double kLowestFrequency = 1e-60;
  if (!std::isfinite(omega) || std::abs(omega) < kLowestFrequency) return Status::kBadPoint;
  const double a = hole.spin;
  const double sense = std::copysign(1.0, omega);
  const double root = std::cbrt(1 / std::abs(omega) - sense * a);
  const double r = root * root;
  if (root <= 0 || r <= kerr_light_ring_radius(a, sense) || !is_stable(a, sense, r))
    return Status::kPlungingOrbit;
  const Orbit orbit = orbit_near(a, sense, r, correction_at(hole, r), 0);
  if (!(orbit.radial2.value > 0)) return Status::kPlungingOrbit;
  frequencies = {sqrt(orbit.radial2), sqrt(orbit.vertical2)};
  return Status::kOk;
}

}  // namespace beyondkerr
