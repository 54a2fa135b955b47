#include "lib/observables/bound_orbits.h"

#include <algorithm>

#include "lib/observables/orbit_rules.h"

namespace beyondkerr {
namespace {

using D = OrbitDual;

struct RadialPoint {
  RadialPoint(const KerrOrbit& orbit, const RadialRule::Node& node)
      : u(orbit.u_apo + node.cos2 * orbit.u_range),
        root_g(sqrt(orbit.radial_factor(node.sin2 * orbit.u_range))),
        time(node.weight / root_g),
        geodesic(orbit.a, 1 / u, orbit.energy, orbit.x * orbit.ell, 1) {}

  D u, root_g;
  D time;  // the node's share of Mino time
  GeodesicAtRadius<D> geodesic;
};

struct PolarPoint {
  PolarPoint(const KerrOrbit& orbit, const PolarRule& rule, int index) {
    // H is even in chi, so its slope in x has a limit on equatorial orbits, which a tiny z finds.
    D z2 = (1 - orbit.x) * (1 + orbit.x);
    z2.value = std::max(z2.value, 1e-40);
    const double sin = std::sin(rule.angle(index));
    chi = std::cos(rule.angle(index)) * sqrt(z2);
    sin2 = orbit.x * orbit.x + sin * sin * z2;
    root_b = sqrt(orbit.ell * orbit.ell + orbit.a * orbit.a * (orbit.beta * sin2));
    time = (1.0 / rule.size()) / root_b;
    pole_remainder = orbit.a * orbit.a * (orbit.beta * orbit.x) / (root_b + orbit.ell);
  }

  D chi, sin2, root_b;
  D time;
  D pole_remainder;  // x (sqrt(B) - ell) / sin^2: what is left once the axis's pole is integrated
};

// A polar orbit counts as the limit from x > 0.
double sense_of(const KerrOrbit& orbit) { return orbit.x.value < 0 ? -1 : 1; }

Frequencies kerr_frequencies(const KerrOrbit& orbit, double e_folds) {
  double polar_time = 0;
  double sin2 = 0;
  double polar_phi = sense_of(orbit);
  const PolarRule polar(orbit, e_folds);
  for (int j = 0; j < polar.size(); ++j) {
    const PolarPoint point(orbit, polar, j);
    polar_time += point.time.value;
    sin2 += point.time.value * point.sin2.value;
    polar_phi -= point.time.value * point.pole_remainder.value;
  }
  double radial_time = 0;
  double t = 0;
  double radial_phi = 0;
  const RadialRule radial(orbit, e_folds);
  for (int i = 0; i < radial.size(); ++i) {
    const RadialPoint point(orbit, radial[i]);
    radial_time += point.time.value;
    t += point.time.value * point.geodesic.t_rate(sin2 / polar_time).value;
    radial_phi += point.time.value * point.geodesic.radial_phi_rate.value;
  }
  const double polar_turns = radial_time / polar_time;
  return {1 / t, polar_turns / t, (radial_phi + polar_phi * polar_turns) / t};
}

// The slopes of f in three coordinates, from the slopes of all four in (p, e, x): Cramer's rule.
Frequencies slopes_in(const std::array<D, 3>& coordinates, const D& f) {
  const auto determinant = [](const std::array<D, 3>& m) {
    double sum = 0;
    for (int i = 0; i < 3; ++i) {
      const int j = (i + 1) % 3;
      const int k = (i + 2) % 3;
      sum += m[0].slope[i] * (m[1].slope[j] * m[2].slope[k] - m[1].slope[k] * m[2].slope[j]);
    }
    return sum;
  };
  Frequencies slopes{};
  for (int i = 0; i < 3; ++i) {
    std::array<D, 3> replaced = coordinates;
    replaced[i] = f;
    slopes[i] = determinant(replaced) / determinant(coordinates);
  }
  return slopes;
}

Frequencies frequency_shifts(const Expansion& expansion, const KerrOrbit& orbit, double e_folds) {
  constexpr int kMostPolarNodes = 64;
  const PolarRule rule(orbit, e_folds);
  const int polar_count = std::min(rule.size(), kMostPolarNodes);
  std::array<std::optional<PolarPoint>, kMostPolarNodes> polar;
  D polar_action;  // J_theta + |L_z|, which is smooth through polar orbits
  for (int j = 0; j < polar_count; ++j) {
    const PolarPoint& point = polar[j].emplace(orbit, rule, j);
    polar_action += (1.0 / polar_count) * (point.root_b - orbit.x * point.pole_remainder);
  }

  D radial_action;
  D coupling;
  D t;
  const RadialRule radial(orbit, e_folds);
  for (int i = 0; i < radial.size(); ++i) {
    const RadialRule::Node node = radial[i];
    const RadialPoint point(orbit, node);
    const D delta_u4 = point.u * point.u *
                       ((1 - point.u) * (1 - point.u) - extremality(orbit.a) * (point.u * point.u));
    radial_action += node.weight * node.sin2 * node.cos2 *
                     (orbit.u_range * orbit.u_range * point.root_g / delta_u4);
    const PublishedSlice<1> slice(expansion, point.u.value);
    for (int j = 0; j < polar_count; ++j) {
      const PolarPoint& at = *polar[j];
      const auto jets = slice.even_part(at.chi.value);
      std::array<D, 4> h;
      for (int f = 0; f < 4; ++f)
        h[f] = chain(jets[f][kValue], jets[f][kR], point.u, jets[f][kP], at.chi);
      const D time = point.time * at.time;
      coupling += time * point.geodesic.coupling(at.chi, at.sin2, h);
      t += time * point.geodesic.t_rate(at.sin2);
    }
  }
  Frequencies shifts =
      slopes_in({radial_action, polar_action, orbit.x * orbit.ell}, -0.5 * coupling / t);
  shifts[2] += sense_of(orbit) * shifts[1];
  return shifts;
}

// The shifts are ratios of slopes in e, which all vanish with e. They are even in e, so a nearly
// circular orbit is made just eccentric enough to keep digits, and not so much as to matter.
KerrOrbit slightly_eccentric(const KerrOrbit& orbit, double p, double e) {
  for (int digits = 5; digits <= 20; ++digits) {
    const double least = std::pow(10.0, -digits);
    if (e >= least) break;
    const auto wider = KerrOrbit::find(orbit.a, p, least, orbit.x.value);
    if (wider && wider->g_peri.value > 0.999 * orbit.g_peri.value) return *wider;
  }
  return orbit;
}

}  // namespace

Status check_shape(double e, double x) {
  if (!(e >= 0 && std::abs(x) <= 1)) return Status::kBadPoint;
  return e < 1 ? Status::kOk : Status::kUnboundOrbit;
}

Status orbit_frequencies(const Expansion& expansion, double p, double e, double x,
                         Frequencies& kerr, Frequencies* shift, double e_folds) {
  constexpr double kWidestOrbit = 1e30;
  if (!(p > 0 && p <= kWidestOrbit)) return Status::kBadPoint;
  if (const Status status = check_shape(e, x); status != Status::kOk) return status;
  const std::optional<KerrOrbit> orbit = KerrOrbit::find(expansion.spin, p, e, x);
  if (!orbit) return Status::kPlungingOrbit;
  kerr = kerr_frequencies(*orbit, e_folds);
  if (shift != nullptr)
    *shift = frequency_shifts(expansion, slightly_eccentric(*orbit, p, e), e_folds);
  return Status::kOk;
}

}  // namespace beyondkerr
