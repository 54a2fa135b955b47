// The Christoffel symbols and the geodesic equation, exact for the metric of metric.h.
#pragma once

#include "lib/kernels/simd/metric.h"

namespace beyondkerr::BK_ISA {

// The foliation's values, and its gradients as pairs (r d/dr, d/dtheta).
struct Slopes : Foliation<double, PackedJet> {
  BK_INLINE Slopes(const Geometry& geometry, const Place<double>& place)
      : Foliation(geometry, place),
        over_lapse2(1 / lapse2[kValue]),
        over_g(1 / g[kValue]),
        over_delta(1 / delta[kValue]),
        log_lapse(0.5 * lapse2.gradient * over_lapse2),
        psi(Duo{1, cot} - 0.5 * y * over_y.gradient),
        omega(r_omega.gradient),
        log_rr(0.5 * g.gradient * over_g - 0.5 * over_delta * delta.gradient),
        log_hh(0.5 * g.gradient * over_g + Duo{1, 0}) {}

  double over_lapse2, over_g, over_delta;
  Duo log_lapse;       // of ln N
  Duo psi;             // of ln sqrt(g_phph)
  Duo omega;           // of omega, times r
  Duo log_rr, log_hh;  // of ln sqrt(g_rr) and ln sqrt(g_thth)
};

BK_INLINE void write_christoffel(const Geometry& geometry, const Place<double>& place,
                                 double* gamma) {
  enum Index { kT, kRadius, kTheta, kPhi };
  const Slopes s(geometry, place);
  const double r = place.r;
  const double over_r = place.over_r;
  const double omega = s.r_omega[kValue];
  const double delta = s.delta[kValue];
  const Duo per_r = {over_r, 1};  // turns r d/dr into d/dr
  const Duo times_r = {1, r};

  // Upper index t or phi, and one lower index r or theta.
  const Duo twist = (0.5 * s.y * s.sin * s.sin * s.over_lapse2) * s.omega;
  const Duo t_t = s.log_lapse - omega * twist;
  const Duo turning = omega * s.psi + 0.5 * s.omega;
  const Duo t_t_i = t_t * per_r;
  const Duo t_phi_i = twist * times_r;
  const Duo phi_t_i = (omega * t_t - turning) * per_r * over_r;
  const Duo phi_phi_i = (s.psi + omega * twist) * per_r;

  // Upper index r or theta: -(1/2) g^ii d_i g_AB.
  const Duo raise = s.over_g * Duo{delta, 1};
  const Duo raise_cylinder = (s.y * s.sin) * raise;
  const Duo i_phi_phi = -raise_cylinder * (s.sin * s.psi) * Duo{r, 1};
  const Duo i_t_phi = raise_cylinder * (s.sin * turning) * Duo{1, over_r};
  const Duo i_t_t = (raise * s.lapse2[kValue] * s.log_lapse -
                     raise_cylinder * (s.sin * (turning + 0.5 * s.omega)) * omega) *
                    Duo{1, over_r} * over_r;

  BK_UNROLL for (int i = 0; i < 64; i += kWidth) store(gamma + i, Wide{});
  struct Symmetric {
    double* gamma;
    BK_INLINE void operator()(int a, int m, int n, double value) const {
      gamma[16 * a + 4 * m + n] = gamma[16 * a + 4 * n + m] = value;
    }
  } const set = {gamma};
  BK_UNROLL for (int k = 0; k < 2; ++k) {
    const int i = kRadius + k;
    set(kT, kT, i, t_t_i[k]);
    set(kT, kPhi, i, t_phi_i[k]);
    set(kPhi, kT, i, phi_t_i[k]);
    set(kPhi, kPhi, i, phi_phi_i[k]);
    set(i, kT, kT, i_t_t[k]);
    set(i, kT, kPhi, i_t_phi[k]);
    set(i, kPhi, kPhi, i_phi_phi[k]);
  }
  set(kRadius, kRadius, kRadius, s.log_rr[0] * over_r);
  set(kRadius, kRadius, kTheta, s.log_rr[1]);
  set(kRadius, kTheta, kTheta, -s.log_hh[0] * delta * r);
  set(kTheta, kRadius, kRadius, -s.log_rr[1] * s.over_delta * over_r * over_r);
  set(kTheta, kRadius, kTheta, s.log_hh[0] * over_r);
  set(kTheta, kTheta, kTheta, s.log_hh[1]);
}

// Hamilton's equations for
//   2H = -(p_t + omega p_phi)^2 / N^2 + p_phi^2 / g_phph + p_r^2 / g_rr + p_theta^2 / g_thth.
BK_INLINE void write_geodesic_rate(const Geometry& geometry, const Place<double>& place,
                                   const double* momentum, double* rate) {
  const Slopes s(geometry, place);
  const double over_r = place.over_r;
  const double p_t = momentum[0];
  const double p_r = momentum[1];
  const double p_theta = momentum[2] * over_r;
  const double p_phi = momentum[3] * over_r;
  const double energy = -(p_t + s.r_omega[kValue] * p_phi);
  const double u_t = energy * s.over_lapse2;
  const double u_r = p_r * s.delta[kValue] * s.over_g;
  const double u_theta = p_theta * s.over_g;
  const double circling = p_phi * s.over_sin * s.over_sin * s.over_y[kValue];
  const Duo force = (p_r * u_r) * s.log_rr + (p_theta * u_theta) * s.log_hh +
                    (p_phi * circling) * s.psi - (u_t * energy) * s.log_lapse -
                    (u_t * p_phi) * s.omega;
  rate[0] = u_t;
  rate[1] = u_r;
  rate[2] = u_theta * over_r;
  rate[3] = (s.r_omega[kValue] * u_t + circling) * over_r;
  rate[4] = 0;
  rate[5] = force[0] * over_r;
  rate[6] = force[1];
  rate[7] = 0;
}

}  // namespace beyondkerr::BK_ISA
