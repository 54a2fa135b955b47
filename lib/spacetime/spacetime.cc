#include "lib/spacetime/spacetime.h"

#include <algorithm>
#include <cmath>

#include "lib/spacetime/patch_builder.h"
#include "lib/spacetime/series_algebra.h"

namespace beyondkerr {
namespace {

// They hold the profile over chi^parity, which is even, beside its slopes in x and in chi^2.
PatchGrid scalar_patches(const SolvedHole& hole, const Series<1>& profile, const Kernels& kernels) {
  const Function2 even = profile.parity == Parity::kOdd ? over_chi(profile) : profile;
  const auto on_horizon = values_on_grid(even, std::array{1.0}, std::array{1.0, 0.5, 0.0});
  const double size = std::max({std::abs(on_horizon[0][0]), 0.5 * std::abs(on_horizon[1][0]),
                                profile.parity == Parity::kOdd ? 0 : std::abs(on_horizon[2][0])});
  return build_patches(
      side_by_side({even, slope_in_x(even), slope_in_chi2(even), {}}), {Parity::kOdd},
      hole.background.spin,
      {{}, hole.rounding, PatchContents::kScalar, hole.tolerance, size, hole.accuracy}, kernels);
}

}  // namespace

Spacetime::Spacetime(const SolvedHole& hole, double tolerance)
    : kernels_(&fastest_kernels()),
      geometry_(1, 0, nullptr),
      own_(hole.own),
      form_(hole.form),
      tolerance_(tolerance),
      accuracy_(hole.accuracy),
      h3_at_infinity_(hole.far_field.at_infinity[2]) {
  const auto shared = std::make_shared<Shared>();
  const auto contents =
      form_ == Form::kUniform ? PatchContents::kUniform : PatchContents::kPublished;
  shared->grid = build_patches(
      hole.even, hole.odd, hole.background.spin,
      {hole.far_field, hole.rounding, contents, hole.tolerance, hole.size, hole.accuracy},
      *kernels_);
  geometry_ = Geometry(hole.background.mass, hole.background.spin, &shared->grid);
  geometry_.is_uniform = form_ == Form::kUniform;
  geometry_.horizon_k = hole.horizon_k;
  geometry_.horizon_h = hole.horizon_h;
  for (int field = 0; field < 2; ++field) {
    ScalarField& scalar = shared->scalars[field];
    scalar.strength2 = hole.scalars[field].strength2;
    scalar.grid = scalar_patches(hole, hole.scalars[field].profile, *kernels_);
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
  constexpr int kMostSteps = 16;
  double best = 0;
  std::array<double, 2> where = {1, 0};
  std::array<double, 2 * kMostSteps + 1> x{};
  std::array<double, x.size()> r{};
  std::array<double, x.size()> chi{};
  std::array<Kernels::Quad, x.size()> h{};
  const auto visit = [&](int count, auto place) {
    for (int i = 0; i < count; ++i) {
      x[i] = std::clamp(place(i)[0], kNearInfinity, 1.0);
      chi[i] = std::clamp(place(i)[1], -1.0, 1.0);
      r[i] = geometry_.horizon * (1 + 4e-16) / x[i];  // the horizon itself takes the slow path
    }
    kernels_->deformation(geometry_, count, r.data(), chi.data(), {h[0].data(), nullptr, nullptr});
    for (int i = 0; i < count; ++i) {
      const Kernels::Quad offset = less ? less(r[i], chi[i]) : Kernels::Quad{};
      for (int f = 0; f < 4; ++f) {
        const double size = std::abs(h[i][f] - offset[f]);
        if (size <= best) continue;
        if (!std::isfinite(size)) throw Error(Status::kBadTable, "the tables' values overflow");
        best = size;
        where = {x[i], chi[i]};
      }
    }
  };
  const int steps = is_loose(tolerance_, 0) ? kMostSteps / 2 : kMostSteps;
  for (int j = shared_->grid.mirrored ? 0 : -steps; j <= steps; ++j)
    visit(steps + 1, [&](int i) { return std::array{1.0 * i / steps, 1.0 * j / steps}; });
  // At a maximum, the error is the square of the step.
  for (double step = 0.5 / steps; step * step > std::max(1e-14, 0.01 * tolerance_); step /= 2) {
    visit(8, [step, from = where](int i) {
      const int neighbour = i < 4 ? i : i + 1;
      const int row = neighbour / 3;
      return std::array{from[0] + step * (row - 1), from[1] + step * (neighbour % 3 - 1)};
    });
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
