// The metric and its inverse in Boyer-Lindquist coordinates. The published form is
//   g_tt = Kerr + H1,               g_tphi = Kerr (1 + H2),
//   g_rr, g_thth = Kerr (1 + H3),   g_phph = Kerr (1 + H4).
// The uniform form of uniform.h is the same at first order.
#pragma once

#include "lib/kernels/simd/uniform.h"

namespace beyondkerr::BK_ISA {

// tt, rr, theta theta, phi phi, t phi
template <class T, int Order>
using Components = std::array<Jet<T, Order>, 5>;

// Kerr's building blocks, each divided by the power of r that makes it tend to one far away.
template <class T, class J>
struct Kerr {
  BK_INLINE Kerr(const Geometry& geometry, const Place<T>& place) {
    const T y = geometry.mass * place.over_r;
    const T ay2 = (geometry.spin * y) * (geometry.spin * y);
    const T cos2 = place.cos * place.cos;
    const T sin_cos = place.sin * place.cos;
    const T cos_double = cos2 - place.sin * place.sin;
    const J a2 = J::radial(ay2, -2.0 * ay2, 6.0 * ay2);
    two_m = J::radial(2.0 * y, -2.0 * y, 4.0 * y);
    sin2 = J::polar(place.sin * place.sin, 2.0 * sin_cos, 2.0 * cos_double);
    a2_sin2 = separable_product(a2, sin2);
    sigma = 1.0 + separable_product(a2, J::polar(cos2, -2.0 * sin_cos, -2.0 * cos_double));
    delta = J::radial(place.height * (place.height + geometry.horizon_gap * place.over_r),
                      2.0 * (y - ay2), 6.0 * ay2 - 4.0 * y);
    const J r2_a2 = 1.0 + a2;
    big_a = r2_a2 * r2_a2 - a2_sin2 * delta;
  }

  J two_m;    // 2 M / r
  J sin2;     // sin^2(theta)
  J a2_sin2;  // (a M sin(theta) / r)^2
  J sigma, delta, big_a;
};

// (1 + rho)^Power
template <int Power, class T, class J>
BK_INLINE J radius_power() {
  return J::radial(splat<T>(1), splat<T>(Power), splat<T>(Power * (Power - 1)));
}

// r^Power f, with derivatives in r. The factors go in one by one: none overflows on its own.
template <int Power, class T, int Order>
BK_INLINE Jet<T, Order> with_units(const Place<T>& place, const Jet<T, Order>& f) {
  Jet<T, Order> result = f;
  BK_UNROLL for (int slot = 0; slot < f.kSlots; ++slot) {
    const int power = Power - kRadialOrder[slot];
    BK_UNROLL for (int k = 0; k < power; ++k) result[slot] *= place.r;
    BK_UNROLL for (int k = 0; k > power; --k) result[slot] *= place.over_r;
  }
  return result;
}

template <int Power, class T>
BK_INLINE Jet<T, 1> with_units(const Place<T>& place, const PackedJet<T>& f) {
  return with_units<Power>(place, Jet<T, 1>{{f[kValue], f[kR], f[kP]}});
}

template <class J, class T>
BK_INLINE J x_as(const Place<T>& place) {
  return J::radial(place.x, place.x_slope, place.x_curvature);
}

template <class J, class T>
BK_INLINE std::array<J, 4> deformation_as(const Site<T>& place) {
  return deformation_at(place.cell, x_as<J>(place), J::polar(place.cos, -place.sin, -place.cos));
}

template <class J, class T>
BK_INLINE UniformFactors<J> factors_at(const Geometry& geometry, const Place<T>& place,
                                       const J& over_sigma, const J& sin2) {
  return {geometry, x_as<J>(place), (place.x * place.x) * radius_power<-2, T, J>(),
          over_sigma * over_sigma, sin2};
}

// The whole metric, or its correction alone.
template <bool Whole>
struct MetricFormula : ByTheta {
  template <int Order, class T>
  static BK_INLINE Components<T, Order> at(const Geometry& geometry, const Site<T>& place) {
    using J = std::conditional_t<Order == 1, PackedJet<T>, Jet<T, Order>>;
    const Kerr<T, J> kerr(geometry, place);
    constexpr double kKerr = Whole ? 1 : 0;
    const J over_sigma = reciprocal(kerr.sigma);
    const J potential = kerr.two_m * over_sigma;
    const J drag = separable_product(kerr.two_m, kerr.sin2) * over_sigma;
    const J over_a = reciprocal(kerr.big_a);
    const J over_delta = reciprocal(kerr.delta);
    auto h = deformation_as<J>(place);
    if (geometry.is_uniform) {
      const T ay = geometry.spin * geometry.mass * place.over_r;
      const J drag_energy = ((ay * ay * kerr.two_m[kValue]) * radius_power<-3, T, J>()) * drag;
      factors_at(geometry, place, over_sigma, kerr.sin2)(h).template to_paper<true>(
          drag_energy, -1.0 * kerr.delta * kerr.sigma, over_a, h);
    }
    const J conformal = kerr.sigma * (kKerr + h[2]);
    const J r2 = radius_power<2, T, J>();
    const J tp = (-geometry.spin * geometry.mass) * (drag * (kKerr + h[1]));
    return {with_units<0>(place, Whole ? -1.0 + potential + h[0] : h[0]),
            with_units<0>(place, conformal * over_delta), with_units<2>(place, r2 * conformal),
            with_units<2>(place, separable_product(r2, kerr.sin2) * (kerr.big_a * over_sigma) *
                                     (kKerr + h[3])),
            with_units<0>(place, tp)};
  }
};

// The same metric, exactly, as
//   -N^2 dt^2 + r^2 sin^2 Y (dphi - omega dt)^2 + G (dr^2 / delta + r^2 dtheta^2),
// in which its inverse and its connection have no cancellation on the horizon or the axis.
template <class T, class J>
struct Foliation {
  BK_INLINE Foliation(const Geometry& geometry, const Site<T>& place) {
    if constexpr (std::is_same_v<T, double>) __builtin_prefetch(place.cell.patch);
    const Kerr<T, J> kerr(geometry, place);
    const J over_a = reciprocal(kerr.big_a);
    const J over_sigma = reciprocal(kerr.sigma);
    const J drag = kerr.two_m * over_a;
    const T a_over_r = geometry.spin * geometry.mass * place.over_r;
    const J kerr_omega = (a_over_r * radius_power<-2, T, J>()) * drag;
    const J kerr_over_y = kerr.sigma * over_a;
    const J kerr_lapse2 = kerr.delta * kerr_over_y;
    delta = 1.0 * kerr.delta;  // a plain copy would go through memory, and stall

    // On the axis, a sine that is not quite zero keeps 0 / 0 out of what is finite there.
    constexpr double kTiny = 1e-300;
    sin = place.sin < 0.0 ? place.sin - kTiny : place.sin + kTiny;
    over_sin = 1.0 / sin;
    cot = place.cos * over_sin;

    const UniformFactors<J> factors = factors_at(geometry, place, over_sigma, kerr.sin2);
    const std::array<J, 4> h = deformation_as<J>(place);
    g = kerr.sigma * (1.0 + h[2]);
    y = kerr.big_a[kValue] * over_sigma[kValue];
    if (geometry.is_uniform) {
      const Uniform<J> uniform = factors(h);
      lapse2 = uniform.lapse2_over_g(uniform.conformal(kerr_lapse2));
      r_omega = uniform.omega(kerr_omega);
      over_y = uniform.over_cylinder(kerr_over_y);
      y *= 1.0 + uniform.h4[kValue];
    } else {
      y *= 1.0 + h[3][kValue];
      const J over_h4 = reciprocal(1.0 + h[3]);
      const J drag_energy = (kerr.a2_sin2 * kerr.two_m) * (drag * over_sigma);  // omega^2 g_phph
      lapse2 = kerr_lapse2 - h[0] + drag_energy * (h[1] * (2.0 + h[1]) - h[3]) * over_h4;
      r_omega = kerr_omega * (1.0 + h[1]) * over_h4;
      over_y = kerr_over_y * over_h4;
    }
  }

  J lapse2;
  J r_omega;  // omega times the point's own r
  J over_y, g, delta;
  T y, sin, over_sin, cot;
};

struct InverseFormula : ByTheta {
  template <int Order, class T>
  static BK_INLINE Components<T, Order> at(const Geometry& geometry, const Site<T>& place) {
    using J = Jet<T, Order>;
    const Foliation<T, J> f(geometry, place);
    const J over_r2 = radius_power<-2, T, J>();
    const J over_g = reciprocal(f.g);
    const J tt = -reciprocal(f.lapse2);
    const J tp = f.r_omega * tt;

    // 1 / (r^2 sin^2 Y), in an order that makes it infinite on the axis and never NaN.
    const J z = over_r2 * f.over_y;
    J flat = z;
    if constexpr (Order >= 1) flat[kP] -= 2.0 * f.cot * z[kValue];
    if constexpr (Order >= 2) {
      flat[kRP] -= 2.0 * f.cot * z[kR];
      flat[kPP] += (2.0 + 6.0 * f.cot * f.cot) * z[kValue] - 4.0 * f.cot * z[kP];
    }
    const T over_cylinder = f.over_sin * place.over_r;
    return {with_units<0>(place, tt), with_units<0>(place, f.delta * over_g),
            with_units<-2>(place, over_r2 * over_g),
            with_units<0>(place, over_cylinder * (over_cylinder * flat)) +
                with_units<-2>(place, f.r_omega * tp),
            with_units<-1>(place, tp)};
  }
};

}  // namespace beyondkerr::BK_ISA
