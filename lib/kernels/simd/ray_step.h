// The geodesic equation in the variables of ray_lanes.h, and one Runge-Kutta step of it.
#pragma once

#include "lib/kernels/simd/metric.h"

namespace beyondkerr::BK_ISA {

template <class T>
using RayState = std::array<T, kRayVariables>;

template <class T>
struct RayConstants {
  T energy, momentum, mass2, leap;
  Tortoise tortoise;
};

// A trial step may leave the patches, or be NaN.
template <class T>
BK_INLINE T within(T x, double least) {
  return smaller(larger(x, splat<T>(least)), splat<T>(1));
}

// With uniform.h's N, Y, G and omega, K = |dn/dtau|, and W = (G / Y - 1) / sin^2, the mass shell is
//   (dx/dtau)^2 = U = rho (E - omega L)^2 - delta [mu^2 G + x^2 (K^2 + L^2 W)],
// where rho = delta G / N^2. The forces on x and on n are the slopes of U in x and chi.
template <class T>
[[gnu::noinline]] void ray_rate(const Geometry& geometry, const RayConstants<T>& constants,
                                const RayState<T>& y, RayState<T>& rate) {
  using J = PackedJet<T>;
  const T one = splat<T>(1);
  const T at_x = within(y[kRayX], 0);
  const T chi = within(y[kRayChi], -1);
  CellOf<T> cell;
  find_cell(*geometry.grid, at_x, chi, cell);
  const J x = J::radial(at_x, one, T{});
  const std::array<J, 4> h = deformation_at(cell, x, J::polar(chi, one, T{}));

  // Kerr, for which (a / r)^2 = q x^2 and 2 M / r = (1 + q) x.
  const double q = geometry.inner_ratio;
  const J x2 = J::radial(at_x * at_x, at_x + at_x, T{});
  const J two_m = J::radial((1 + q) * at_x, splat<T>(1 + q), T{});
  const J height = J::radial(1.0 - at_x, -one, T{});
  const J delta = J::radial(height[kValue] * (1.0 - q * at_x), 2 * q * at_x - (1 + q), T{});
  const J sin2 = J::polar((1.0 - chi) * (1.0 + chi), -2.0 * chi, T{});
  const J sigma = 1.0 + (q * x2) * J::polar(chi * chi, chi + chi, T{});
  const J sigma2 = sigma * sigma;
  const J bulge = (q * x2) * (sigma + two_m);
  const J big_a = mul_add(sin2, bulge, sigma2);
  const J over_a = reciprocal(big_a);
  const J kerr_omega = (geometry.spin * geometry.mass / geometry.horizon) * (two_m * x2) * over_a;

  const J one_h3 = 1.0 + h[2];
  const J g = sigma * one_h3;
  J rho;
  J omega;
  J over_h4;
  J excess;  // (H4 - H3) / sin^2
  if (geometry.is_uniform) {
    const auto uniform = UniformFactors<J>(geometry, x, x2, reciprocal(sigma2), sin2)(h);
    rho = uniform.g_over_lapse2(big_a);
    omega = uniform.omega(kerr_omega);
    excess = 1.0 * h[3];
    over_h4 = reciprocal(1.0 + uniform.h4);
  } else {
    over_h4 = reciprocal(1.0 + h[3]);
    const J drag_energy = (q * x2) * sin2 * (two_m * two_m) * over_a * reciprocal(sigma);
    const J lapse2 =
        delta * sigma * over_a - h[0] + drag_energy * (h[1] * (2.0 + h[1]) - h[3]) * over_h4;
    rho = delta * g * reciprocal(lapse2);
    omega = kerr_omega * (1.0 + h[1]) * over_h4;
    excess = (h[3] - h[2]) * sin2 * reciprocal(1e-16 + sin2 * sin2);  // only rounding, on the axis
  }
  const J minus_w = mul_add(bulge * over_a, one_h3, excess) * over_h4;

  const T l = constants.momentum;
  T k2{};
  BK_UNROLL for (int i = 0; i < 3; ++i) k2 = mul_add(y[kRayUnitRate + i], y[kRayUnitRate + i], k2);
  const J local = J::radial(constants.energy, T{}, T{}) - l * omega;
  const J flow = rho * local;
  const J barrier = mul_add(x2, J::radial(k2, T{}, T{}) - (l * l) * minus_w, constants.mass2 * g);
  const J u = flow * local - delta * barrier;

  const T is_outside =
      height[kValue] * at_x > 0.0 && rho[kValue] > 0.0 ? at_x : splat<T>(kNotANumber);
  const auto is_leap = constants.leap != 0.0;
  const T pace = is_leap ? one : at_x;  // d(Mino time) / ds
  const T scale =
      1.0 / (is_outside * delta[kValue] * (is_leap ? at_x : one));  // pace / (x^2 delta)
  const T pull = 0.5 * u[kP] * scale;
  const T inward = -(pace * k2 + chi * pull);
  rate[kRayX] = pace * y[kRayXRate];
  rate[kRayXRate] = 0.5 * pace * u[kR];
  BK_UNROLL for (int i = 0; i < 3; ++i) {
    rate[kRayUnit + i] = pace * y[kRayUnitRate + i];
    rate[kRayUnitRate + i] = mul_add(inward, y[kRayUnit + i], i == 2 ? pull : T{});
  }
  // The square root stands for dx/dtau, whose own errors 1 / x^2 would magnify.
  const T known = constants.leap * (constants.tortoise.constant + constants.tortoise.slope * at_x) *
                  delta[kValue] * square_root(magnitude(u[kValue]));
  rate[kRayTime] = (flow[kValue] - known) * scale;
  rate[kRayDrag] = omega[kValue] * flow[kValue] * scale - pace * l * minus_w[kValue];
  rate[kRayAffine] = is_leap ? one : g[kValue] * delta[kValue] * scale;
}

template <class T>
BK_INLINE RayConstants<T> constants_in(const RayLanes& lanes, int first) {
  return {load<T>(&lanes.energy[first]), load<T>(&lanes.momentum[first]),
          load<T>(&lanes.mass2[first]), load<T>(&lanes.leap[first]), lanes.tortoise};
}

inline void ray_rates(const Geometry& geometry, int lane, RayLanes& lanes) {
  RayState<double> y;
  RayState<double> rate;
  for (int v = 0; v < kRayVariables; ++v) y[v] = lanes.start[v][lane];
  ray_rate(geometry, constants_in<double>(lanes, lane), y, rate);
  for (int v = 0; v < kRayVariables; ++v) lanes.start_rate[v][lane] = rate[v];
}

// Of the first `Variables`. Stages 1 to 4 are only stepping stones, with no weight later on.
template <int Variables, class T>
BK_INLINE RayState<T> weighted(const dormand_prince::Weights& weights, int count,
                               const RayState<T>* rates) {
  RayState<T> sum;
  BK_UNROLL for (int v = 0; v < Variables; ++v) sum[v] = weights[0] * rates[0][v];
  for (int k = count == dormand_prince::kStages ? 5 : count > 4 ? 3 : 1; k < count; ++k) {
    BK_UNROLL for (int v = 0; v < Variables; ++v) sum[v] =
        mul_add(splat<T>(weights[k]), rates[k][v], sum[v]);
  }
  return sum;
}

// One over the size that each variable's error is measured by.
template <class T>
BK_INLINE RayState<T> error_weights(const RayState<T>& y, const RayState<T>& change,
                                    const RayConstants<T>& constants) {
  const auto is_leap = constants.leap != 0.0;
  const T x = is_leap ? y[kRayX] + change[kRayX] : y[kRayX];
  T k2{};
  BK_UNROLL for (int i = 0; i < 3; ++i) k2 += y[kRayUnitRate + i] * y[kRayUnitRate + i];
  const T speed2 = y[kRayXRate] * y[kRayXRate] + x * (x * k2 + magnitude(constants.mass2)) + 1e-300;
  const T over_speed = 1.0 / square_root(speed2);
  RayState<T> weights;
  weights.fill(splat<T>(1));
  weights[kRayX] = 1.0 / (x * smaller(splat<T>(1), 8 * (1.0 - x)));
  weights[kRayXRate] = over_speed;
  std::fill_n(&weights[kRayUnitRate], 3, 1.0 / square_root(k2 + speed2));
  // What a leap keeps of t is tiny beside the whole, and its rounding would make the steps rough.
  weights[kRayTime] = is_leap ? T{} : 1.0 / (1.0 + magnitude(change[kRayTime]));
  weights[kRayAffine] = 1.0 / (over_speed + magnitude(change[kRayAffine]));
  return weights;
}

// One step of the first lanes. No rate depends on the drag, the time or the affine parameter.
template <class T>
[[gnu::noinline]] void step_lanes(const Geometry& geometry, RayLanes& lanes) {
  using namespace dormand_prince;
  const RayConstants<T> constants = constants_in<T>(lanes, 0);
  const T step = load<T>(lanes.step.data());
  RayState<T> start;
  RayState<T> y;
  RayState<T> change;
  std::array<RayState<T>, kStages + 1> rates;
  for (int v = 0; v < kRayVariables; ++v) {
    start[v] = load<T>(lanes.start[v].data());
    rates[0][v] = load<T>(lanes.start_rate[v].data());
  }
  for (int stage = 1; stage <= kStages; ++stage) {
    if (stage < kStages) {
      const RayState<T> mean = weighted<kRayDrag>(kWeights[stage - 1], stage, rates.data());
      BK_UNROLL for (int v = 0; v < kRayDrag; ++v) y[v] = mul_add(step, mean[v], start[v]);
    } else {
      const RayState<T> mean = weighted<kRayVariables>(kWeights.back(), kStages, rates.data());
      BK_UNROLL for (int v = 0; v < kRayVariables; ++v) y[v] =
          start[v] + (change[v] = mean[v] * step);
    }
    ray_rate(geometry, constants, y, rates[stage]);
  }

  const RayState<T> weights = error_weights(start, change, constants);
  const RayState<T> fifth = weighted<kRayVariables>(kError5, kStages, rates.data());
  const RayState<T> third = weighted<kRayVariables>(kError3, kStages, rates.data());
  T fifth2{};
  T third2{};
  T poison{};  // NaN if any rate was
  for (int v = 0; v < kRayVariables; ++v) {
    fifth2 += (fifth[v] * weights[v]) * (fifth[v] * weights[v]);
    third2 += (third[v] * weights[v]) * (third[v] * weights[v]);
    poison += 0.0 * rates[kStages][v];
    store(lanes.end[v].data(), y[v]);
    store(lanes.end_rate[v].data(), rates[kStages][v]);
  }
  store(lanes.error.data(), poison + step * fifth2 / square_root(fifth2 + 0.01 * third2 + 1e-300));
}

inline void ray_step(const Geometry& geometry, int count, RayLanes& lanes) {
  if (count == 1)
    step_lanes<double>(geometry, lanes);
  else
    step_lanes<Wide>(geometry, lanes);
}

}  // namespace beyondkerr::BK_ISA
