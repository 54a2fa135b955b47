#include "offline/power/waves.h"

namespace beyondkerr::power {

ValueAndSlope carried(const RadialEquation& equation, ValueAndSlope y, Complex from, Complex to) {
  while (from != to) {
    const Complex r = equation.horizon + from;
    const Complex delta = from * (from + equation.gap);
    const Complex k =
        equation.sigma * equation.gap + equation.omega * from * (r + equation.horizon);
    const double wavenumber = std::sqrt(std::abs(k * k - equation.lambda * delta) / norm(delta));
    const double longest = std::min(0.25 * std::abs(from), 3 / wavenumber);
    const double left = std::abs(to - from);
    const Complex next = left <= longest ? to : from + (to - from) * (longest / left);
    const double size = std::abs(y[0].real()) + std::abs(y[0].imag());  // its square may overflow
    y = equation.advanced({y[0] / size, y[1] / size}, from, next - from);
    y = {y[0] * size, y[1] * size};
    from = next;
  }
  return y;
}

std::vector<Complex> circle_series(const RadialEquation& equation, const Path& path) {
  return equation.horizon_series(path.start(), 2 * kCircleNodes, 1);
}

Wave from_horizon(const RadialEquation& equation, const Path& path, std::size_t last) {
  Wave wave(path.nodes.size());
  wave[0] = on_circle(equation, circle_series(equation, path), path.start(), 0);
  for (std::size_t i = 0; i < last; ++i)
    wave[i + 1] = carried(equation, wave[i], path.nodes[i].x, path.nodes[i + 1].x);
  return wave;
}

// The error of the rough start is the other solution, which dies away inwards.
Wave from_infinity(const RadialEquation& equation, const Path& path, std::size_t first) {
  const auto x = [&](std::size_t i) {
    return equation.is_advanced ? conj(path.nodes[i].x) : path.nodes[i].x;
  };
  Wave wave(path.nodes.size());
  wave.back() = {1, (equation.is_advanced ? -kI : kI) * equation.omega};
  for (std::size_t i = wave.size() - 1; i > first; --i)
    wave[i - 1] = carried(equation, wave[i], x(i), x(i - 1));
  return wave;
}

}  // namespace beyondkerr::power
