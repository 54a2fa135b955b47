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
    const D swing = node.sin2 * node.cos2 * (orbit.u_range * orbit.u_range);
    radial_action += node.weight * (swing * point.root_g / delta_u4);

    // The mass mode is a change of r, which shifts nothing but would cancel digits away, and of
    // Kerr's M at fixed J / M. That one adds 2 r (P^2 + (dr/dlambda)^2) / Delta^2 to the coupling.
    const D u2 = point.u * point.u;
    const D p_u2 = orbit.energy + orbit.a * (orbit.a * orbit.energy - orbit.x * orbit.ell) * u2;
    const D of_mass = 2 * expansion.mass_shift *
                      ((p_u2 * p_u2 + swing * point.root_g * point.root_g) * u2 * point.u) /
                      (delta_u4 * delta_u4);
    const PublishedSlice<1> slice(expansion, point.u.value);
    for (int j = 0; j < polar_count; ++j) {
      const PolarPoint& at = *polar[j];
      const auto jets = slice.uniform_part(at.chi.value);
      std::array<D, 4> h;
      for (int f = 0; f < 4; ++f)
        h[f] = chain(jets[f][kValue], jets[f][kR], point.u, jets[f][kP], at.chi);
      const D time = point.time * at.time;
      coupling += time * (point.geodesic.coupling(at.chi, at.sin2, h) + of_mass);
      t += time * point.geodesic.t_rate(at.sin2);
    }
  }
  Frequencies shifts =
      slopes_in({radial_action, polar_action, orbit.x * orbit.ell}, -0.5 * coupling / t);
  shifts[2] += sense_of(orbit) * shifts[1];
  return shifts;
}

// The shifts are ratios of slopes in e, which all vanish with e. They are even in e, so those of a
// nearly circular orbit are extrapolated in e^2 from four orbits that keep their digits.
Frequencies shifts_at_any_eccentricity(const Expansion& expansion, const KerrOrbit& orbit, double p,
                                       double e, double e_folds) {
  constexpr int kNeighbours = 4;
  const double radius_of_convergence = std::min(1.0, e + p * orbit.inner_gap());
  double step = radius_of_convergence / 60;
  const auto neighbour = [&](int k) {
    return KerrOrbit::find(orbit.a, p, k * step, orbit.x.value);
  };
  while (e < step && !neighbour(kNeighbours)) step /= 16;  // within rounding of the separatrix
  if (e >= step) return frequency_shifts(expansion, orbit, e_folds);

  Frequencies sum{};
  for (int k = 1; k <= kNeighbours; ++k) {
    double lagrange = 1;
    for (int j = 1; j <= kNeighbours; ++j) {
      if (j != k) lagrange *= (e / step - j) * (e / step + j) / (k * k - j * j);
    }
    const Frequencies shifts = frequency_shifts(expansion, neighbour(k).value_or(orbit), e_folds);
    for (int i = 0; i < 3; ++i) sum[i] += lagrange * shifts[i];
  }
  return sum;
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
  if (shift != nullptr) *shift = shifts_at_any_eccentricity(expansion, *orbit, p, e, e_folds);
  return Status::kOk;
}

}  // namespace beyondkerr
