// The components of ingoing.h's metric in the spherical and the Cartesian chart.
#pragma once

#include "lib/kernels/simd/ingoing.h"

namespace beyondkerr::BK_ISA {

// tt, t1, t2, t3, 11, 12, 13, 22, 23, 33
template <class T>
using Symmetric = std::array<T, 10>;
constexpr std::array<int, 16> kPacked = {0, 1, 2, 3, 1, 4, 5, 6, 2, 5, 7, 8, 3, 6, 8, 9};

template <class T, int Order>
struct ChartPoint {
  Symmetric<T> g, inverse;
  std::array<Symmetric<T>, 3> dg;  // in the three coordinates of space
  std::array<Symmetric<T>, Order == 2 ? 9 : 0> ddg;
  T margin;  // as in Ingoing
  T r;       // not positive for a point that is not in the chart
};

struct SphericalChart {
  static BK_INLINE std::array<double, 2> sine_and_cosine(double theta) {
    if (bits(theta) << 1 > bits(kLargestAngle) << 1) return {std::sin(theta), std::cos(theta)};
    const Duo both = shifted_sine(splat<Duo>(theta), Duo{0, 1});
    return {both[0], both[1]};
  }
  static BK_INLINE std::array<Wide, 2> sine_and_cosine(Wide theta) {
    return {shifted_sine(theta, splat<Wide>(0)), shifted_sine(theta, splat<Wide>(1))};
  }
  static constexpr double kLargestThird = kLargestAngle;  // of an event's coordinates, in a vector

  template <class T>
  static BK_INLINE T radius_of(const Geometry& /*geometry*/, const std::array<T, 4>& x) {
    return x[1];
  }

  template <int Order, class T>
  static BK_INLINE ChartPoint<T, Order> at(const Geometry& geometry, const std::array<T, 4>& x,
                                           T r) {
    using J = Jet<T, Order>;
    Place<T> place;
    place.r = at_least(r, kSmallestRadius * geometry.mass);
    place.over_r = 1.0 / place.r;
    const std::array<T, 2> angle = sine_and_cosine(x[2]);
    // On the axis, a sine that is not quite zero keeps the inverse and the connection finite.
    const T sin = angle[0] < 0.0 ? angle[0] - kLeastSine : angle[0] + kLeastSine;
    const Ingoing<T, Order> m(geometry, place.over_r, angle[1], sin * sin);

    const J y = m.cylinder * m.sin2;
    const J y_omega = y * m.omega;
    const J y_twist = y * m.twist;
    const J r1 = radius_power<1, T, J>();
    const J r2 = radius_power<2, T, J>();
    const J rho = J::radial(T{}, splat<T>(1), T{});
    const J chi = J::polar(angle[1], -sin, -angle[1]);
    const Symmetric<J> g = {
        with_units<0>(place, substitute(y_omega * m.omega - m.lapse2, rho, chi)),
        with_units<0>(place, substitute(m.cross - y_omega * m.twist, rho, chi)),
        J{},
        with_units<1>(place, substitute(-(r1 * y_omega), rho, chi)),
        with_units<0>(place, substitute(m.radial + y_twist * m.twist, rho, chi)),
        J{},
        with_units<1>(place, substitute(r1 * y_twist, rho, chi)),
        with_units<2>(place, substitute(r2 * m.sigma * m.one_h3, rho, chi)),
        J{},
        with_units<2>(place, substitute(r2 * y, rho, chi))};

    ChartPoint<T, Order> point{};
    BK_UNROLL for (int k = 0; k < 10; ++k) {
      point.g[k] = g[k][kValue];
      BK_UNROLL for (int i = 0; i < 2; ++i) point.dg[i][k] = g[k][kR + i];
      if constexpr (Order == 2) {
        BK_UNROLL for (int i = 0; i < 4; ++i) point.ddg[i / 2 * 3 + i % 2][k] =
            g[k][kRR + i / 2 + i % 2];
      }
    }
    const auto [tt, tr, rr, tp, rp, pp] = m.inverse();
    const T u = place.over_r;
    point.inverse = {tt,     tr,
                     T{},    tp * u,
                     rr,     T{},
                     rp * u, m.over_sigma[kValue] / m.one_h3[kValue] * u * u,
                     T{},    (pp + 1.0 / y[kValue]) * u * u};
    point.margin = m.margin;
    point.r = r;
    return point;
  }
};

// x + i y = (r + i a M) exp(i phi) sin(theta) and z = r cos(theta). The metric is 1 + H3 times the
// flat one, plus terms in dr and in x dy - y dx, whose factors are smooth on the axis.
struct CartesianChart {
  static constexpr double kLargestThird = std::numeric_limits<double>::max();

  // r^4 - (x^2 + y^2 + z^2 - a^2) r^2 = a^2 z^2, scaled so that nothing overflows.
  template <class T>
  static BK_INLINE T radius_of(const Geometry& geometry, const std::array<T, 4>& event) {
    T scale = splat<T>(geometry.mass);
    BK_UNROLL for (int i = 1; i < 4; ++i) scale = larger(magnitude(event[i]), scale);
    const T over_scale = 1.0 / scale;
    const T a = geometry.spin * geometry.mass * over_scale;
    const T x = event[1] * over_scale;
    const T y = event[2] * over_scale;
    const T z = event[3] * over_scale;
    const T half = 0.5 * ((x * x + y * y) + (z - a) * (z + a));
    const T az2 = (a * z) * (a * z);
    const T big = square_root(half * half + az2) + magnitude(half);
    return scale * square_root(half < 0.0 ? az2 / at_least(big, 1e-300) : big);
  }

  // The gradient of a jet, given those of rho and chi.
  template <class T>
  static BK_INLINE Dual<3, T> in_space(const Jet<T, 1>& f,
                                       const std::array<std::array<T, 3>, 2>& slopes) {
    Dual<3, T> result = f[kValue];
    BK_UNROLL for (int i = 0; i < 3; ++i) result.slope[i] =
        f[kR] * slopes[0][i] + f[kP] * slopes[1][i];
    return result;
  }

  // A coordinate over the point's own r.
  template <class T>
  static BK_INLINE Dual<3, T> coordinate(const T& value, int axis) {
    Dual<3, T> result = value;
    result.slope[axis] = T(splat<std::conditional_t<std::is_same_v<T, Wide>, Wide, double>>(1));
    return result;
  }

  // From the factors that `at` lists.
  template <class N>
  static BK_INLINE Symmetric<N> components(const std::array<N, 9>& factors, const N& x,
                                           const N& y) {
    const auto& [flat, tt, t_r, t_turn, r_r, r_turn, turn_turn, r_per_x, r_z] = factors;
    const N r_x = r_per_x * x;
    const N r_y = r_per_x * y;
    const N with_r_x = r_r * r_x - r_turn * y;
    const N with_r_y = r_r * r_y + r_turn * x;
    const N with_turn_x = r_turn * r_x - turn_turn * y;
    const N with_turn_y = r_turn * r_y + turn_turn * x;
    return {tt,
            t_r * r_x - t_turn * y,
            t_r * r_y + t_turn * x,
            t_r * r_z,
            flat + (with_r_x * r_x - with_turn_x * y),
            with_r_x * r_y + with_turn_x * x,
            with_r_x * r_z,
            flat + (with_r_y * r_y + with_turn_y * x),
            with_r_y * r_z,
            flat + r_r * r_z * r_z};
  }

  // The components and their slopes along a direction, given the slopes of (rho, chi) and (x, y).
  template <class V, class T>
  static BK_INLINE Symmetric<Dual<1, V>> along(const std::array<Jet<T, 1>, 9>& factors, T x, T y,
                                               const std::array<V, 2>& curved,
                                               const std::array<V, 2>& straight) {
    std::array<Dual<1, V>, 9> lifted;
    BK_UNROLL for (int k = 0; k < 9; ++k) {
      lifted[k].value = factors[k][kValue] - V{};
      lifted[k].slope[0] = factors[k][kR] * curved[0] + factors[k][kP] * curved[1];
    }
    Dual<1, V> moved_x = x - V{};
    Dual<1, V> moved_y = y - V{};
    moved_x.slope[0] = straight[0];
    moved_y.slope[0] = straight[1];
    return components(lifted, moved_x, moved_y);
  }

  template <class T, int Order>
  static BK_INLINE Symmetric<T> inverse_of(const Ingoing<T, Order>& m, T x, T y, T z) {
    const auto [tt, tr, rr, tp, rp, pp] = m.inverse();
    const T a = m.a_over_r[kValue];
    const T r2_a2 = 1.0 + m.a2[kValue];
    const T flat = 1.0 / m.one_h3[kValue];
    const T over_g = flat * m.over_sigma[kValue];
    const T over_r2_a2 = 1.0 / r2_a2;
    const T r_r = rr - r2_a2 * over_g;
    const T r_phi = rp - a * over_g;
    const T phi_phi =
        pp - (m.a2[kValue] * m.one_h3[kValue] + m.oblateness[kValue]) * over_g / m.cylinder[kValue];
    // The vectors d/dr and d/dphi are (e_x, e_y, z) and (-y, x, 0).
    const T e_x = (x + a * y) * over_r2_a2;
    const T e_y = (y - a * x) * over_r2_a2;
    const T with_r_x = r_r * e_x - r_phi * y;
    const T with_r_y = r_r * e_y + r_phi * x;
    const T with_phi_x = r_phi * e_x - phi_phi * y;
    const T with_phi_y = r_phi * e_y + phi_phi * x;
    return {tt,
            tr * e_x - tp * y,
            tr * e_y + tp * x,
            tr * z,
            flat + (with_r_x * e_x - with_phi_x * y),
            with_r_x * e_y + with_phi_x * x,
            with_r_x * z,
            flat + (with_r_y * e_y + with_phi_y * x),
            with_r_y * z,
            flat + r_r * z * z};
  }

  template <int Order, class T>
  static BK_INLINE ChartPoint<T, Order> at(const Geometry& geometry, const std::array<T, 4>& event,
                                           T r) {
    using J = Jet<T, Order>;
    ChartPoint<T, Order> point;
    point.r = r;
    const T over_r = 1.0 / at_least(point.r, kSmallestRadius * geometry.mass);
    const T x = event[1] * over_r;
    const T y = event[2] * over_r;
    const T chi = smaller(at_least(T(event[3] * over_r), -1), splat<T>(1));
    const T a = geometry.spin * geometry.mass * over_r;
    const Ingoing<T, Order> m(geometry, over_r, chi, (x * x + y * y) / (1.0 + a * a));

    // sin^2 r dphi = per_turn (x dy - y dx) + lean dr
    const J over_rho = radius_power<-1, T, J>();
    const J over_r2_a2 = reciprocal(1.0 + m.a2);
    const J per_turn = over_rho * over_r2_a2;
    const J lean = separable_product(m.a_over_r * over_r2_a2, m.sin2);
    const J t_phi = -(m.cylinder * m.omega);
    const J y_twist = m.cylinder * m.twist;
    const J r_phi = y_twist + m.one_h3 * m.a_over_r;
    const J r_turn = r_phi + m.oblateness * lean;
    const std::array<J, 9> factors = {
        m.one_h3,
        -(t_phi * m.sin2 * m.omega + m.lapse2),
        m.cross + t_phi * (m.sin2 * m.twist + lean),
        t_phi * per_turn,
        (m.radial - m.one_h3) + (y_twist * m.sin2 * m.twist + (r_phi + r_turn) * lean),
        r_turn * per_turn,
        m.oblateness * (per_turn * per_turn),
        m.over_sigma * over_rho,  // dr/dx over x
        m.over_sigma * separable_product(1.0 + m.a2, J::polar(chi, splat<T>(1), T{}))};  // dr/dz

    const std::array<T, 3> dr = {factors[7][kValue] * x, factors[7][kValue] * y,
                                 factors[8][kValue]};
    const std::array<std::array<T, 3>, 2> slopes = {
        dr, {-chi * dr[0], -chi * dr[1], 1.0 - chi * dr[2]}};
    if constexpr (Order == 1) {
      if constexpr (std::is_same_v<T, Wide>) {
        BK_UNROLL for (int i = 0; i < 3; ++i) {
          const auto g = along<Wide>(factors, x, y, {slopes[0][i], slopes[1][i]},
                                     {splat<Wide>(i == 0 ? 1 : 0), splat<Wide>(i == 1 ? 1 : 0)});
          BK_UNROLL for (int k = 0; k < 10; ++k) {
            point.g[k] = g[k].value;
            point.dg[i][k] = g[k].slope[0] * over_r;
          }
        }
      } else {  // the three directions share a vector
        const auto& [of_rho, of_chi] = slopes;
        const auto g = along<Quad>(
            factors, x, y,
            {Quad{of_rho[0], of_rho[1], of_rho[2]}, Quad{of_chi[0], of_chi[1], of_chi[2]}},
            {Quad{1, 0}, Quad{0, 1}});
        BK_UNROLL for (int k = 0; k < 10; ++k) {
          point.g[k] = g[k].value[0];
          const Quad gradient = g[k].slope[0] * over_r;
          BK_UNROLL for (int i = 0; i < 3; ++i) point.dg[i][k] = gradient[i];
        }
      }
    } else {
      // The same again, in numbers whose own parts have gradients.
      using First = Dual<3, T>;
      using Second = Dual<3, First>;
      const First per_x = in_space(truncated(factors[7]), slopes);
      const std::array<First, 3> rho_slopes = {per_x * coordinate(x, 0), per_x * coordinate(y, 1),
                                               in_space(truncated(factors[8]), slopes)};
      const First cosine(chi, slopes[1]);
      std::array<Second, 9> lifted;
      for (int k = 0; k < 9; ++k) {
        lifted[k].value = in_space(truncated(factors[k]), slopes);
        const First per_z =
            in_space(derivative(factors[k], kP), slopes) * in_space(truncated(over_rho), slopes);
        const First per_rho = in_space(derivative(factors[k], kR), slopes) - cosine * per_z;
        lifted[k].slope = {per_rho * rho_slopes[0], per_rho * rho_slopes[1],
                           per_rho * rho_slopes[2] + per_z};
      }
      const Symmetric<Second> g =
          components(lifted, coordinate(coordinate(x, 0), 0), coordinate(coordinate(y, 1), 1));
      for (int k = 0; k < 10; ++k) {
        for (int i = 0; i < 9; ++i)
          point.ddg[i][k] = g[k].slope[i / 3].slope[i % 3] * over_r * over_r;
      }
    }
    point.inverse = inverse_of(m, x, y, chi);
    point.margin = m.margin;
    return point;
  }
};

}  // namespace beyondkerr::BK_ISA
