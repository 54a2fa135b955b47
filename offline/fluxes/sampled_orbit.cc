#include "offline/fluxes/sampled_orbit.h"

#include <numbers>
#include <utility>

namespace beyondkerr::fluxes {
namespace {

constexpr double kPi = std::numbers::pi;

// A rule's error is the cosine coefficient of twice its size, so the series get half of these.
constexpr double kSeriesEFolds = 64;
constexpr double kAverageEFolds = 20;

double midpoint(std::size_t index, std::size_t count) {
  return kPi * (static_cast<double>(index) + 0.5) / static_cast<double>(count);
}

}  // namespace

Phases SampledOrbit::Motion::at(double angle) const {
  Phases sum = {angle, 0, 0};
  const double twice_cos = 2 * std::cos(angle);
  double sine = std::sin(angle);
  double previous = 0;
  for (const Phases& term : sines) {
    sum = {sum.q + term.q * sine, sum.t + term.t * sine, sum.phi + term.phi * sine};
    previous = std::exchange(sine, twice_cos * sine - previous);
  }
  return sum;
}

// `rates` are those of lambda, t and phi at the midpoints of 0 < angle < pi / harmonic. They become
// those of the phases.
SampledOrbit::Motion SampledOrbit::integrated(std::vector<Phases>& rates, int harmonic) {
  const auto count = static_cast<double>(rates.size());
  Phases mean{};
  for (const Phases& rate : rates)
    mean = {mean.q + rate.q / count, mean.t + rate.t / count, mean.phi + rate.phi / count};
  Motion motion = {std::vector<Phases>(harmonic * rates.size()), mean.q};
  for (std::size_t i = 0; i < rates.size(); ++i) {
    const double q = rates[i].q / mean.q;
    rates[i] = {q, rates[i].t - q * mean.t, rates[i].phi - q * mean.phi};
    for (std::size_t k = 1; k < rates.size(); ++k) {
      const auto order = static_cast<double>(k);
      const double weight =
          2 * std::cos(order * midpoint(i, rates.size())) / (count * order * harmonic);
      Phases& term = motion.sines[harmonic * k - 1];
      term = {term.q + weight * q, term.t + weight * rates[i].t, term.phi + weight * rates[i].phi};
    }
  }
  return motion;
}

SampledOrbit::SampledOrbit(const KerrOrbit& kerr)
    : orbit(kerr),
      frequencies(OrbitAverages(kerr).frequencies()),
      r_peri(1 / kerr.u_peri.value),
      r_apo(1 / kerr.u_apo.value),
      rule_(kerr, kSeriesEFolds),
      fewest_nodes_(RadialRule(kerr, kAverageEFolds).size()) {
  const double a = orbit.a;
  const double energy = orbit.energy.value;
  const PolarRule polar(PolarRule(orbit, kSeriesEFolds).size() + 1);
  std::vector<Phases> rates;
  for (int j = 0; j < polar.size(); ++j) {
    const PolarPoint point(orbit, polar, j);
    const double time = 1 / point.root_b.value;
    rates.push_back(
        {time, -time * a * a * energy * point.sin2.value, -time * point.pole_remainder.value});
  }
  polar_ = integrated(rates, 2);

  rates.clear();
  for (int i = 0; i < rule_.size(); ++i) {
    const RadialRule::Node node = rule_[i];
    const RadialPoint point(orbit, node);
    const double r = 1 / point.u.value;
    const GeodesicAtRadius<double> geodesic(a, r, energy, orbit.x.value * orbit.ell.value, 1);
    const double time = rule_.size() * point.time.value;
    rates.push_back({time, time * geodesic.radial_t_rate, time * geodesic.radial_phi_rate});
    const double du = orbit.u_range.value * std::sqrt(node.sin2 * node.cos2);
    slopes.push_back({r, r * r * du * rule_.size() * node.weight, {}});
  }
  radial_ = integrated(rates, 1);
  for (std::size_t i = 0; i < rates.size(); ++i) slopes[i].phases = rates[i];
  gamma = 1 / (radial_.mino_time * frequencies[0]);
}

const std::vector<RadialNode>& SampledOrbit::radial_nodes(double count) {
  int size = fewest_nodes_;
  while (size < fewest_nodes_ + count) size += 1 + size / 8;
  std::vector<RadialNode>& nodes = grids_[size];
  if (!nodes.empty()) return nodes;
  const RadialRule rule = rule_.with_size(size);
  for (int i = 0; i < size; ++i) {
    const RadialPoint point(orbit, rule[i]);
    nodes.push_back(
        {1 / point.u.value, point.time.value / radial_.mino_time, radial_.at(midpoint(i, size))});
  }
  return nodes;
}

std::vector<PolarNode> SampledOrbit::polar_nodes(int count) const {
  const PolarRule rule(count);
  std::vector<PolarNode> nodes;
  for (int j = 0; j < count; ++j) {
    const PolarPoint point(orbit, rule, j);
    const double angle = rule.angle(j);
    Phases phases = polar_.at(angle);
    // The azimuth of a great circle, which holds all that is singular on the axis.
    phases.phi +=
        orbit.sense() * std::atan2(std::sin(angle), std::abs(orbit.x.value) * std::cos(angle));
    nodes.push_back({point.chi.value, std::sqrt(point.sin2.value),
                     point.time.value / polar_.mino_time, phases});
  }
  return nodes;
}

}  // namespace beyondkerr::fluxes
