#include "lib/expansion/forms.h"

#include <cmath>

#include "lib/expansion/background.h"
#include "lib/math/kerr.h"
#include "lib/spacetime/series_algebra.h"

namespace beyondkerr {
namespace {

// Multiplying by Kerr's polynomials in x and chi. With q = r_- / r_+, (a / r)^2 = q x^2.
struct KerrFactors {
  explicit KerrFactors(double spin)
      : horizon(outer_horizon(spin)), q(spin * spin / (horizon * horizon)) {}

  [[nodiscard]] Function2 a2(const Function2& f) const { return times_x(times_x(f), q); }
  [[nodiscard]] Function2 two_m(const Function2& f) const { return times_x(f, 2 / horizon); }
  [[nodiscard]] Function2 sigma(const Function2& f) const { return a2(times_chi2(f)) + f; }
  [[nodiscard]] Function2 drag(const Function2& f) const {  // 2 a^2 sin^2 / r^3
    return times_x(a2(times_chi2(f) - f), -2 / horizon);
  }

  double horizon, q;
};

// Makes H4 equal to H3 on the axis again, once terms have been left out.
Series<4> with_regular_axis(Series<4> h) {
  for (int n = 0; n < h.rows; ++n) {
    double excess = 0;
    for (int j = 0; j < h.columns; ++j) excess += h.at(n, j)[kH4] - h.at(n, j)[kH3];
    h.at(n, 0)[kH4] -= excess;
  }
  return h;
}

struct RegularSeries {
  Series<4> functions;  // as in SolvedHole
  double horizon_k, horizon_h;
};

// sigma^2 (k + H1 + H3) = (2 / r) [2 a^2 sin^2 (2 H2 - H4) / r^3 - (1 + a^2 / r^2) sigma H1] /
// delta, where delta = Delta / r^2 = (1 - x) (1 - q x).
RegularSeries regular_series(const Series<4>& h, double spin) {
  if (h.rows == 0) return {h, 0, 0};
  const KerrFactors times(spin);
  const Function2 h1 = component(h, kH1);
  const Function2 h3 = component(h, kH3);
  const Function2 h4 = component(h, kH4);
  const Function2 dragging = component(h, kH2) - h4;
  const Function2 numerator =
      times.two_m(times.drag(2 * dragging + h4) - times.sigma(times.a2(h1) + h1));
  const Function2 weighted_k =
      over_linear(times.q, over_height(numerator)) - times.sigma(times.sigma(h1 + h3));

  const Function2 x2 = times_x(times_x(constant_function(1)));
  const Function2 weighted_x2 = times.sigma(times.sigma(x2));
  const double horizon_k = mean_at(1, weighted_k) / mean_at(1, weighted_x2);
  const double horizon_h = mean_at(1, dragging);
  Series<4> functions =
      side_by_side({over_height(weighted_k - horizon_k * weighted_x2),
                    over_height(dragging - horizon_h * x2), h3, over_sin2(h4 - h3)});
  return {std::move(functions), horizon_k, horizon_h};
}

void set_published(const Expansion& expansion, SolvedHole& hole) {
  const double c = expansion.mass_mode_weight();
  const double slope = -c / outer_horizon(expansion.spin);
  hole.far_field = {{0, -0.5 * c, c, c}, {slope, 0, slope, slope}};  // the paper's conditions
  hole.even = published_even_series(expansion);
  hole.odd = expansion.odd;
  if (expansion.cut == 0) return;
  hole.size = rough_size(hole.even, hole.odd);
  for (Series<4>* h : {&hole.even, &hole.odd}) *h = with_regular_axis(std::move(*h));
}

void set_uniform(const Expansion& expansion, SolvedHole& hole) {
  hole.far_field = uniform_far_field(expansion.mass_shift, expansion.spin);
  RegularSeries even = regular_series(expansion.even, expansion.spin);
  hole.even = std::move(even.functions);
  hole.horizon_k = even.horizon_k;
  hole.horizon_h = even.horizon_h;
  hole.odd = regular_series(expansion.odd, expansion.spin).functions;
  if (expansion.cut == 0) return;
  hole.size = rough_size(expansion.even, expansion.odd);
  // Kerr's factors have lengthened the series by terms far below the cut.
  for (Series<4>* h : {&hole.even, &hole.odd}) *h = trimmed(std::move(*h), 0.1 * expansion.cut);
}

}  // namespace

// The formulas of lib/math/mass_mode.h.
Series<4> published_even_series(const Expansion& expansion) {
  if (expansion.mass_shift == 0) return expansion.even;
  const double a = expansion.spin;
  const KerrFactors times(a);

  // Enough for the cut, or for 1e-19; the ring Sigma = 0 sets the rate.
  const double e_folds = expansion.cut > 0 ? 2 - std::log(expansion.cut) : 44;
  const double error = std::max(1e-18, 0.1 * expansion.cut);
  const double log_rho = std::asinh(1 / std::max(std::sqrt(times.q), 1e-9));
  const auto sized = [&](Function2 f) {
    f.resize(4 + static_cast<int>(e_folds / (log_rho + 0.6)),
             2 + static_cast<int>(0.5 * e_folds / log_rho));
    return f;
  };
  const auto over_sigma = [&](const Function2& f) {
    return quotient(
        sized(f), [&](const Function2& g) { return times.sigma(g); }, 1 + times.q, error);
  };
  const auto times_a = [&](const Function2& f) {
    return times.sigma(times.a2(f) + f) + times.drag(f);
  };

  const Function2 one = constant_function(1);
  const Function2 two_rho = one - (0.5 * a * a) * times.two_m(one);
  const Function2 k3 = over_sigma(two_rho);
  const Function2 u = 0.5 * (extremality(a) * one + two_rho) - k3;
  std::array<Function2, 4> h = {over_sigma(times.two_m(u)), u, k3,
                                quotient(sized(times.sigma(two_rho) + times.drag(u)), times_a,
                                         std::pow(1 + times.q, 2), error)};
  for (int f = 0; f < 4; ++f) {
    h[f] = expansion.mass_mode_weight() * h[f] + component(expansion.even, f);
  }
  return side_by_side(h);
}

SolvedHole first_order_hole(std::span<const Coupling> couplings, KerrParameters own, Form form,
                            double tolerance) {
  check_parameters(couplings, own.mass);
  if (form == Form::kPublished) check_spin(couplings, own.spin);
  SolvedHole hole = {own, form == Form::kUniform ? uniform_background(couplings, own) : own, form};
  for (const Coupling& coupling : couplings)
    hole.accuracy = std::max(hole.accuracy, coupling.table->accuracy);
  hole.rounding = noise_of(couplings);
  hole.tolerance = has_scalar_mass(couplings) ? std::max(tolerance, 1e-9) : tolerance;

  // Derivatives and divisions magnify what a series leaves out, the more so near extremality.
  const double a = hole.background.spin;
  const double cut = is_loose(hole.tolerance, hole.rounding)
                         ? 2e-3 * hole.tolerance * std::min(1.0, 20 * extremality(a))
                         : 0;
  (form == Form::kUniform ? set_uniform : set_published)(expand(couplings, a, cut), hole);

  std::array<const Table*, kScalarFields> owners{};
  for (const auto& [table, zeta] : couplings) {
    const int field = table->scalar_field;
    if (field == kNoScalar) continue;
    if (const Table* other = std::exchange(owners[field], table)) {
      throw Error(Status::kBadArgument, other->sector + " and " + table->sector +
                                            " both define scalar field " + std::to_string(field));
    }
    hole.scalars[field].strength2 = zeta;
    if (zeta > 0) hole.scalars[field].profile = reduced_profile(*table, a, 5 * cut);
  }
  return hole;
}

}  // namespace beyondkerr
