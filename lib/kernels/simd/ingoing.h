// The uniform form in ingoing coordinates, dt + T dr and dphi + Phi dr, where it is
//   -N^2 dt^2 + 2 C dt dr + B dr^2 + Y (dphi - omega dt + W dr)^2 + G dtheta^2.
// With the means k_ and h_ of k and h over chi, and tau = 1 / sqrt(1 + k_),
//   T = 2 M r tau / Delta   and   Phi = a M tau (1 + h_) / Delta.
#pragma once

#include "lib/kernels/simd/metric.h"

namespace beyondkerr::BK_ISA {

template <class T>
BK_INLINE T at_least(T x, double least) {
  return larger(x, splat<T>(least));
}

BK_INLINE double lane_of(double x, int /*lane*/) { return x; }
BK_INLINE double lane_of(Wide x, int lane) { return x[lane]; }

// The means over chi of kappa and eta, as jets in u.
template <int Order, class Shape>
BK_INLINE std::array<Jet<double, Order>, 2> band_means(const PatchGrid& grid, const Cell& cell) {
  std::array<Duo, 3> sum{};
  BK_UNROLL for (int i = Shape::kRadialTerms - 1; i >= 0; --i)
      horner<Order>(sum, Shape::kRadialTerms - 1 - i, splat<Duo>(cell.u),
                    load<Duo>(grid.means[cell.band][i].data()));
  return {Jet<double, Order>::radial(sum[0][0], sum[1][0], 2 * sum[2][0]),
          Jet<double, Order>::radial(sum[0][1], sum[1][1], 2 * sum[2][1])};
}

template <int Order, class Shape>
BK_INLINE std::array<Jet<Wide, Order>, 2> band_means(const PatchGrid& grid, const Cells& cells) {
  static_assert(Order == 1);
  std::array<Quad, kWidth> points;
  BK_UNROLL for (int lane = 0; lane < kWidth; ++lane) {
    const auto [kappa, eta] = band_means<Order, Shape>(grid, cells[lane]);
    points[lane] = Quad{kappa[kValue], eta[kValue], kappa[kR], eta[kR]};
  }
  const auto sums = load_points(reinterpret_cast<const double*>(points.data()), 4);
  return {Jet<Wide, Order>::radial(sums[0], sums[2], Wide{}),
          Jet<Wide, Order>::radial(sums[1], sums[3], Wide{})};
}

// The parts of that metric as jets in (rho, chi), each divided by its power of r.
template <class T, int Order>
struct Ingoing {
  using J = Jet<T, Order>;

  BK_INLINE Ingoing(const Geometry& geometry, T over_r, T cos, T sine2) {
    // The corrections are taken at x, which inside the horizon is bent as in continued_x.
    const T true_x = geometry.horizon * over_r;
    const T excess = at_least(true_x - 1.0, 0);
    const T depth = excess * (1 / geometry.reach);
    T damping = splat<T>(1);
    if (any_lane(depth > 0.0)) damping = 1.0 / square_root(1.0 + depth * depth);
    const T cubed = damping * damping * damping;
    const J x = compose(J::radial(true_x, -true_x, 2.0 * true_x),
                        true_x > 1.0 ? 1.0 + excess * damping : true_x, cubed,
                        T((-3 / geometry.reach) * depth * damping * damping * cubed));
    const J chi = J::polar(cos, splat<T>(1), T{});
    CellOf<T> cell;
    find_cell(*geometry.grid, x[kValue], cos, cell);
    const auto means_in_u = cell.is_coarse ? band_means<Order, CoarseShape>(*geometry.grid, cell)
                                           : band_means<Order, FineShape>(*geometry.grid, cell);
    const std::array<J, 4> stored = deformation_at(cell, x, chi);
    const std::array<J, 2> means = {substitute(means_in_u[0], cell.du_dx * x, chi),
                                    substitute(means_in_u[1], cell.du_dx * x, chi)};

    const T y = geometry.mass * over_r;
    const J chi2 = J::polar(cos * cos, 2.0 * cos, splat<T>(2));
    const J two_m = J::radial(2.0 * y, -2.0 * y, 4.0 * y);
    a_over_r = (0.5 * geometry.spin) * two_m;
    a2 = a_over_r * a_over_r;
    sin2 = 1.0 * J::polar(sine2, -2.0 * cos, splat<T>(-2));  // as in Foliation, against a stall
    sigma = 1.0 + separable_product(a2, chi2);
    over_sigma = reciprocal(sigma);
    const J delta = (1.0 + a2) - two_m;
    const J big_a = sigma * (1.0 + a2) + separable_product(two_m * a2, sin2);
    const J over_a = reciprocal(big_a);

    // k - k_ and h - h_ vanish on the horizon, and are divided by delta = (1 - x) (1 - q x).
    const J x2 = x * x;
    const J qx2 = geometry.inner_ratio * x2;
    const J bent_sigma = 1.0 + separable_product(qx2, chi2);
    const J over_sigma2 = reciprocal(1.0 + qx2 * (2.0 / 3 + 0.2 * qx2));  // of its mean
    const J over_inner = reciprocal(1.0 - geometry.inner_ratio * x);
    const J k_quotient =
        (stored[0] / (bent_sigma * bent_sigma) - means[0] * over_sigma2) * over_inner;
    const J h_quotient = (stored[1] - means[1]) * over_inner;
    const Uniform<J> mean = UniformFactors<J>(geometry, x, x2, over_sigma2,
                                              sin2)({means[0], means[1], stored[2], stored[3]});
    const Uniform<J> uniform = {mean.k + delta * k_quotient, mean.h + delta * h_quotient,
                                1.0 * mean.h3, 1.0 * mean.h4};
    J one_mean_k = 1.0 + mean.k;
    margin = one_mean_k[kValue];
    one_mean_k[kValue] = at_least(margin, 1e-6);
    const T tau2 = 1.0 / one_mean_k[kValue];
    const T root = square_root(tau2);
    const J tau = compose(one_mean_k, root, T(-0.5 * root * tau2), T(0.75 * root * tau2 * tau2));

    one_h3 = 1.0 + uniform.h3;
    const J a_over_sigma = big_a * over_sigma;
    const J common = uniform.conformal(sigma) * over_a;
    const J common_k = uniform.lapse2_over_g(common);
    const J two_m_tau = two_m * tau;
    const J drag = a_over_r * over_a;
    lapse2 = common_k * delta;
    cross = common_k * two_m_tau;
    radial = common * ((sigma + two_m) - (two_m_tau * two_m_tau) * k_quotient);
    cylinder = uniform.cylinder(a_over_sigma);
    omega = uniform.omega(drag * two_m);
    twist = (drag * tau) * ((two_m * two_m) * h_quotient - mean.omega(sigma + two_m));
    oblateness = one_h3 * (two_m * a2) * over_sigma + a_over_sigma * stored[3];
    over_determinant = 1.0 / (common[kValue] * common_k[kValue] * big_a[kValue]);
    BK_UNROLL for (const T& value : {T(1.0 + uniform.k[kValue]), one_h3[kValue],
                                     T(1.0 + uniform.h4[kValue]), radial[kValue]}) {
      margin = smaller(value, margin);
    }
  }

  // g^tt, g^tr, g^rr, r g^tphi, r g^rphi, and r^2 (g^phiphi - 1 / Y).
  [[nodiscard]] BK_INLINE std::array<T, 6> inverse() const {
    const T tt = -radial[kValue] * over_determinant;
    const T tr = cross[kValue] * over_determinant;
    const T rr = lapse2[kValue] * over_determinant;
    const T tp = omega[kValue] * tt - twist[kValue] * tr;
    const T rp = omega[kValue] * tr - twist[kValue] * rr;
    return {tt, tr, rr, tp, rp, omega[kValue] * tp - twist[kValue] * rp};
  }

  J a_over_r, a2, sin2, sigma, over_sigma, one_h3;
  J lapse2, cross, radial, omega, twist;  // N^2, C, B, omega and W
  J cylinder;                             // Y / sin^2
  J oblateness;                           // (Y - (1 + H3) (r^2 + a^2) sin^2) / sin^4
  T over_determinant;                     // 1 / (N^2 B + C^2)
  T margin;  // positive if the metric is Lorentzian, and the slices are spacelike
};

}  // namespace beyondkerr::BK_ISA
