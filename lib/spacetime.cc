#include "lib/spacetime.h"

#include <algorithm>
#include <cmath>

#include "lib/expansion/forms.h"
#include "lib/expansion/patch_builder.h"
#include "lib/expansion/series_algebra.h"
#include "lib/expansion/series_values.h"
#include "lib/math/mass_mode.h"

namespace beyondkerr {
namespace {

// Derivatives and divisions magnify what a series leaves out, the more so near extremality.
double cut_of_series(double tolerance, double spin) {
  return 2e-3 * tolerance * std::min(1.0, 20 * extremality(spin));
}

// No more than the largest |H|, and close to it.
double rough_size(const Series<4>& even, const Series<4>& odd, const Kernels& kernels) {
  constexpr std::array kX = {1.0, 0.6};
  constexpr std::array kChi = {0.0, 0.5, 0.7, 1.0};
  const auto first = values_on_grid(even, kX, kChi, kernels);
  const auto second = values_on_grid(odd, kX, kChi, kernels);
  double size = 0;
  for (std::size_t i = 0; i < first.size(); ++i) {
    for (int f = 0; f < 4; ++f)
      size = std::max(size, std::abs(first[i][f]) + std::abs(second[i][f]));
  }
  return size;
}

}  // namespace

Spacetime::Spacetime(std::span<const Coupling> couplings, double mass, double spin, Form form,
                     double tolerance)
    : kernels_(available_kernels().front()),
      geometry_(1, 0, nullptr),
      hole_{mass, spin},
      form_(form),
      tolerance_(tolerance) {
  if (!(tolerance >= 0 && tolerance <= 0.01))
    throw Error(Status::kBadArgument,
                "the tolerance " + to_text(tolerance) + " must be from 0 to 0.01");
  check_parameters(couplings, mass);
  if (form == Form::kPublished) check_spin(couplings, spin);
  const KerrParameters background =
      form == Form::kUniform ? uniform_background(couplings, hole_) : hole_;

  const auto shared = std::make_shared<Shared>();
  shared->tables.reserve(couplings.size());
  for (const auto& [table, zeta] : couplings) {
    shared->couplings.push_back({&shared->tables.emplace_back(*table), zeta});
    table_accuracy_ = std::max(table_accuracy_, table->accuracy);
  }
  make_metric(background, *shared);
  for (int field = 0; field < kScalarFields; ++field) make_scalar(field, *shared);
  shared_ = shared;
  max_deformation_ = largest_deformation(0);
  if (!is_rough()) static_cast<void>(plain_perturbation());
}

const PerturbedKerr* Spacetime::plain_perturbation() const {
  if (const PerturbedKerr* made = shared_->plain_perturbation.if_made()) return made;
  if (!(std::abs(spin()) <= highest_spin(shared_->couplings))) return nullptr;
  return shared_->plain_perturbation.get([&] {
    return PerturbedKerr(shared_->couplings, hole_, PerturbedKerr::About::kSameMassAndSpin);
  });
}

void Spacetime::make_metric(KerrParameters background, Shared& shared) {
  const double a = background.spin;
  const Expansion expansion =
      expand(shared.couplings, a, is_rough() ? cut_of_series(tolerance_, a) : 0);
  PatchOptions options = {{}, std::max(2e-14, table_accuracy_)};
  const auto build = [&](const Series<4>& even, const Series<4>& odd) {
    shared.grid = is_rough() ? build_patches_within(even, odd, a, tolerance_, options, *kernels_)
                             : build_patches(even, odd, a, options, *kernels_);
    geometry_ = Geometry(background.mass, a, &shared.grid);
  };
  if (form_ == Form::kPublished) {
    const double c = h3_at_infinity_ = expansion.mass_mode_weight();
    const double slope = -c / outer_horizon(a);
    options.far_field = {{0, -0.5 * c, c, c}, {slope, 0, slope, slope}};  // the paper's conditions
    const Series<4> even = published_even_series(expansion);
    if (!is_rough()) return build(even, expansion.odd);
    options.size = rough_size(even, expansion.odd, *kernels_);
    return build(with_regular_axis(even), with_regular_axis(expansion.odd));
  }
  const double epsilon = expansion.mass_shift;
  options.tolerance *= 16;  // the quotients' last terms are multiplied by 1 - x or sin^2 again
  if (is_rough()) options.size = rough_size(expansion.even, expansion.odd, *kernels_);
  options.contents = PatchContents::kUniform;
  RegularSeries even = regular_series(expansion.even, a);
  const double slope = -2 * epsilon / outer_horizon(a);  // of H1, H3 and H4
  options.far_field = {{0, -epsilon, 0, 0}, {-2 * slope, 0, slope, 0}};
  Series<4> odd = regular_series(expansion.odd, a).functions;
  if (is_rough()) {  // Kerr's factors have lengthened the series by terms far below the cut
    even.functions = trimmed(std::move(even.functions), 0.1 * expansion.cut);
    odd = trimmed(std::move(odd), 0.1 * expansion.cut);
  }
  build(even.functions, odd);
  geometry_.is_regular = true;
  geometry_.horizon_k = even.horizon_k;
  geometry_.horizon_h = even.horizon_h;
}

void Spacetime::make_scalar(int field, Shared& shared) const {
  constexpr double kFineness = 0.55;  // a profile is smoother than the metric that it sources
  ScalarField& scalar = shared.scalars[field];
  const Table* owner = nullptr;
  for (const auto& [table, zeta] : shared.couplings) {
    if (table->scalar_field != field) continue;
    if (owner != nullptr) {
      throw Error(Status::kBadArgument, owner->sector + " and " + table->sector +
                                            " both define scalar field " + std::to_string(field));
    }
    owner = table;
    scalar.zeta = zeta;
  }
  const double a = geometry_.spin;
  Series<1> profile;
  if (scalar.zeta > 0) {
    profile = is_rough() ? rough_profile(*owner, a, 5 * cut_of_series(tolerance_, a))
                         : reduced_profile(*owner, a);
  }
  const Series<4> series = scalar_series(profile);
  // Dividing by x and taking slopes magnify the table's rounding, but only where x is small.
  const double tolerance = std::max(2e-14, table_accuracy_) * std::pow(1 + series.rows / 16.0, 6);
  PatchOptions options = {{}, tolerance, kFineness, {}, PatchContents::kScalar};
  if (is_rough()) {
    const auto on_horizon =
        values_on_grid(series, std::array{1.0}, std::array{1.0, 0.5}, *kernels_);
    options.size = std::max(std::abs(on_horizon[0][0]), 0.5 * std::abs(on_horizon[1][0]));
  }
  scalar.grid =
      is_rough() ? build_patches_within(series, {Parity::kOdd}, a, tolerance_, options, *kernels_)
                 : build_patches(series, {Parity::kOdd}, a, options, *kernels_);
  scalar.geometry = geometry_;
  scalar.geometry.grid = &scalar.grid;
  scalar.geometry.amplitude = std::sqrt(std::max(0.0, scalar.zeta));
  scalar.geometry.is_odd = field == 1;
}

Spacetime Spacetime::resummed() const {
  Spacetime copy = *this;
  copy.is_resummed_ = true;
  if (is_resummed_ || std::abs(spin()) >= 1) return copy;
  const PerturbedKerr* plain = plain_perturbation();
  if (plain == nullptr || std::abs(plain->mass_mode_weight) >= kNegligibleMassMode) {
    copy.about_background_ = std::make_shared<PerturbedKerr>(
        shared_->couplings, uniform_background(shared_->couplings, hole_),
        PerturbedKerr::About::kBackground);
  }
  std::vector<Coupling> even = shared_->couplings;
  std::erase_if(even,
                [](const Coupling& c) { return c.table->parity == Parity::kOdd || c.zeta == 0; });
  if (!even.empty())
    copy.exact_for_orbits_ = std::make_shared<Spacetime>(even, 1, spin(), Form::kUniform, 1e-10);
  return copy;
}

Spacetime Spacetime::with_strong_field(std::shared_ptr<const StrongField> field) const {
  Spacetime copy = *this;
  copy.strong_field_ = std::move(field);
  return copy;
}

Spacetime Spacetime::with_kernels(const Kernels& kernels) const {
  Spacetime copy = *this;
  copy.kernels_ = &kernels;
  return copy;
}

// The best of a coarse grid, and then a climb from there in shrinking steps.
double Spacetime::largest_deformation(double c) const {
  constexpr double kNearInfinity = 1e-18;
  double best = 0;
  std::array<double, 2> where = {1, 0};
  const auto visit = [&](double x, double chi) {
    x = std::clamp(x, kNearInfinity, 1.0);
    chi = std::clamp(chi, -1.0, 1.0);
    const double r = geometry_.horizon / x;
    std::array<double, 4> h{};
    kernels_->deformation(geometry_, 1, &r, &chi, {h.data(), nullptr, nullptr});
    std::array<double, 4> k{};
    if (c != 0) k = mass_mode(geometry_.spin, geometry_.mass / r, chi);
    for (int f = 0; f < 4; ++f) {
      const double size = std::abs(h[f] - c * k[f]);
      if (!std::isfinite(size)) throw Error(Status::kBadTable, "the tables' values overflow");
      if (size <= best) continue;
      best = size;
      where = {x, chi};
    }
  };
  const int steps = is_rough() ? 8 : 16;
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

std::optional<std::string> Spacetime::warning() const {
  if (max_deformation_ <= kLargeDeformation) return std::nullopt;
  std::string text = "the coupling is too large for first order: max_deformation is " +
                     to_text(max_deformation_, 3) + ", above 0.1";
  if (form_ == Form::kPublished) {
    const double uniform = largest_deformation(h3_at_infinity_);
    if (!find_background(shared_->couplings, hole_)) {
      try {
        uniform_background(shared_->couplings, hole_);
      } catch (const Error& error) {
        (text += "; and ") += error.what();
      }
    } else if (uniform <= std::max(kLargeDeformation, 0.5 * max_deformation_)) {
      text += "; the uniform form (BK_FORM_UNIFORM) would bring it to about " + to_text(uniform, 2);
    }
  }
  return text;
}

std::size_t Spacetime::bytes() const {
  std::size_t total = sizeof(Spacetime) + sizeof(Shared) + shared_->grid.bytes();
  for (const ScalarField& field : shared_->scalars) total += field.grid.bytes();
  for (const PerturbedKerr* hole : {about_background_.get(), shared_->plain_perturbation.if_made()})
    total += hole == nullptr ? 0 : hole->even.bytes() + hole->odd.bytes();
  return total + (exact_for_orbits_ ? exact_for_orbits_->bytes() : 0);
}

Status Spacetime::scalar(int field, std::size_t count, const double* r, const double* theta,
                         const Outputs& out) const {
  const ScalarField& phi = scalar_field(field);
  if (phi.zeta >= 0 || count == 0) return kernels_->scalar(phi.geometry, count, r, theta, out);
  for (std::size_t i = 0; i < count; ++i) write_bad_point<1>(out, i);
  return Status::kNoRealScalar;
}

}  // namespace beyondkerr
