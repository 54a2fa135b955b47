#include "lib/observables/resummed_orbit.h"

#include <algorithm>

#include "lib/expansion/trust.h"
#include "lib/math/blend.h"
#include "lib/observables/orbit_shifts.h"
#include "lib/orbits/actions.h"
#include "lib/orbits/radial_well.h"

namespace beyondkerr {
namespace {

OrbitDual theta_at(const PolarPoint& point) {
  const double sin = std::sqrt(point.sin2.value);
  return chain(std::atan2(sin, point.chi.value), -1 / sin, point.chi);
}

// p_theta^2 on the Kerr orbit, which is K^2 - L^2 / sin^2 below.
OrbitDual polar_momentum2(const KerrOrbit& orbit, const PolarPoint& point) {
  const OrbitDual momentum = orbit.x * orbit.ell;
  return point.root_b * point.root_b - orbit.a * orbit.a * (orbit.beta * orbit.x * orbit.x) -
         momentum * momentum / point.sin2;
}

// With G = g_thth and K^2 = p_theta^2 + L^2 / sin^2, the mass shell is
//   (du/dlambda)^2 = -Delta u^4 [G (1 + g^tt E^2 - 2 g^tphi E L + g^phph L^2) + K^2 - L^2 / sin^2].
RadialPotential averaged_potential(const Spacetime& metric, const KerrOrbit& orbit) {
  constexpr int kNodes = RadialPotential::kNodes;
  const double outer = metric.geometry().horizon;
  RadialPotential potential = {std::min(1 / outer, 4 * orbit.u_peri.value), outer,
                               outer * metric.geometry().inner_ratio};
  std::array<double, kNodes> r{};
  for (int i = 0; i < kNodes; ++i) r[i] = 1 / potential.node(i);

  const OrbitDual momentum = orbit.x * orbit.ell;
  const PolarRule rule(orbit, kOrbitEFolds);
  OrbitDual time;
  for (int j = 0; j < rule.size(); ++j) time += PolarPoint(orbit, rule, j).time;
  for (int j = 0; j < rule.size(); ++j) {
    const PolarPoint point(orbit, rule, j);
    const OrbitDual theta = theta_at(point);
    const OrbitDual rest = polar_momentum2(orbit, point);
    const OrbitDual weight = point.time / time;
    std::array<double, kNodes> thetas{};
    thetas.fill(theta.value);
    std::array<double, 15 * std::size_t{kNodes}> out{};
    metric.kernels().inverse(metric.geometry(), kNodes, r.data(), thetas.data(),
                             {out.data(), &out[5 * kNodes], nullptr});
    for (int i = 0; i < kNodes; ++i) {
      const auto inverse = [&](int c) {
        return chain(out[5 * i + c], out[5 * kNodes + 10 * i + 5 + c], theta);
      };
      const double u = 1 / r[i];
      const OrbitDual factor = -u * u * (1 - outer * u) * (1 - potential.inner * u) * weight;
      const OrbitDual with_g = factor / inverse(2);
      potential.parts[2][i] += with_g * inverse(0);
      potential.parts[1][i] += -2 * (with_g * inverse(4) * momentum);
      potential.parts[0][i] += with_g * (1 + inverse(3) * momentum * momentum) + factor * rest;
    }
  }
  return potential;
}

// Frequencies are ratios of slopes in e and x, which vanish on circular and equatorial orbits. What
// lies beyond first order hardly changes this close to those.
KerrOrbit nudged(const KerrOrbit& orbit) {
  const double least_e = 0.02 * std::min(1.0, orbit.e() + orbit.p() * orbit.inner_gap());
  const double e = std::hypot(orbit.e(), least_e * (1 - blend(0, 4 * least_e, orbit.e())));
  const double x = std::clamp(orbit.x.value, -1 + 1e-7, 1 - 1e-7);
  return KerrOrbit::find(orbit.a, orbit.p(), e, x).value_or(orbit);
}

// Empty if the orbit plunges there.
std::optional<Frequencies> exact_shifts(const Spacetime& metric, const KerrOrbit& orbit) {
  const OrbitAverages kerr(orbit);
  const auto energy = energy_with_action(averaged_potential(metric, orbit), kerr.actions()[0],
                                         0.2 * orbit.u_apo.value);
  if (!energy) return std::nullopt;
  Frequencies shifts = slopes_in(kerr.actions(), *energy - orbit.energy);
  shifts[2] += orbit.sense() * shifts[1];
  if (!std::isfinite(shifts[0] + shifts[2])) return std::nullopt;
  return shifts;
}

// The mass shell's bracket does not depend on theta in a metric that separates. Its spread at the
// periapsis is what the average leaves out, and an orbit that whirls there magnifies that.
double error_of_average(const Spacetime& metric, const KerrOrbit& orbit) {
  constexpr int kAngles = 8;
  constexpr double kPerSpread = 1.7;  // as integrated paths have it
  std::array<double, kAngles> r{};
  std::array<double, kAngles> theta{};
  std::array<double, kAngles> bracket{};
  r.fill(1 / orbit.u_peri.value);
  for (int j = 0; j < kAngles; ++j) {
    const PolarPoint point(orbit, PolarRule(kAngles), j);
    theta[j] = theta_at(point).value;
    bracket[j] = polar_momentum2(orbit, point).value;
  }
  std::array<std::array<double, 5>, kAngles> inverse{};
  const Status status = metric.kernels().inverse(metric.geometry(), kAngles, r.data(), theta.data(),
                                                 {inverse[0].data(), nullptr, nullptr});
  if (status != Status::kOk) return HUGE_VAL;

  const double energy = orbit.energy.value;
  const double ell = orbit.ell.value;
  const double momentum = orbit.x.value * ell;
  for (int j = 0; j < kAngles; ++j) {
    const auto [tt, rr, thth, phph, tph] = inverse[j];
    bracket[j] +=
        (1 + tt * energy * energy - 2 * tph * energy * momentum + phph * momentum * momentum) /
        thth;
  }
  const auto [least, most] = std::minmax_element(bracket.begin(), bracket.end());
  const double sine = std::sqrt((1 - orbit.x.value) * (1 + orbit.x.value));
  const double gap = 1 - orbit.rough_separatrix() / orbit.p();
  return sine == 0 ? 0 : kPerSpread * (*most - *least) / (ell * ell * std::sqrt(sine) * gap);
}

// The square of the mass shift moves the separatrix too, even in a theory whose first order hardly
// does. Over a shift that resumming would leave alone, this counts only as over the least of those.
double error_at_separatrix(const PerturbedKerr& plain, const KerrOrbit& orbit, double size) {
  const double square = plain.mass_shift * plain.mass_shift;
  if (square < 1e-12) return 0;
  const double ratio = orbit.rough_separatrix() / orbit.p();
  const double gap = (1 - ratio) * std::min(1.0, 1 - ratio + orbit.e());  // in the actions
  const double magnified =
      5 / std::sqrt(extremality(plain.spin));  // as tools/scans/trust.py has it
  return magnified * square * ratio * ratio * ratio / (gap * std::max(size, 1e-3));
}

// The plain shifts as a fraction of Kerr's frequencies. They grow without bound at the separatrix.
double fraction_of(const Frequencies& kerr, const Frequencies& shift, double sense) {
  return std::hypot(shift[0] / kerr[0], shift[1] / kerr[1],
                    (shift[2] - sense * shift[1]) / kerr[1]);
}

double largest_of(const Frequencies& x) {
  return std::max({std::abs(x[0]), std::abs(x[1]), std::abs(x[2])});
}

}  // namespace

Status settle_orbit(const FirstOrder& first_order, const KerrOrbit& orbit, const Frequencies& kerr,
                    Frequencies& shift) {
  // The turns in each radial period go as the logarithm of the distance to the separatrix, and
  // that distance in the actions has a logarithm too. So the turns change far less than it does.
  const double size = fraction_of(kerr, shift, orbit.sense());
  const double of_turns = size == 0 ? 0 : std::abs(shift[1] / kerr[1] - shift[0] / kerr[0]) / size;
  const double logarithm = std::log(16 * (1 + orbit.u_range.value / orbit.inner_gap()));
  const Trust trust(Trust::of(first_order), size, 1 / orbit.u_peri.value,
                    std::max(1.0, 0.25 * logarithm * logarithm * of_turns));
  const Spacetime* metric = first_order.even_metric();
  const double weight = trust.weight() * (1 - blend(1e3, 1e4, orbit.p()));  // then all is rounding
  const PerturbedKerr* plain = first_order.plain_perturbation();
  const double hidden =
      plain == nullptr ? 0 : (1 - weight) * error_at_separatrix(*plain, orbit, size);
  if (metric == nullptr || weight == 0) return trust.status(size, 0, hidden);

  const KerrOrbit nearby = nudged(orbit);
  const std::optional<Frequencies> exact_shift = exact_shifts(*metric, nearby);
  if (!exact_shift) return Status::kPlungingOrbit;
  Frequencies plain_shift = shift;
  if (plain != nullptr && (nearby.e() > (1 + 1e-12) * orbit.e() || nearby.x.value != orbit.x.value))
    plain_shift = frequency_shifts(*plain, nearby, kOrbitEFolds).shifts;
  Frequencies beyond{};
  for (int k = 0; k < 3; ++k) beyond[k] = weight * ((*exact_shift)[k] - plain_shift[k]);
  const double departure = std::max(largest_of(beyond) / largest_of(shift),
                                    fraction_of(kerr, beyond, orbit.sense()) / size);
  for (int k = 0; k < 3; ++k) shift[k] += beyond[k];
  // Neither of the two shifts is then known to be the nearer, so the departure counts twice.
  return trust.status(fraction_of(kerr, shift, orbit.sense()), 2 * departure,
                      hidden + weight * error_of_average(*metric, orbit));
}

}  // namespace beyondkerr
