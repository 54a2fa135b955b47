#include "offline/power/body_field.h"

namespace beyondkerr::power {
namespace {

ValueAndSlope mixture(Complex x, const ValueAndSlope& f, Complex y = 0,
                      const ValueAndSlope& g = {}) {
  return {x * f[0] + y * g[0], x * f[1] + y * g[1]};
}

MetricJets even_metric(const std::array<ComplexPoint, 2>& points,
                       const std::array<HertzPotential, 2>& potentials) {
  return combined(mode_metric(points[0], potentials[0]), 1,
                  mirrored(mode_metric(points[1], potentials[1])));
}

}  // namespace

BodyField::BodyField(const CircularOrbit& orbit, int m, int highest_l, const Path& path,
                     const PolarNodes& rule)
    : orbit_(orbit), path_(path), junction_(orbit, m, rule) {
  const double omega = m * orbit.omega;
  const int count = highest_l - std::max(m, 2) + 1;
  std::vector<Spheroidal> harmonics = spheroidal_harmonics(-2, m, orbit.a * omega, count + 16);
  harmonics.resize(count);
  PolarNodes nodes = rule;
  nodes.push_back({0, 0});
  std::vector<std::array<ComplexPoint, 2>> points;
  for (const auto& node : nodes) points.push_back(both_points(orbit.a, orbit.x, node.x, orbit.x));

  for (const Spheroidal& harmonic : harmonics) {
    const RadialEquation equation(orbit.a, omega, harmonic);
    Multipole multipole = {{equation, equation}, {}};
    multipole.equations[1].is_advanced = true;
    for (const auto& [chi, weight] : nodes) {
      multipole.polar.push_back({polar_ladder(equation, chi, harmonic.at(chi)),
                                 polar_ladder(equation, -chi, harmonic.at(-chi))});
    }
    std::array<Junction::Field, 2> solutions;
    for (int j = 0; j < 2; ++j) {
      const Ladder radial = radial_ladder(equation, orbit.x, {1.0 - j, 1.0 * j});
      for (std::size_t node = 0; node < nodes.size(); ++node) {
        std::array<HertzPotential, 2> potentials;
        for (int k = 0; k < 2; ++k) potentials[k].add(radial, multipole.polar[node][k]);
        solutions[j].push_back(even_metric(points[node], potentials));
      }
    }
    multipole.jump = junction_.add_jump(solutions);
    propagate(multipole);
    multipoles_.push_back(std::move(multipole));
  }
}

// The retarded field is A in inside the body's radius and B up outside, and the advanced one
// A' out and B' down. Far from the hole they agree to v^(2l + 1), so their difference is not
// taken. It follows from the Wronskians of in with out, and of up with down, where those are large.
void BodyField::propagate(Multipole& multipole) const {
  const std::size_t body = path_.body;
  const std::size_t bend = path_.bend;
  const auto& [retarded, advanced] = multipole.equations;
  std::array inner = {from_horizon(retarded, path_, body), from_horizon(advanced, path_, bend)};
  std::array outer = {from_infinity(retarded, path_, body), from_infinity(advanced, path_, 0)};
  std::array<Complex, 2> inner_amounts;
  std::array<Complex, 2> outer_amounts;
  for (int k = 0; k < 2; ++k) {
    const Complex inner_unit = 1.0 / inner[k][body][0];
    const Complex outer_unit = 1.0 / outer[k][body][0];
    for (ValueAndSlope& y : inner[k]) y = mixture(inner_unit, y);
    for (ValueAndSlope& y : outer[k]) y = mixture(outer_unit, y);
    const Complex w = wronskian(inner[k][body], outer[k][body]);
    inner_amounts[k] = wronskian(outer[k][body], multipole.jump) / w;
    outer_amounts[k] = wronskian(inner[k][body], multipole.jump) / w;
    for (std::size_t i = 0; i < path_.nodes.size(); ++i) {
      multipole.fields[k].push_back(i < body ? mixture(inner_amounts[k], inner[k][i])
                                             : mixture(outer_amounts[k], outer[k][i]));
    }
    multipole.series[k] = circle_series(multipole.equations[k], path_);
    for (Complex& term : multipole.series[k]) term *= inner_amounts[k] * inner_unit;
  }

  const auto conserved = [&, gap = retarded.gap](const Wave& f, const Wave& g, std::size_t i) {
    return wronskian(f[i], g[i]) / (path_.nodes[i].x * (path_.nodes[i].x + gap));
  };
  const Complex unit = 2.0 * kI * conserved(inner[1], outer[1], body);
  const Complex of_down = inner_amounts[0] * conserved(inner[1], inner[0], 0) / unit;
  const Complex of_out = outer_amounts[0] * conserved(outer[0], outer[1], bend) / unit;
  for (std::size_t i = 0; i <= bend; ++i)
    multipole.radiative.push_back(mixture(of_out, inner[1][i], of_down, outer[1][i]));
}

BodyField::Slice BodyField::on_path(Part part, std::size_t node) const {
  const Complex x = part == Part::kAdvanced ? conj(path_.nodes[node].x) : path_.nodes[node].x;
  Slice slice;
  for (const Multipole& multipole : multipoles_) {
    ValueAndSlope y = multipole.fields[part == Part::kAdvanced][node];
    if (part == Part::kRadiative) y = multipole.radiative[node];
    if (part == Part::kSymmetric) y = mixture(0.5, y, 0.5, multipole.fields[1][node]);
    slice.push_back(radial_ladder(multipole.equations[0], x, y));
  }
  return slice;
}

BodyField::Slice BodyField::at_horizon(Part part, int circle_node) const {
  const int k = part == Part::kAdvanced ? 1 : 0;
  const int node = k == 1 ? -circle_node : circle_node;
  Slice slice;
  for (const Multipole& multipole : multipoles_) {
    const RadialEquation& equation = multipole.equations[k];
    slice.push_back(radial_ladder(equation, path_.start() * circle_turn(node),
                                  on_circle(equation, multipole.series[k], path_.start(), node)));
  }
  return slice;
}

BodyField::Slice BodyField::radiative_near_body(Complex x) const {
  Slice slice;
  for (const Multipole& multipole : multipoles_) {
    const RadialEquation& equation = multipole.equations[0];
    slice.push_back(radial_ladder(equation, x,
                                  carried(equation, multipole.radiative[path_.body], orbit_.x, x)));
  }
  return slice;
}

BodyField::Slice BodyField::jump() const {
  Slice slice;
  for (const Multipole& multipole : multipoles_)
    slice.push_back(radial_ladder(multipole.equations[0], orbit_.x, multipole.jump));
  return slice;
}

MetricJets BodyField::metric(const Slice& slice, std::size_t polar_node,
                             const std::array<ComplexPoint, 2>& points) const {
  std::array<HertzPotential, 2> potentials;
  for (std::size_t l = 0; l < slice.size(); ++l) {
    for (int k = 0; k < 2; ++k) potentials[k].add(slice[l], multipoles_[l].polar[polar_node][k]);
  }
  return even_metric(points, potentials);
}

MetricJets BodyField::radiative_at_body() const {
  return metric(radiative_near_body(orbit_.x), multipoles_[0].polar.size() - 1,
                both_points(orbit_.a, orbit_.x, 0, orbit_.x));
}

}  // namespace beyondkerr::power
