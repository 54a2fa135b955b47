#include "lib/ringdown/modes.h"

#include "lib/expansion/background.h"
#include "lib/expansion/expansion.h"
#include "lib/expansion/trust.h"
#include "lib/math/kerr.h"
#include "lib/spacetime/spacetime.h"

namespace beyondkerr {
namespace {

using Complex = std::complex<double>;

// With d half the difference of the diagonal, an eigenvector is (d + root, mixed).
std::array<Complex, 2> eigenvalues(const ShiftMatrix& matrix) {
  if (matrix[kMixed] == 0.0) return {matrix[kPolar], matrix[kAxial]};
  const Complex mean = 0.5 * (matrix[kPolar] + matrix[kAxial]);
  const Complex d = 0.5 * (matrix[kPolar] - matrix[kAxial]);
  const double size = std::max(std::abs(d), std::abs(matrix[kMixed]));
  const Complex scaled = d / size;
  const Complex mixed = matrix[kMixed] / size;
  Complex root = std::sqrt(scaled * scaled + mixed * mixed);
  if ((scaled * std::conj(root)).real() < 0) root = -root;
  return {mean + size * root, mean - size * root};
}

}  // namespace

ModeMixture::ModeMixture(const TableSet& tables, const TableSet& fallback,
                         std::vector<Coupling> sectors, ModeLabel label)
    : couplings(std::move(sectors)), tables_(tables), fallback_(fallback), label_(label) {
  require_massless(tables.scalar_mass(), "ringdown");
  check_parameters(couplings, 1);
  if (label.l < 2 || label.m > label.l || label.m < -label.l || label.n < 0) {
    throw Error(Status::kBadArgument, "a mode needs l >= 2, |m| <= l and n >= 0");
  }
}

const ModeFit* ModeMixture::fit_of(std::string_view sector, bool is_negative) const {
  const ModeLabel label = {label_.l, is_negative ? -label_.m : label_.m, label_.n};
  const ModeFit* fit = tables_.find_mode(sector, label);
  return fit == nullptr && sector == "kerr" ? fallback_.find_mode(sector, label) : fit;
}

double ModeMixture::max_spin(bool is_negative) const {
  const auto limit_of = [&](std::string_view sector) {
    const ModeFit* fit = fit_of(sector, is_negative);
    return fit == nullptr ? -1 : fit->max_spin;
  };
  double limit = limit_of("kerr");
  for (const Coupling& c : couplings)
    limit = std::min({limit, limit_of(c.table->sector), c.table->max_spin});
  return limit;
}

ShiftMatrix ModeMixture::matrix_at(double rapidity, bool is_negative) const {
  ShiftMatrix matrix{};
  for (const auto& [table, zeta] : couplings) {
    const ModeFit& fit = *fit_of(table->sector, is_negative);
    for (const ModeEntry entry : {kPolar, kAxial, kMixed})
      matrix[entry] += zeta * fit.at(entry, rapidity).value;
  }
  return matrix;
}

// The direction of half the shifts' difference, followed from a = 0. Its square is the product of
// d + i mixed and d - i mixed. Each of those is smooth, so its phase can be followed in long steps.
Complex ModeMixture::continued_root(double rapidity, bool is_negative) const {
  constexpr int kSteps = 32;
  const auto factors = [](const ShiftMatrix& m) {
    const Complex d = 0.5 * (m[kPolar] - m[kAxial]);
    return std::array{d + Complex(0, 1) * m[kMixed], d - Complex(0, 1) * m[kMixed]};
  };
  const ShiftMatrix start = matrix_at(0, is_negative);
  const auto [first, second] = eigenvalues(start);
  double phase = std::arg(first - second);
  std::array<Complex, 2> last = factors(start);
  for (int step = 1; step <= kSteps; ++step) {
    const std::array<Complex, 2> next = factors(matrix_at(rapidity * step / kSteps, is_negative));
    for (int k = 0; k < 2; ++k) phase += 0.5 * std::arg(next[k] / last[k]);
    last = next;
  }
  return std::polar(1.0, phase);
}

// The tables hold the shifts from H~, about the background. Its frequency is omega(a0) / M0, with
// a0 / a = 1 / M0 = 1 - zeta epsilon. The plain shift expands that too.
Status ModeMixture::at(double spin, ModeOptions options, ModeFrequencies& result) const {
  const bool resummed = options.resummed;
  const bool is_negative = spin < 0;
  const double limit = max_spin(is_negative);
  if (limit < 0) return Status::kUnsupported;
  const double a = std::abs(spin);
  if (!(a <= kLimitSlack * limit)) return Status::kSpinOutOfRange;

  const ModeFit& kerr = *fit_of("kerr", is_negative);
  double rapidity = std::atanh(a);
  const auto [omega, slope] = kerr.at(kFrequency, rapidity);
  const double epsilon = mass_shift(couplings, a);
  Complex common = -epsilon * (omega + slope * (a / extremality(a)));
  double over_mass = 1;
  if (resummed && 2 * std::abs(epsilon) >= kNegligibleMassMode * extremality(a)) {
    const std::optional<KerrParameters> background = find_background(couplings, {1, a});
    if (!background) return Status::kSpinOutOfRange;
    rapidity = std::atanh(background->spin);
    if (rapidity > kerr.edges.back()) return Status::kSpinOutOfRange;
    over_mass = 1 / background->mass;
    common = over_mass * kerr.at(kFrequency, rapidity).value - omega;
  }
  for (const Coupling& coupling : couplings) {
    if (rapidity > fit_of(coupling.table->sector, is_negative)->edges.back())
      return Status::kSpinOutOfRange;
  }
  ShiftMatrix matrix = matrix_at(rapidity, is_negative);
  for (Complex& entry : matrix) entry *= over_mass;
  result = {omega,
            eigenvalues(matrix),
            {matrix[kPolar] + common, matrix[kAxial] + common, matrix[kMixed]}};
  if (options.is_continuous && matrix[kMixed] != 0.0) {
    const Complex root =
        matrix[kPolar] == matrix[kAxial] ? matrix[kMixed] : continued_root(rapidity, is_negative);
    if (((result.shifts[0] - result.shifts[1]) / root).real() < 0)
      std::swap(result.shifts[0], result.shifts[1]);
  }
  double fraction = 0;
  for (Complex& shift : result.shifts) {
    shift += common;
    fraction = std::max(
        {fraction, std::abs(shift.real() / omega.real()), std::abs(shift.imag() / omega.imag())});
  }
  // There is no handle to have warned of the coupling itself, so that warning comes from here.
  const double deformation = rough_deformation(couplings, a * (1 - epsilon));
  const bool is_too_strong =
      deformation > kLargeDeformation || past_its_holes(couplings, a) != nullptr;
  const Trust::Hole hole = {is_too_strong ? 0 : strength_of(couplings, a, deformation),
                            Trust::change_in_delta(epsilon, a), resummed};
  const Status status = Trust(hole, fraction, 1).as_part_of_curve().status();
  return status == Status::kOk && is_too_strong ? Status::kLargeCoupling : status;
}

}  // namespace beyondkerr
