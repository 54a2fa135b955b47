#include "offline/ringdown/contour.h"

#include <algorithm>
#include <numbers>

#include "lib/math/polynomials.h"

namespace beyondkerr::ringdown {
namespace {

constexpr double kPi = std::numbers::pi;

// The path's arg(x) goes from `near` to `far`, and is half-way there at |x| = bend.
struct Shape {
  double radius, near, far, bend;

  [[nodiscard]] Complex log_x(double log_size) const {
    return {log_size, far + (near - far) / (1 + std::exp(log_size) / bend)};
  }
};

// The corners of the path, in log x. A piece is short of the nearest singularity, and holds about
// two turns of the integrand's phase.
std::vector<Complex> corners(const RadialEquation& equation, const Shape& shape) {
  constexpr double kEFolds = 26;  // of one mode
  std::vector<Complex> path = {shape.log_x(std::log(shape.radius))};
  for (Complex x = 0; (equation.omega * x).imag() < kEFolds;) {
    x = std::exp(path.back());
    const auto p = equation.factors(x, x);
    const double wavenumber = 2 * std::sqrt(std::abs(p[0][0] / p[2][0]));
    const double length = std::min(std::abs(x) > 0.1 ? 0.4 : 0.7, 12 / wavenumber);
    const double slope = std::abs(shape.log_x(path.back().real() + 0.1) - path.back()) / 0.1;
    path.push_back(shape.log_x(path.back().real() + length / slope));
    x = std::exp(path.back());
  }
  return path;
}

void add_circle(const RadialEquation& equation, Complex start, Contour& contour) {
  const std::vector<Complex> series = equation.horizon_series(start, 2 * kCircleNodes, 1);
  for (int j = 0; j < kCircleNodes; ++j) {
    contour.nodes.push_back({start * circle_turn(j), start * circle_weight(equation.sigma, j),
                             on_circle(equation, series, start, j)});
  }
}

// The mode is small at both ends of the path, so it is integrated inward from each.
void integrate_along_path(const RadialEquation& equation, std::vector<Contour::Node>& nodes) {
  const auto carry = [&](std::size_t from, std::size_t to) {
    return equation.advanced(nodes[from].radial, nodes[from].x, nodes[to].x - nodes[from].x);
  };
  const auto size = [&](std::size_t i) {
    const Complex x = nodes[i].x;
    return std::abs(nodes[i].radial[0] * x) /
           std::pow(std::abs(x * (x + equation.gap)), -equation.s) * std::abs(x + equation.horizon);
  };
  nodes.back().radial = {1, kI * equation.omega};
  std::size_t peak = nodes.size() - 1;
  for (std::size_t i = peak; i > kCircleNodes && size(i) > 0.1 * size(peak); --i) {
    nodes[i - 1].radial = carry(i, i - 1);
    if (size(i - 1) > size(peak)) peak = i - 1;
  }
  const Complex from_outside = nodes[peak].radial[0];
  nodes[kCircleNodes].radial = nodes[0].radial;
  for (std::size_t i = kCircleNodes; i < peak; ++i) nodes[i + 1].radial = carry(i, i + 1);
  for (std::size_t i = peak + 1; i < nodes.size(); ++i) {
    for (Complex& y : nodes[i].radial) y *= nodes[peak].radial[0] / from_outside;
  }
}

Contour contour_of(const RadialEquation& equation, const Shape& shape) {
  const LobattoRule& rule = lobatto_rule();
  const std::vector<Complex> path = corners(equation, shape);
  Contour contour;
  add_circle(equation, std::exp(path[0]), contour);
  contour.nodes.push_back({contour.start(), 0, {}});
  for (std::size_t k = 1; k < path.size(); ++k) {
    const Complex half = 0.5 * (path[k] - path[k - 1]);
    for (int i = 0; i <= Contour::kPanel; ++i) {
      if (i > 0) contour.nodes.push_back({std::exp(path[k] + half * (rule.x[i] - 1)), 0, {}});
      contour.nodes.back().weight += rule.weight[i] * half * contour.nodes.back().x;
    }
  }
  integrate_along_path(equation, contour.nodes);
  return contour;
}

// The logarithm of a model of the integral of |integrand|, for one normalisation of the mode.
double log_bulk(const RadialEquation& equation, const Contour& contour) {
  const double a2 = equation.a * equation.a;
  const auto ellipse = [&](Complex r) {  // how far the Chebyshev series of H are from [-1, 1]
    return std::acosh(2 * equation.horizon / r - 1.0).real();
  };
  const double convergent =
      std::min(ellipse(a2 / equation.horizon + 1e-9), ellipse({1e-9, equation.a}));
  double sum = 0;
  for (const Contour::Node& node : contour.nodes) {
    const Complex r = equation.horizon + node.x;
    const double delta = std::abs(node.x * (node.x + equation.gap));
    const double ring = 1 + std::pow(std::abs(2.0 / (r * r + a2)), 4);
    const double noise = 1 + std::exp(50 * (ellipse(r) / convergent - 0.65));
    sum += std::abs(node.weight) * norm(node.radial[0]) * norm(r * r) * ring * noise /
           std::pow(delta, -2 * equation.s) * (1 + 1 / delta);
  }
  return std::log(sum) + 2 * (equation.exponent() * std::log(contour.start())).real();
}

}  // namespace

const LobattoRule& lobatto_rule() {
  static const LobattoRule kRule = [] {
    constexpr int kN = Contour::kPanel;
    LobattoRule rule{};
    std::array<double, kN + 1> legendre{};
    for (int i = 0; i <= kN; ++i) {
      rule.x[i] = -std::cos(kPi * i / kN);
      for (int step = 0; step < 10; ++step) {  // Newton's method on (1 - x^2) P'
        auto p = PolynomialLadder<double>::legendre(rule.x[i]);
        for (int l = 0; l < kN; ++l) p.step();
        legendre[i] = p[0];
        rule.x[i] += (1 - rule.x[i] * rule.x[i]) * p[1] / (kN * (kN + 1) * p[0]);
      }
      rule.weight[i] = 2 / (kN * (kN + 1) * legendre[i] * legendre[i]);
    }
    for (int i = 0; i <= kN; ++i) {
      for (int j = 0; j <= kN; ++j) {
        if (j == i) continue;
        rule.derivative[i][j] = legendre[i] / (legendre[j] * (rule.x[i] - rule.x[j]));
        rule.derivative[i][i] -= rule.derivative[i][j];
      }
    }
    return rule;
  }();
  return kRule;
}

Contour contour_for(const KerrMode& mode, double detour) {
  const RadialEquation equation = mode.equation();
  // The circle's series must converge within its nodes, against the other horizon and the ring.
  const double widest = std::min(0.3 * equation.horizon,
                                 equation.gap * std::min(0.33, 2.5 / std::abs(equation.sigma)));
  const double steepest = std::min(0.5 * kPi - std::arg(mode.omega), 2.2);
  Shape best = {widest, 0, steepest, 2};
  double least = log_bulk(equation, contour_of(equation, best));
  for (int round = 0; round < 10; ++round) {
    const Shape from = best;
    for (const double sense : {1.0, -1.0}) {
      std::array<Shape, 2> tries = {from, from};
      tries[0].near = std::clamp(from.near + 0.25 * sense, -1.25, 1.25);
      tries[1].bend = std::clamp(from.bend * std::pow(1.6, sense), 0.1, 12.0);
      for (const Shape& shape : tries) {
        const double bulk = log_bulk(equation, contour_of(equation, shape));
        if (bulk < least) std::tie(least, best) = std::pair(bulk, shape);
      }
    }
    if (best.near == from.near && best.bend == from.bend) break;
  }
  return contour_of(equation, {best.radius * (1 - 0.15 * detour), best.near - 0.1 * detour,
                               best.far - 0.15 * detour, best.bend * (1 + 0.2 * detour)});
}

}  // namespace beyondkerr::ringdown
