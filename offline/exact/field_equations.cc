#include "offline/exact/field_equations.h"

#include <cmath>
#include <cstring>

namespace beyondkerr::exact {
namespace {

using Eight = double __attribute__((vector_size(64)));

// A number, and by how much it changes. With one double, the change is exact however large, and is
// found without cancellation. With eight, each is a derivative.
template <class Delta>
struct Change {
  static constexpr bool kIsExact = std::is_same_v<Delta, double>;

  friend Change operator+(const Change& x, const Change& y) {
    return {x.base + y.base, x.delta + y.delta};
  }
  friend Change operator-(const Change& x, const Change& y) {
    return {x.base - y.base, x.delta - y.delta};
  }
  friend Change operator+(double c, const Change& x) { return {c + x.base, x.delta}; }
  friend Change operator*(double c, const Change& x) { return {c * x.base, c * x.delta}; }
  friend Change operator*(const Change& x, const Change& y) {
    if constexpr (kIsExact)
      return {x.base * y.base, x.delta * y.base + (x.base + x.delta) * y.delta};
    return {x.base * y.base, x.delta * y.base + x.base * y.delta};
  }
  friend Change exp(const Change& x) {
    const double base = std::exp(x.base);
    if constexpr (kIsExact) return {base, base * std::expm1(x.delta)};
    return {base, base * x.delta};
  }

  double base;
  Delta delta;
};

// A gradient and a symmetric tensor in the plane.
template <class T>
struct Slope {
  friend T dot(const Slope& u, const Slope& v) { return u.r * v.r + u.p * v.p; }
  T r, p;
};

template <class T>
struct Plane {
  friend Plane operator+(const Plane& s, const Plane& t) {
    return {s.rr + t.rr, s.rp + t.rp, s.pp + t.pp};
  }
  friend Plane operator*(const T& c, const Plane& s) { return {c * s.rr, c * s.rp, c * s.pp}; }
  friend Plane operator*(double c, const Plane& s) { return {c * s.rr, c * s.rp, c * s.pp}; }

  // The cofactor of one, contracted with the other.
  friend T crossed(const Plane& s, const Plane& t) {
    return s.pp * t.rr + s.rr * t.pp - 2 * (s.rp * t.rp);
  }

  T rr, rp, pp;
};

template <class T>
Plane<T> square(const Slope<T>& u) {
  return {u.r * u.r, u.r * u.p, u.p * u.p};
}

template <class T>
struct Matter {
  T alpha, f1, f2, v, v1;  // f', f'', V and V'
};

template <class T>
using Slots = std::array<T, 6>;

template <class T>
std::array<T, kEquations> equations(const KerrPoint& kerr, const std::array<Slots<T>, kUnknowns>& u,
                                    const Matter<T>& matter) {
  const double q = kerr.q;
  Slots<T> nu;
  Slots<T> psi;
  Slots<T> mu;
  for (int s = 0; s < 6; ++s) {
    nu[s] = kerr.nu[s] + 0.5 * (u[kW][s] - u[kY][s]);
    psi[s] = kerr.psi[s] + 0.5 * u[kY][s];
    mu[s] = kerr.mu[s] + 0.5 * u[kG][s];
  }
  const Jet<double>& d = kerr.drag;
  const Slots<T>& h = u[kH];
  const T one_h = 1 + h[kValue];
  const Slots<T> omega = {T{},
                          d[kR] * one_h + d[kValue] * h[kR],
                          d[kP] * one_h + d[kValue] * h[kP],
                          d[kRR] * one_h + 2 * d[kR] * h[kR] + d[kValue] * h[kRR],
                          d[kRP] * one_h + d[kR] * h[kP] + d[kP] * h[kR] + d[kValue] * h[kRP],
                          d[kPP] * one_h + 2 * d[kP] * h[kP] + d[kValue] * h[kPP]};
  const auto slope = [](const Slots<T>& f) { return Slope<T>{f[kR], f[kP]}; };
  const auto hessian = [&](const Slots<T>& f) {
    const T skew = mu[kR] * f[kR] - mu[kP] * f[kP];
    return Plane<T>{f[kRR] - skew, f[kRP] - (mu[kR] * f[kP] + mu[kP] * f[kR]), f[kPP] + skew};
  };

  const T twist = exp(u[kY][kValue] - 0.5 * u[kW][kValue]);  // e^(psi - nu), over Kerr's
  const Slope<T> big_q = {twist * omega[kR], twist * omega[kP]};
  const Plane<T> qq = q * square(big_q);
  const Plane<T> a = 3 * qq + -1 * (hessian(nu) + square(slope(nu)));
  const Plane<T> b = -1 * (qq + hessian(psi) + square(slope(psi)));
  const T c = -1 * (dot(slope(nu), slope(psi)) + qq.rr + qq.pp);
  const T k = -1 * (mu[kRR] + mu[kPP]);
  const Slope<T> both = {3 * psi[kR] - nu[kR], 3 * psi[kP] - nu[kP]};
  const Plane<T> x =
      twist * hessian(omega) +
      Plane<T>{big_q.r * both.r, 0.5 * (big_q.r * both.p + big_q.p * both.r), big_q.p * both.p};
  const T z = big_q.r * (psi[kP] - nu[kP]) - big_q.p * (psi[kR] - nu[kR]);  // X_23 - X_32

  const Slots<T>& phi = u[kPhi];
  const T conformal = exp(2 * mu[kValue]);
  const T strength = matter.alpha * exp(-2 * mu[kValue]);
  const T pull = -4 * (strength * matter.f1);
  const Plane<T> phi_phi = square(slope(phi));
  const T m00 = 1 + pull * dot(slope(nu), slope(phi));
  const T m11 = 1 + pull * dot(slope(psi), slope(phi));
  const T m01 = -1 * (pull * dot(big_q, slope(phi)));
  Plane<T> m = pull * hessian(phi) + (-4 * (strength * matter.f2)) * phi_phi;
  m.rr = 1 + m.rr;
  m.pp = 1 + m.pp;

  const T pressure = -0.25 * (phi_phi.rr + phi_phi.pp) - 0.5 * (conformal * matter.v);
  const T e00 = k * m11 + crossed(b, m) + pressure;
  const T e11 = k * m00 + crossed(a, m) + pressure;
  const T e01 = k * m01 + crossed(x, m);
  const Plane<T> cofactor = c * m + m00 * b + m11 * a + (2 * q * m01) * x;
  const T e22 = cofactor.pp + 0.5 * phi_phi.rr + pressure;
  const T e33 = cofactor.rr + 0.5 * phi_phi.pp + pressure;
  const T e23 = 0.5 * phi_phi.rp - cofactor.rp;

  const T invariant = 8 * (c * k + crossed(a, b) + q * (crossed(x, x) - 1.5 * (z * z)));
  const T scalar = phi[kRR] + phi[kPP] + dot(slope(nu), slope(phi)) + dot(slope(psi), slope(phi)) -
                   conformal * matter.v1 + strength * matter.f1 * invariant;
  const T plane = e22 + e33;
  return {scalar,    -2 * plane, e11 - e00 - plane, (1 / d[kValue]) * e01, plane - e00 - e11,
          e22 - e33, e23};
}

Jet<double> half_log(const Jet<double>& f) {
  const double inverse = 1 / f[kValue];
  return 0.5 * compose(f, std::log(f[kValue]), inverse, -inverse * inverse);
}

}  // namespace

// With delta = Delta / r^2 = (1 - x) (1 - q x), dx / d rho = -x sqrt(delta).
Jet<double> KerrPoint::x_along_rho(double q, double x) {
  const double delta = (1 - x) * (1 - q * x);
  return Jet<double>::radial(x, -x * std::sqrt(delta), x * (delta + 0.5 * x * (2 * q * x - 1 - q)));
}

KerrPoint::KerrPoint(double inner_ratio, double x_value, double theta) : q(inner_ratio) {
  using J = Jet<double>;
  const J x = x_along_rho(q, x_value);
  const J sin = J::polar(std::sin(theta), std::cos(theta), -std::sin(theta));
  const J x2 = x * x;
  const J a2_sin2 = q * (x2 * (sin * sin));
  const J r2_a2 = 1.0 + q * x2;
  const J sigma = r2_a2 - a2_sin2;
  const J delta = (1.0 - x) * (1.0 - q * x);
  const J big_a = r2_a2 * r2_a2 - a2_sin2 * delta;
  const J shape = half_log(sigma / big_a);
  nu = half_log(delta) + shape;
  psi = 2.0 * half_log(sin / x) - shape;
  mu = half_log(sigma / x2);
  drag = (0.5 * (1 + q) * std::exp(psi[kValue] - nu[kValue])) * (x2 * x / big_a);
}

std::array<double, kEquations> residuals(const Lagrangian& theory, double alpha,
                                         const KerrPoint& kerr, const Fields& u) {
  using T = Change<double>;
  std::array<Slots<T>, kUnknowns> changed;
  for (int i = 0; i < 6 * kUnknowns; ++i) changed[i / 6][i % 6] = {0, u[i / 6][i % 6]};
  const Derivatives f = theory.f(u[kPhi][kValue]);
  const Derivatives potential = theory.u(u[kPhi][kValue]);
  const auto found = equations<T>(kerr, changed,
                                  {{0, alpha},
                                   {f[1], 0},
                                   {f[2], 0},
                                   {0, potential[0] / std::abs(alpha)},
                                   {0, potential[1] / std::abs(alpha)}});
  std::array<double, kEquations> result{};
  for (int e = 0; e < kEquations; ++e) result[e] = found[e].delta;
  return result;
}

Linearised linearised(const Lagrangian& theory, double alpha, const KerrPoint& kerr,
                      const Fields& u) {
  using T = Change<Eight>;
  const Derivatives f = theory.f(u[kPhi][kValue]);
  Derivatives v = theory.u(u[kPhi][kValue]);
  for (double& part : v) part /= std::abs(alpha);
  std::array<Slots<T>, kUnknowns> varied;
  for (int i = 0; i < 6 * kUnknowns; ++i) varied[i / 6][i % 6] = {u[i / 6][i % 6], Eight{}};
  Linearised result;
  for (int unknown = 0; unknown < kUnknowns; ++unknown) {
    for (int s = 0; s < 6; ++s) varied[unknown][s].delta[s] = 1;
    const Eight d_phi = varied[kPhi][kValue].delta;
    Eight d_alpha = {};
    d_alpha[kAlphaSlot] = unknown == kPhi ? 1 : 0;
    const auto found = equations<T>(kerr, varied,
                                    {{alpha, d_alpha},
                                     {f[1], f[2] * d_phi},
                                     {f[2], f[3] * d_phi},
                                     {v[0], v[1] * d_phi - v[0] / alpha * d_alpha},
                                     {v[1], v[2] * d_phi - v[1] / alpha * d_alpha}});
    for (int e = 0; e < kEquations; ++e)
      std::memcpy(&result[e][unknown], &found[e].delta, sizeof(Eight));
    for (T& slot : varied[unknown]) slot.delta = Eight{};
  }
  return result;
}

}  // namespace beyondkerr::exact
