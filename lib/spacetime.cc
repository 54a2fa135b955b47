#include "lib/spacetime.h"

#include <algorithm>
#include <cmath>

#include "lib/expansion/background.h"
#include "lib/expansion/patch_builder.h"
#include "lib/math/mass_mode.h"

namespace beyondkerr {
namespace {

PatchGrid patches_for(const Expansion& expansion, Form form, double table_accuracy,
                      const Kernels& kernels) {
  const double a = expansion.spin;
  const double tolerance = std::max(2e-14, table_accuracy);
  if (form == Form::kUniform) {
    const double epsilon = expansion.mass_shift;
    const FarField far_field = {{0, -epsilon, 0, 0}, -2 * epsilon / outer_horizon(a)};
    return build_patches(expansion.even, expansion.odd, a, far_field, tolerance, kernels);
  }
  // The paper's boundary conditions.
  const double c = expansion.mass_mode_weight();
  const FarField far_field = {{0, -0.5 * c, c, c}, -c / outer_horizon(a)};
  return build_patches(published_even_series(expansion), expansion.odd, a, far_field, tolerance,
                       kernels);
}

double leading_multipole(Series<1> profile, double spin) {
  profile.resize(profile.rows, 1);
  const double at_infinity = RadialSlice<1, 0>(profile, 0).at(1)[0][kValue];
  return at_infinity * std::pow(outer_horizon(spin), 1 + static_cast<int>(profile.parity));
}

std::array<ScalarField, kScalarFields> scalar_fields(std::span<const Coupling> couplings,
                                                     double spin, double background_spin) {
  std::array<ScalarField, kScalarFields> fields;
  std::array<const Table*, kScalarFields> owners{};
  for (const auto& [table, zeta] : couplings) {
    const int index = table->scalar_field;
    if (index == kNoScalar) continue;
    if (owners[index] != nullptr) {
      throw Error(Status::kBadArgument, owners[index]->sector + " and " + table->sector +
                                            " both define scalar field " + std::to_string(index));
    }
    owners[index] = table;
    ScalarField& field = fields[index] = {zeta, reduced_profile(*table, spin)};
    field.multipole = leading_multipole(field.profile, spin);
    if (background_spin != spin) field.profile = reduced_profile(*table, background_spin);
  }
  return fields;
}

}  // namespace

Spacetime::Spacetime(std::span<const Coupling> couplings, double mass, double spin, Form form)
    : kernels_(available_kernels().front()), geometry_(1, 0, nullptr), mass_(mass), form_(form) {
  KerrParameters background = {mass, spin};
  check_parameters(couplings, background);
  if (form == Form::kUniform) background = uniform_background(couplings, background);
  for (const Coupling& coupling : couplings) {
    table_accuracy_ = std::max(table_accuracy_, coupling.table->accuracy);
  }

  const auto shared = std::make_shared<Shared>();
  shared->expansion = expand(couplings, spin);
  shared->scalars = scalar_fields(couplings, spin, background.spin);
  shared->grid =
      patches_for(background.spin == spin ? shared->expansion : expand(couplings, background.spin),
                  form, table_accuracy_, *kernels_);
  shared_ = shared;
  geometry_ = Geometry(background.mass, background.spin, &shared_->grid);
  max_deformation_ = largest_deformation(0);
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
  constexpr int kSteps = 16;
  for (int i = 0; i <= kSteps; ++i) {
    for (int j = shared_->grid.mirrored ? 0 : -kSteps; j <= kSteps; ++j) {
      visit(i / double{kSteps}, j / double{kSteps});
    }
  }
  for (int halvings = 1; halvings <= 20; ++halvings) {
    const double step = std::ldexp(1.0 / kSteps, -halvings);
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
    const double uniform = largest_deformation(expansion().mass_mode_weight());
    if (uniform <= std::max(kLargeDeformation, 0.5 * max_deformation_)) {
      text += "; the uniform form (BK_FORM_UNIFORM) would bring it to about " + to_text(uniform, 2);
    }
  }
  return text;
}

std::size_t Spacetime::bytes() const {
  std::size_t total = sizeof(Spacetime) + sizeof(Shared) + shared_->grid.bytes() +
                      expansion().even.bytes() + expansion().odd.bytes();
  for (const ScalarField& field : shared_->scalars) total += field.profile.bytes();
  return total;
}

Status Spacetime::scalar(int field, std::size_t count, const double* r, const double* theta,
                         const Outputs& out) const {
  const ScalarField& phi = scalar_field(field);
  Status all = Status::kOk;
  for (std::size_t i = 0; i < count; ++i) {
    Place<double> place{};
    const Status status =
        phi.zeta < 0 ? Status::kNoRealScalar : locate(geometry_, r[i], theta[i], place);
    all = worse(all, status);
    if (status < Status::kOk) {
      write_bad_point<1>(out, i);
      continue;
    }
    const Jet<double> reduced = RadialSlice<1, 2>(phi.profile, place.x[kValue]).at(place.cos)[0];
    const auto chi = Jet<double>::polar(place.cos, -place.sin, -place.cos);
    Jet<double> value = std::sqrt(phi.zeta) * place.x * substitute(reduced, place.x, chi);
    if (phi.profile.parity == Parity::kOdd) value = value * place.x;
    const auto rho = Jet<double>::radial(0, place.over_r, 0);
    write_point(out, i, std::array{substitute(value, rho, Jet<double>::polar(0, 1, 0))});
  }
  return all;
}

}  // namespace beyondkerr
