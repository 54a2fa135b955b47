#include "lib/spacetime/spacetime.h"

#include <algorithm>
#include <cmath>

#include "lib/spacetime/patch_builder.h"
#include "lib/spacetime/series_algebra.h"
#include "lib/spacetime/series_values.h"

namespace beyondkerr {
namespace {

PatchGrid metric_patches(const SolvedHole& hole, double tolerance, const Kernels& kernels) {
  const double a = hole.background.spin;
  PatchOptions options = {hole.far_field, std::max(2e-14, hole.accuracy)};
  if (hole.form == Form::kUniform) {
    options.tolerance *= 16;  // the quotients' last terms are multiplied by 1 - x or sin^2 again
    options.contents = PatchContents::kUniform;
  }
  if (!is_loose(tolerance, hole.accuracy))
    return build_patches(hole.even, hole.odd, a, options, kernels);
  options.size = hole.size;
  return build_patches_within(hole.even, hole.odd, a, tolerance, options, kernels);
}

// They hold the profile over chi^parity, which is even, beside its slopes in x and in chi^2.
PatchGrid scalar_patches(const SolvedHole& hole, const Series<1>& profile, double tolerance,
                         const Kernels& kernels) {
  constexpr double kFineness = 0.55;  // a profile is smoother than the metric that it sources
  const double a = hole.background.spin;
  const Function2 even = profile.parity == Parity::kOdd ? over_chi(profile) : profile;
  const Series<4> series = side_by_side({even, slope_in_x(even), slope_in_chi2(even), {}});
  // Dividing by x and taking slopes magnify the table's rounding, but only where x is small.
  const double allowed = std::max(2e-14, hole.accuracy) * std::pow(1 + series.rows / 16.0, 6);
  PatchOptions options = {{}, allowed, kFineness, {}, PatchContents::kScalar};
  if (!is_loose(tolerance, hole.accuracy))
    return build_patches(series, {Parity::kOdd}, a, options, kernels);
  const auto on_horizon = values_on_grid(series, std::array{1.0}, std::array{1.0, 0.5}, kernels);
  options.size = std::max(std::abs(on_horizon[0][0]), 0.5 * std::abs(on_horizon[1][0]));
  return build_patches_within(series, {Parity::kOdd}, a, tolerance, options, kernels);
}

}  // namespace

Spacetime::Spacetime(const SolvedHole& hole, double tolerance)
    : kernels_(available_kernels().front()),
      geometry_(1, 0, nullptr),
      own_(hole.own),
      form_(hole.form),
      tolerance_(tolerance),
      accuracy_(hole.accuracy),
      h3_at_infinity_(hole.far_field.at_infinity[2]) {
  const auto shared = std::make_shared<Shared>();
  shared->grid = metric_patches(hole, tolerance, *kernels_);
  geometry_ = Geometry(hole.background.mass, hole.background.spin, &shared->grid);
  geometry_.is_uniform = form_ == Form::kUniform;
  geometry_.horizon_k = hole.horizon_k;
  geometry_.horizon_h = hole.horizon_h;
  for (int field = 0; field < 2; ++field) {
    ScalarField& scalar = shared->scalars[field];
    scalar.strength2 = hole.scalars[field].strength2;
    scalar.grid = scalar_patches(hole, hole.scalars[field].profile, tolerance, *kernels_);
    scalar.geometry = geometry_;
    scalar.geometry.grid = &scalar.grid;
    scalar.geometry.amplitude = std::sqrt(std::max(0.0, scalar.strength2));
    scalar.geometry.is_odd = field == 1;
  }
  shared_ = shared;
  max_deformation_ = largest_deformation();
}

// The best of a coarse grid, and then a climb from there in shrinking steps.
double Spacetime::largest_deformation(const Offset& less) const {
  constexpr double kNearInfinity = 1e-18;
  double best = 0;
  std::array<double, 2> where = {1, 0};
  const auto visit = [&](double x, double chi) {
    x = std::clamp(x, kNearInfinity, 1.0);
    chi = std::clamp(chi, -1.0, 1.0);
    const double r = geometry_.horizon / x;
    Kernels::Quad h{};
    kernels_->deformation(geometry_, 1, &r, &chi, {h.data(), nullptr, nullptr});
    const Kernels::Quad offset = less ? less(r, chi) : Kernels::Quad{};
    for (int f = 0; f < 4; ++f) {
      const double size = std::abs(h[f] - offset[f]);
      if (!std::isfinite(size)) throw Error(Status::kBadTable, "the tables' values overflow");
      if (size <= best) continue;
      best = size;
      where = {x, chi};
    }
  };
  const int steps = is_loose(tolerance_, accuracy_) ? 8 : 16;
  for (int i = 0; i <= steps; ++i) {
    for (int j = shared_->grid.mirrored ? 0 : -steps; j <= steps; ++j) {
      visit(i / static_cast<double>(steps), j / static_cast<double>(steps));
    }
  }
  for (int halvings = 1; halvings <= 20; ++halvings) {
    const double step = std::ldexp(1.0 / steps, -halvings);
    for (const double move : {step, -step}) {
      visit(where[0] + move, where[1]);
      visit(where[0], where[1] + move);
    }
  }
  return best;
}

std::size_t Spacetime::bytes() const {
  std::size_t total = sizeof(Spacetime) + sizeof(Shared) + shared_->grid.bytes();
  for (const ScalarField& field : shared_->scalars) total += field.grid.bytes();
  return total;
}

Status Spacetime::scalar(int field, std::size_t count, const double* r, const double* theta,
                         const Outputs& out) const {
  const ScalarField& phi = scalar_field(field);
  if (phi.strength2 >= 0 || count == 0) return kernels_->scalar(phi.geometry, count, r, theta, out);
  for (std::size_t i = 0; i < count; ++i) write_bad_point<1>(out, i);
  return Status::kNoRealScalar;
}

}  // namespace beyondkerr
