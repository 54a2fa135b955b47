// The left-hand side of the first-order field equations. Write the metric as
//   ds^2 = -N^2 dt^2 + e^(2 psi) (dphi - omega dt)^2 + e^(2 nu) (dxi^2 + dtheta^2)
// and perturb Kerr by four functions:
//   w = delta ln(N e^psi),   u = 2 delta psi = H4,   h = delta ln(omega) = H2 - H4,   2 delta nu =
//   H3.
// The equations are then triangular: w obeys one of its own, (u, h) a pair, and H3 the last.
#pragma once

#include "offline/geometry/kerr_point.h"

namespace beyondkerr {

// Flat vectors in the (xi, theta) plane.
template <class T>
struct Gradient {
  T r{}, p{};
};

template <class T>
T dot(const Gradient<T>& x, const Jet<T>& f) {
  return x.r * f[kR] + x.p * f[kP];
}

template <class T>
T laplacian(const Jet<T>& f) {
  return f[kRR] + f[kPP];
}

// Kerr's coefficients in those equations.
template <class T>
struct Background {
  Gradient<T> log_w;      // grad ln(N e^psi), where N e^psi = sqrt(Delta) sin(theta)
  Gradient<T> psi;        // grad psi
  Gradient<T> log_omega;  // grad ln(omega)
  Gradient<T> nu;         // grad nu
  T speed;                // omega e^psi / N
  T lapse2;               // N^2
  T barrier{};            // Sigma times the scalar's squared mass

  [[nodiscard]] Gradient<T> log_lapse() const { return {log_w.r - psi.r, log_w.p - psi.p}; }

  // The first-derivative terms of each function in its own equation.
  [[nodiscard]] Gradient<T> drift_of_w() const { return {2.0 * log_w.r, 2.0 * log_w.p}; }
  [[nodiscard]] Gradient<T> drift_of_h() const {
    return {2.0 * log_omega.r + 4.0 * psi.r - log_w.r, 2.0 * log_omega.p + 4.0 * psi.p - log_w.p};
  }
};

Background<Real> background_at(const KerrPoint& point);
Background<double> rounded(const Background<Real>& background);

template <class T>
struct Perturbation {
  Jet<T> w{}, u{}, h{}, h3{};
};

// Sigma box(f)
template <class T>
T wave_operator(const Background<T>& b, const Jet<T>& f) {
  return laplacian(f) + dot(b.log_w, f);
}

// Sigma (box - mu^2) f
template <class T>
T scalar_operator(const Background<T>& b, const Jet<T>& f) {
  return wave_operator(b, f) - b.barrier * f[kValue];
}

// delta of (1/2) (e^psi / N)^2 |grad omega|^2
template <class T>
T shear(const Background<T>& b, const Perturbation<T>& x) {
  const T slope2 = b.log_omega.r * b.log_omega.r + b.log_omega.p * b.log_omega.p;
  const T growth = x.u[kValue] - x.w[kValue] + x.h[kValue];
  return b.speed * b.speed * (growth * slope2 + dot(b.log_omega, x.h));
}

// Sigma (delta R_tt - delta R_pp)
template <class T>
T w_equation(const Background<T>& b, const Perturbation<T>& x) {
  return laplacian(x.w) + dot(b.drift_of_w(), x.w);
}

// -2 Sigma delta R_pp
template <class T>
T u_equation(const Background<T>& b, const Perturbation<T>& x) {
  return wave_operator(b, x.u) + 2.0 * (dot(b.psi, x.w) + shear(b, x));
}

// 2 Sigma delta R_tp / speed
template <class T>
T h_equation(const Background<T>& b, const Perturbation<T>& x) {
  return laplacian(x.h) + dot(b.drift_of_h(), x.h) + 2.0 * dot(b.log_omega, x.u) -
         dot(b.log_omega, x.w);
}

// -Sigma (delta R_rr + delta R_hh)
template <class T>
T h3_equation(const Background<T>& b, const Perturbation<T>& x) {
  const Gradient<T> n = b.log_lapse();
  return laplacian(x.h3) + laplacian(x.w) + 2.0 * dot(n, x.w) - dot(n, x.u) + dot(b.psi, x.u) -
         shear(b, x);
}

// Sigma times all of delta R_mn, in the frame of zero-angular-momentum observers. The solver does
// not impose rr - hh and rh: they follow from the Bianchi identity, and so are a check.
template <class T>
FrameTensor<T> linearised_ricci(const Background<T>& b, const Perturbation<T>& x) {
  using G = Gradient<T>;
  const G n = b.log_lapse();
  const G dw = {x.w[kR], x.w[kP]};
  const G dpsi = {0.5 * x.u[kR], 0.5 * x.u[kP]};
  const G dn = {dw.r - dpsi.r, dw.p - dpsi.p};
  const G dnu = {0.5 * x.h3[kR], 0.5 * x.h3[kP]};
  const T growth = x.u[kValue] - x.w[kValue] + x.h[kValue];
  const T half_speed2 = 0.5 * b.speed * b.speed;
  const G dshear = {half_speed2 * (growth * b.log_omega.r + x.h[kR]),
                    half_speed2 * (growth * b.log_omega.p + x.h[kP])};

  // The trace-free part is a sum of symmetrised products of one Kerr and one perturbed gradient.
  T difference = x.w[kPP] - x.w[kRR];
  T off_diagonal = -1.0 * x.w[kRP];
  const auto add = [&](double sign, const G& kerr, const G& perturbed) {
    difference += 2.0 * sign * (kerr.r * perturbed.r - kerr.p * perturbed.p);
    off_diagonal += sign * (kerr.r * perturbed.p + kerr.p * perturbed.r);
  };
  add(+1, b.nu, dw);
  add(+1, b.log_w, dnu);
  add(-1, n, dn);
  add(-1, b.psi, dpsi);
  add(+1, b.log_omega, dshear);

  const T pp = -0.5 * u_equation(b, x);
  const T sum = -1.0 * h3_equation(b, x);
  return {.tt = w_equation(b, x) + pp,
          .rr = 0.5 * (sum + difference),
          .hh = 0.5 * (sum - difference),
          .pp = pp,
          .tp = 0.5 * b.speed * h_equation(b, x),
          .rh = off_diagonal};
}

// The paper's H1, from g_tt = -N^2 + omega^2 e^(2 psi).
inline Real h1_of(const Background<Real>& b, const Real& w, const Real& u, const Real& h) {
  return b.lapse2 * (u - 2.0 * w + sqr(b.speed) * (u + 2.0 * h));
}

// The way back, from the paper's H1...H4.
Perturbation<Real> perturbation_of(const KerrPoint& point, const std::array<RealJet, 4>& h);

}  // namespace beyondkerr
