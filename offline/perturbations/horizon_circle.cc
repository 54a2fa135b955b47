#include "offline/perturbations/horizon_circle.h"

#include <numbers>
#include <utility>

namespace beyondkerr {

Complex circle_turn(int node) {
  return std::polar(1.0, 2 * std::numbers::pi * (node % kCircleNodes) / kCircleNodes);
}

Complex circle_weight(Complex sigma, int node) {
  constexpr int kDeepestPole = 6;
  Complex weight = 0;
  for (int k = -kDeepestPole; k < kCircleNodes - kDeepestPole; ++k) {
    weight += circle_turn(-node * k) / (k + 1.0 - 2.0 * kI * sigma);
  }
  return weight / double{kCircleNodes};
}

ValueAndSlope on_circle(const RadialEquation& equation, std::span<const Complex> series,
                        Complex start, int node) {
  const int power = equation.is_advanced ? 0 : -equation.s;
  const ValueAndSlope y = equation.sum(series, circle_turn(node));
  return {y[0] * circle_turn(power * node), y[1] * circle_turn((power - 1) * node) / start};
}

std::vector<Complex> driven_series(const RadialEquation& equation, Complex start,
                                   const Complex* source) {
  std::vector<Complex> series(kCircleNodes);
  for (int j = 0; j < kCircleNodes; ++j) {
    const Complex turn = circle_turn(j);
    const Complex x = start * turn;
    Complex term = -x * (x + equation.gap) * source[j] / double{kCircleNodes};
    for (Complex& coefficient : series) coefficient += std::exchange(term, term * conj(turn));
  }
  return equation.horizon_series(start, kCircleNodes, 0, series);
}

}  // namespace beyondkerr
