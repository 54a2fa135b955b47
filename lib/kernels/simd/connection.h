// The Christoffel symbols and the geodesic equation, exact for the metric of metric.h.
#pragma once

#include "lib/kernels/simd/metric.h"

namespace beyondkerr::BK_ISA {

// The foliation's values, and its gradients as pairs (r d/dr, d/dtheta).
template <class T>
struct Slopes : Foliation<T, PackedJet<T>> {
  using Pair = typename PackedJet<T>::Pair;

  BK_INLINE Slopes(const Geometry& geometry, const Site<T>& place)
      : Foliation<T, PackedJet<T>>(geometry, place),
        over_lapse2(1.0 / this->lapse2[kValue]),
        over_g(1.0 / this->g[kValue]),
        over_delta(1.0 / this->delta[kValue]),
        log_lapse(T(0.5 * over_lapse2) * this->lapse2.gradient),
        psi(mul_add(pair_of(-0.5 * this->y, -0.5 * this->y), this->over_y.gradient,
                    pair_of(splat<T>(1), this->cot))),
        omega(copy_of(this->r_omega.gradient)),
        log_rr(T(0.5 * over_g) * this->g.gradient -
               pair_of(0.5 * over_delta * this->delta[kR], T{})),
        log_hh(T(0.5 * over_g) * this->g.gradient + pair_of(splat<T>(1), T{})) {}

  T over_lapse2, over_g, over_delta;
  Pair log_lapse;       // of ln N
  Pair psi;             // of ln sqrt(g_phph)
  Pair omega;           // of omega, times r
  Pair log_rr, log_hh;  // of ln sqrt(g_rr) and ln sqrt(g_thth)
};

// A block holds the 4 x 4 symbols of one upper index.
enum Index { kT, kRadius, kTheta, kPhi };

// The twenty symbols that differ, named by their indices. A pair has i = r and i = theta.
template <class T>
struct Symbols {
  using Pair = typename PackedJet<T>::Pair;

  BK_INLINE Symbols(const Geometry& geometry, const Site<T>& place) {
    const Slopes<T> s(geometry, place);
    const T one = splat<T>(1);
    const T r = place.r;
    const T over_r = place.over_r;
    const Pair omega = copy_of(s.r_omega.value);
    const T delta = s.delta[kValue];
    const Pair per_r = pair_of(over_r, one);  // turns r d/dr into d/dr

    const T cylinder = s.y * s.sin;
    const Pair twist = s.over_lapse2 * (T(0.5 * cylinder * s.sin) * s.omega);
    const Pair t_t = mul_add(-omega, twist, s.log_lapse);
    const Pair half_shear = 0.5 * s.omega;
    const Pair turning = mul_add(omega, s.psi, half_shear);
    t_t_i = t_t * per_r;
    t_phi_i = twist * pair_of(one, r);
    phi_t_i = mul_add(omega, t_t, -turning) * (over_r * per_r);
    phi_phi_i = mul_add(omega, twist, s.psi) * per_r;

    // -(1/2) g^ii d_i g_AB
    const Pair raise = s.over_g * pair_of(delta, one);
    const Pair per_theta = pair_of(one, over_r);
    i_phi_phi = (cylinder * raise) * (s.sin * s.psi) * pair_of(-r, -one);
    const Pair lift = cylinder * (raise * per_theta);
    i_t_phi = lift * (s.sin * turning);
    i_t_t = over_r * mul_add(lift * (s.sin * (turning + half_shear)), -omega,
                             s.lapse2.gradient * (0.5 * raise * per_theta));
    i_r_r = {s.log_rr[0] * over_r, s.log_rr[1] * (-s.over_delta * over_r) * over_r};
    i_r_theta = {s.log_rr[1], s.log_hh[0] * over_r};
    i_theta_theta = {s.log_hh[0] * (-delta * r), s.log_hh[1]};
  }

  // Those with two indices that are t or phi, of which one is up.
  [[nodiscard]] BK_INLINE const Pair& mixed(Index upper, Index lower) const {
    if (upper == kT) return lower == kT ? t_t_i : t_phi_i;
    return lower == kT ? phi_t_i : phi_phi_i;
  }

  Pair t_t_i, t_phi_i, phi_t_i, phi_phi_i;
  Pair i_t_t, i_t_phi, i_phi_phi;
  std::array<T, 2> i_r_r, i_r_theta, i_theta_theta;
};

BK_INLINE void write_christoffel(const Geometry& geometry, const Site<double>& site,
                                 double* gamma) {
  // The zeros go out while the processor waits for the sine.
  BK_UNROLL for (int upper = 0; upper < 4; ++upper) clear_matrix(gamma + kMatrix * upper);
  const Symbols<double> s(geometry, site);
  BK_UNROLL for (const Index upper : {kT, kPhi}) {
    double* block = gamma + kMatrix * upper;
    BK_UNROLL for (const Index lower : {kT, kPhi}) {
      const Duo pair = s.mixed(upper, lower);
      store(block + 4 * lower + kRadius, pair);
      block[4 * kRadius + lower] = pair[0];
      block[4 * kTheta + lower] = pair[1];
    }
  }
  BK_UNROLL for (int k = 0; k < 2; ++k) {
    double* block = gamma + kMatrix * (kRadius + k);
    block[4 * kT + kT] = s.i_t_t[k];
    block[4 * kT + kPhi] = block[4 * kPhi + kT] = s.i_t_phi[k];
    block[4 * kPhi + kPhi] = s.i_phi_phi[k];
    block[4 * kRadius + kRadius] = s.i_r_r[k];
    block[4 * kRadius + kTheta] = block[4 * kTheta + kRadius] = s.i_r_theta[k];
    block[4 * kTheta + kTheta] = s.i_theta_theta[k];
  }
}

// Every row of a block is (a, 0, 0, d) or (0, b, c, 0), so one transposition serves two rows.
BK_INLINE void write_two_rows(double* outer, double* inner, Wide a, Wide b, Wide c, Wide d) {
  using Mask = std::int64_t __attribute__((vector_size(32)));
  const auto points = by_point(a, b, c, d);
  BK_UNROLL for (int lane = 0; lane < kWidth; ++lane) {
    const auto both = reinterpret_cast<Mask>(points[lane]);
    store(outer + 4 * kMatrix * lane, both & Mask{-1, 0, 0, -1});
    store(inner + 4 * kMatrix * lane, both & Mask{0, -1, -1, 0});
  }
}

BK_INLINE void write_christoffel(const Geometry& geometry, const Site<Wide>& site, double* gamma) {
  const Symbols<Wide> s(geometry, site);
  BK_UNROLL for (const Index upper : {kT, kPhi}) {
    double* block = gamma + kMatrix * upper;
    const WideDuo& t = s.mixed(upper, kT);
    const WideDuo& phi = s.mixed(upper, kPhi);
    write_two_rows(block + 4 * kRadius, block + 4 * kT, t[0], t[0], t[1], phi[0]);
    write_two_rows(block + 4 * kTheta, block + 4 * kPhi, t[1], phi[0], phi[1], phi[1]);
  }
  BK_UNROLL for (int k = 0; k < 2; ++k) {
    double* block = gamma + kMatrix * (kRadius + k);
    write_two_rows(block + 4 * kT, block + 4 * kRadius, s.i_t_t[k], s.i_r_r[k], s.i_r_theta[k],
                   s.i_t_phi[k]);
    write_two_rows(block + 4 * kPhi, block + 4 * kTheta, s.i_t_phi[k], s.i_r_theta[k],
                   s.i_theta_theta[k], s.i_phi_phi[k]);
  }
}

// Hamilton's equations for
//   2H = -(p_t + omega p_phi)^2 / N^2 + p_phi^2 / g_phph + p_r^2 / g_rr + p_theta^2 / g_thth.
template <class T>
BK_INLINE std::array<T, 8> geodesic_rate(const Geometry& geometry, const Site<T>& place,
                                         const T* momentum) {
  const Slopes<T> s(geometry, place);
  const T over_r = place.over_r;
  const T p_t = momentum[0];
  const T p_r = momentum[1];
  const T p_theta = momentum[2] * over_r;
  const T p_phi = momentum[3] * over_r;
  const T energy = -(p_t + s.r_omega[kValue] * p_phi);
  const T u_t = energy * s.over_lapse2;
  const T u_r = p_r * s.delta[kValue] * s.over_g;
  const T u_theta = p_theta * s.over_g;
  const T circling = p_phi * s.over_sin * s.over_sin * s.over_y[kValue];
  const auto force = (p_r * u_r) * s.log_rr + (p_theta * u_theta) * s.log_hh +
                     (p_phi * circling) * s.psi - u_t * (energy * s.log_lapse + p_phi * s.omega);
  return {u_t,
          u_r,
          u_theta * over_r,
          (s.r_omega[kValue] * u_t + circling) * over_r,
          T{},
          force[0] * over_r,
          force[1],
          T{}};
}

}  // namespace beyondkerr::BK_ISA
