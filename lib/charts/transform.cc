// Every change of chart passes through the spherical ingoing one.
#include "lib/charts/transform.h"

#include <complex>

#include "lib/math/polynomials.h"

namespace beyondkerr {
namespace {

constexpr Matrix4 kIdentity = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};

Matrix4 product(const Matrix4& left, const Matrix4& right) {
  Matrix4 result{};
  for (int i = 0; i < 64; ++i)
    result[i / 16][i / 4 % 4] += left[i / 16][i % 4] * right[i % 4][i / 4 % 4];
  return result;
}

// What the corrections add to Kerr's T and Phi at x = r_+ / r <= 1: (tau - 1) / x, and
// tau (1 + h_) - 1, in the terms of lib/kernels/simd/ingoing.h.
std::array<double, 2> excess_rates(const Geometry& geometry, int band, double x) {
  const double u = (x - geometry.grid->bands[band].left) * geometry.grid->bands[band].over_width;
  std::array<double, 2> means{};
  for (int i = FineShape::kRadialTerms - 1; i >= 0; --i) {
    for (int f = 0; f < 2; ++f) means[f] = means[f] * u + geometry.grid->means[band][i][f];
  }
  const double qx2 = geometry.inner_ratio * x * x;
  const double k =
      geometry.horizon_k * x * x + (1 - x) * means[0] / (1 + qx2 * (2.0 / 3 + 0.2 * qx2));
  const double h = geometry.horizon_h * x * x + (1 - x) * means[1];
  const double root = std::sqrt(std::max(1 + k, 1e-6));
  const double tau_excess = -k / (root * (1 + root));
  return {tau_excess / std::max(x, 1e-8), tau_excess + h / root};
}

// Those, less their values on the horizon, integrated against dx / ((1 - x) (1 - q x)) from
// infinity.
std::array<double, 2> regular_integrals(const Geometry& geometry, double x,
                                        const std::array<double, 2>& on_horizon) {
  std::array<double, 2> sums{};
  for (int band = 0; band <= geometry.grid->band_at(x); ++band) {
    const auto [left, over_width] = geometry.grid->bands[band];
    const double half = 0.5 * std::min(1 / over_width, x - left);
    for (const auto& node : gauss_legendre<double, 10>()) {
      const double at = left + half * (1 + node.x);
      if (at >= 1) continue;
      const double weight = half * node.weight / ((1 - at) * (1 - geometry.inner_ratio * at));
      const std::array<double, 2> rates = excess_rates(geometry, band, at);
      for (int f = 0; f < 2; ++f) sums[f] += weight * (rates[f] - on_horizon[f]);
    }
  }
  return sums;
}

// From Boyer-Lindquist to ingoing coordinates, or with sign = -1 back. Inside the horizon the
// excess rates keep their values on it.
Status shift_by_tortoise(const Geometry& geometry, double sign, Event& event, Matrix4& jacobian) {
  const double mass = geometry.mass;
  const double a = geometry.spin * mass;
  const double r = event[1];
  const double outer = (r - geometry.horizon) - geometry.horizon_remainder;
  const double inner = outer + geometry.horizon_gap;
  if (outer == 0 || inner == 0) return Status::kBadPoint;
  const double x = std::min(geometry.horizon / r, 1.0);
  const auto on_horizon = excess_rates(geometry, geometry.grid->band_at(1), 1);
  const auto here = excess_rates(geometry, geometry.grid->band_at(x), x);
  const auto regular = regular_integrals(geometry, x, on_horizon);

  // The integral of dr / Delta from infinity.
  const double gap = geometry.horizon_gap;
  const double log =
      (outer > gap ? std::log1p(-gap / inner) : std::log(std::abs(outer / inner))) / gap;
  event[0] += sign * 2 * mass *
              (std::log(std::abs(inner) / (2 * mass)) +
               geometry.horizon * (1 + on_horizon[0]) * log - regular[0]);
  event[3] += sign * a * ((1 + on_horizon[1]) * log - regular[1] / geometry.horizon);
  jacobian[0][1] = sign * (2 * mass / outer) * ((r + geometry.horizon * here[0]) / inner);
  jacobian[3][1] = sign * (a / outer) * ((1 + here[1]) / inner);
  return outer < 0 ? Status::kInsideHorizon : Status::kOk;
}

// x + i y = (r + i a) exp(i phi) sin(theta),  z = r cos(theta)
void to_cartesian(double a, Event& event, Matrix4& jacobian) {
  const auto [t, r, theta, phi] = event;
  const double sin = std::sin(theta);
  const double cos = std::cos(theta);
  const std::complex<double> turn = std::polar(1.0, phi);
  const std::complex<double> ring = std::complex(r, a) * turn;
  event = {t, ring.real() * sin, ring.imag() * sin, r * cos};
  jacobian[1] = {0, turn.real() * sin, ring.real() * cos, -event[2]};
  jacobian[2] = {0, turn.imag() * sin, ring.imag() * cos, event[1]};
  jacobian[3] = {0, cos, -r * sin, 0};
}

Status from_cartesian(double a, Event& event, Matrix4& jacobian) {
  const auto [t, x, y, z] = event;
  // r + i a cos(theta) is the square root of x^2 + y^2 + (z + i a)^2.
  const double cylinder = std::hypot(x, y);
  const double scale = std::max({cylinder, std::abs(z), std::abs(a), 1e-300});
  const std::complex<double> shifted(z / scale, a / scale);
  const double r = scale * std::sqrt(std::pow(cylinder / scale, 2) + shifted * shifted).real();
  if (!(r > 0)) return Status::kBadPoint;
  const double ring = std::hypot(r, a);
  const double sin = std::max(cylinder / ring, kLeastSine);
  const double cos = z / r;
  const double azimuth = std::atan2(y, x);
  const std::complex<double> turn = std::polar(1.0, azimuth);
  const double over_sigma = 1 / (1 + std::pow(a * cos / r, 2));  // r^2 / Sigma
  const double stretch = ring / r;
  event = {t, r, std::atan2(cylinder / ring, cos), std::arg(turn * std::complex(r, -a))};
  jacobian[1] = {0, over_sigma * x / r, over_sigma * y / r, over_sigma * stretch * stretch * cos};
  const std::complex<double> tilt = turn * (over_sigma * stretch * cos / r);
  jacobian[2] = {0, tilt.real(), tilt.imag(), -over_sigma * sin / r};
  jacobian[3] = {0, -turn.imag() / (ring * sin), turn.real() / (ring * sin), 0};
  for (int i = 1; i < 4; ++i) jacobian[3][i] += (a / ring) * jacobian[1][i] / ring;
  return Status::kOk;
}

Status transform(const Geometry& geometry, Chart from, Chart to, Event& event, Matrix4& jacobian) {
  if (!is_finite(event.data()) || (from != Chart::kCartesian && event[1] <= 0))
    return Status::kBadPoint;
  Matrix4 first = kIdentity;
  Matrix4 second = kIdentity;
  jacobian = kIdentity;
  if (from == to) return Status::kOk;
  const double a = geometry.spin * geometry.mass;
  Status status = Status::kOk;
  if (from == Chart::kBoyerLindquist) status = shift_by_tortoise(geometry, 1, event, first);
  if (from == Chart::kCartesian) status = from_cartesian(a, event, first);
  if (status < Status::kOk) return status;
  if (to == Chart::kBoyerLindquist) status = shift_by_tortoise(geometry, -1, event, second);
  if (to == Chart::kCartesian) to_cartesian(a, event, second);
  jacobian = product(second, first);
  return status;
}

}  // namespace

Status chart_transform(const Spacetime& spacetime, Chart from, Chart to, std::size_t count,
                       const double* x, double* y, double* jacobian) {
  Status all = Status::kOk;
  for (std::size_t i = 0; i < count; ++i) {
    Event event = {x[4 * i], x[4 * i + 1], x[4 * i + 2], x[4 * i + 3]};
    Matrix4 matrix{};
    const Status status = transform(spacetime.geometry(), from, to, event, matrix);
    all = worse(all, status);
    set_point(y, i, 4, status < Status::kOk ? nullptr : event.data());
    for (int row = 0; row < 4; ++row)
      set_point(jacobian, 4 * i + row, 4, status < Status::kOk ? nullptr : matrix[row].data());
  }
  return all;
}

Status chart_scalar(const Spacetime& spacetime, Chart chart, int field, std::size_t count,
                    const double* x, double* phi, double* gradient) {
  Status all = Status::kOk;
  for (std::size_t i = 0; i < count; ++i) {
    Event event = {x[4 * i], x[4 * i + 1], x[4 * i + 2], x[4 * i + 3]};
    Matrix4 jacobian{};
    Status status =
        transform(spacetime.geometry(), chart,
                  chart == Chart::kCartesian ? Chart::kKerrSchild : chart, event, jacobian);
    std::array<double, 3> jet{};
    if (status == Status::kOk)
      status = spacetime.scalar(field, 1, &event[1], &event[2], {jet.data(), &jet[kR], nullptr});
    if (status == Status::kInsideHorizon && chart != Chart::kBoyerLindquist) status = Status::kOk;
    all = worse(all, status);
    for (int k = 0; k < 4; ++k) event[k] = jet[kR] * jacobian[1][k] + jet[kP] * jacobian[2][k];
    set_point(phi, i, 1, status < Status::kOk ? nullptr : jet.data());
    set_point(gradient, i, 4, status < Status::kOk ? nullptr : event.data());
  }
  return all;
}

}  // namespace beyondkerr
