// The paper's basis, T_n(z) P_l(chi), and Gauss-Legendre quadrature, in any precision.
#pragma once

#include <array>
#include <cmath>
#include <numbers>
#include <span>
#include <utility>

#include "lib/math/inlining.h"

namespace beyondkerr {

// Walks up a family of orthogonal polynomials at one point, with their first two derivatives.
template <class T>
class PolynomialLadder {
 public:
  static PolynomialLadder chebyshev(const T& x) { return {x, false}; }
  static PolynomialLadder legendre(const T& x) { return {x, true}; }

  const T& operator[](int derivative) const { return current_[derivative]; }

  // Both families obey scale * p_{n+1} = up * x * p_n - down * p_{n-1}.
  void step() {
    const double n = degree_++;
    const double up = legendre_ ? 2 * n + 1 : (n == 0 ? 1 : 2);
    const double down = legendre_ ? n : 1;
    std::array<T, 3> next = {up * (x_ * current_[0]) - down * previous_[0],
                             up * (x_ * current_[1] + current_[0]) - down * previous_[1],
                             up * (x_ * current_[2] + 2.0 * current_[1]) - down * previous_[2]};
    if (legendre_) {
      for (T& value : next) value = value / (n + 1);
    }
    previous_ = current_;
    current_ = next;
  }

 private:
  PolynomialLadder(const T& x, bool legendre) : x_(x), legendre_(legendre) {}

  T x_;
  bool legendre_;
  int degree_ = 0;
  std::array<T, 3> previous_ = {T(0.0), T(0.0), T(0.0)};
  std::array<T, 3> current_ = {T(1.0), T(0.0), T(0.0)};
};

// T_0(t), T_1(t), ..., at least two of them.
inline void fill_chebyshev(double t, std::span<double> values) {
  values[0] = 1;
  values[1] = t;
  for (std::size_t k = 2; k < values.size(); ++k) values[k] = 2 * t * values[k - 1] - values[k - 2];
}

// The sum of terms[k] T_k(t), by Clenshaw's recurrence.
inline double chebyshev_sum(std::span<const double> terms, double t) {
  double here = 0;
  double above = 0;
  for (std::size_t k = terms.size(); k > 0; --k) {
    above = std::exchange(here, (terms[k - 1] - above) + (k == 1 ? t : 2 * t) * here);
  }
  return here;
}

// The sum of a list's terms times their weights.
inline double weighted_sum(std::span<const double> terms, std::span<const double> weights) {
  // From the small terms to the large, in four chains that the processor can overlap.
  std::array<double, 4> sums{};
  std::size_t m = terms.size();
  for (; m % 4 != 0; --m) sums[3] += terms[m - 1] * weights[m - 1];
  for (; m > 0; m -= 4) {
    BK_UNROLL for (int k = 0; k < 4; ++k) sums[k] += terms[m - 4 + k] * weights[m - 4 + k];
  }
  return sums[0] + (sums[1] + (sums[2] + sums[3]));
}

// P_0(t), P_1(t), ..., at least two of them.
inline void fill_legendre(double t, std::span<double> values) {
  values[0] = 1;
  values[1] = t;
  for (std::size_t l = 2; l < values.size(); ++l) {
    const double down = 1 - 1 / static_cast<double>(l);
    values[l] = (1 + down) * t * values[l - 1] - down * values[l - 2];
  }
}

template <class T>
struct QuadratureNode {
  T x;
  T weight;
};

// Fills `nodes` with the rule on [-1, 1], from the largest node down.
template <class Nodes>
Nodes gauss_legendre(Nodes nodes) {
  using T = decltype(nodes[0].x);
  constexpr int kNewtonSteps = 6;  // from three digits to beyond double-double
  const int count = static_cast<int>(nodes.size());
  for (int i = 0; 2 * i < count; ++i) {
    T x = std::cos(std::numbers::pi * (i + 0.75) / (count + 0.5));
    T slope = 1.0;
    for (int step = 0; step < kNewtonSteps; ++step) {
      auto p = PolynomialLadder<T>::legendre(x);
      for (int l = 0; l < count; ++l) p.step();
      slope = p[1];
      x = x - p[0] / slope;
    }
    nodes[i] = {x, 2.0 / ((1.0 - x * x) * slope * slope)};
    nodes[count - 1 - i] = {-x, nodes[i].weight};
  }
  return nodes;
}

// The same for a fixed count, made once and without the heap.
template <class T, int Count>
const std::array<QuadratureNode<T>, Count>& gauss_legendre() {
  static const auto kNodes = gauss_legendre(std::array<QuadratureNode<T>, Count>{});
  return kNodes;
}

}  // namespace beyondkerr
