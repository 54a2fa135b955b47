#include "lib/expansion/background.h"

#include <algorithm>
#include <cmath>

#include "lib/error.h"
#include "lib/expansion/expansion.h"
#include "lib/math/bisect.h"
#include "lib/math/kerr.h"

namespace beyondkerr {
namespace {

// Empty if the spin is in range.
std::string spin_fault(std::span<const Coupling> couplings, double spin) {
  for (const Coupling& coupling : couplings) {
    if (std::abs(spin) <= coupling.table->max_spin) continue;
    const std::string limit = to_text(coupling.table->max_spin);
    std::string text = "spin " + to_text(spin) + " is outside the " + coupling.table->sector;
    return ((text += " table, which allows -") += limit + " <= a <= ") += limit;
  }
  if (std::abs(spin) < 1) return {};
  return "spin " + to_text(spin) + " is outside the allowed range -1 < a < 1";
}

// The root of `excess` nearest to `start`, between `lowest` and `highest`.
template <class Excess>
std::optional<double> nearest_root(Excess excess, double start, double lowest, double highest) {
  // The function is nearly linear unless the coupling is huge, so the secant method comes first.
  double x = start;
  double value = excess(x);
  const bool downward = value > 0;
  double step = -value;
  for (int i = 0; i < 8 && x + step > lowest && x + step <= highest; ++i) {
    x += step;
    if (std::abs(step) < 1e-15 || value == 0) return x;
    const double last = std::exchange(value, excess(x));
    if (!(std::abs(value) < 0.5 * std::abs(last))) break;
    step *= value / (last - value);
  }
  const auto is_past = [&](double y) { return excess(y) > 0; };
  for (int halvings = 40; halvings >= 0; halvings -= 2) {
    const double end = start + std::ldexp((downward ? lowest : highest) - start, -halvings);
    if (is_past(end) != downward)
      return bisect(std::min(end, start), std::max(end, start), is_past);
  }
  if (downward) return std::nullopt;

  // It may rise past zero and turn back between two of those steps.
  const double peak =
      bisect(start, highest, [&](double y) { return excess(y) < excess(y - 1e-9); });
  if (is_past(peak)) return bisect(start, peak, is_past);
  return std::nullopt;
}

}  // namespace

void check_parameters(std::span<const Coupling> couplings, double mass) {
  if (!(mass >= 1e-100 && mass <= 1e100)) {
    throw Error(Status::kBadArgument,
                "mass " + to_text(mass) + " must be positive, from 1e-100 to 1e100");
  }
  for (const auto& [table, zeta] : couplings) {
    if (std::abs(zeta) > 1e100) {
      throw Error(Status::kBadArgument, "zeta = " + to_text(zeta) + " for " + table->sector +
                                            " is far from small; the limit is 1e100");
    }
  }
}

void check_spin(std::span<const Coupling> couplings, double spin) {
  const std::string fault = spin_fault(couplings, spin);
  if (!fault.empty()) throw Error(Status::kSpinOutOfRange, fault);
}

double highest_spin(std::span<const Coupling> couplings) {
  double highest = 1 - 0x1p-53;
  for (const Coupling& coupling : couplings) highest = std::min(highest, coupling.table->reach());
  return highest;
}

std::optional<KerrParameters> find_background(std::span<const Coupling> couplings,
                                              KerrParameters hole) {
  constexpr double kLeastRatio = 1e-3;
  const double highest = highest_spin(couplings);
  const double limit = highest / std::max(std::abs(hole.spin), 1e-3);
  if (!(limit > kLeastRatio)) return std::nullopt;
  const auto spin_at = [&](double ratio) {
    return std::clamp(ratio * hole.spin, -highest, highest);
  };
  const std::optional<double> ratio = nearest_root(  // M / M0 = a0 / a
      [&](double x) { return x - 1 + mass_shift(couplings, spin_at(x)); }, std::min(1.0, limit),
      kLeastRatio, limit);
  if (!ratio) return std::nullopt;
  return KerrParameters{hole.mass / *ratio, spin_at(*ratio)};
}

double largest_spin(std::span<const Coupling> couplings) {
  const double highest = highest_spin(couplings);
  const double ratio = 1 - mass_shift(couplings, highest);
  if (ratio == 1) return highest;
  const auto is_past = [&](double spin) { return !find_background(couplings, {1, spin}); };
  if (!(ratio > 0)) return 0.99 * bisect(0, 2, is_past);

  // A negative mass shift can make the spin turn back before the fastest background.
  const double end = highest / ratio;
  return std::floor(1e7 * (is_past(end + 1e-7) ? end : bisect(end, 2 * end + 1, is_past))) / 1e7;
}

KerrParameters uniform_background(std::span<const Coupling> couplings, KerrParameters hole) {
  if (const auto background = find_background(couplings, hole)) return *background;
  const double highest = highest_spin(couplings);
  const double ratio = 1 - mass_shift(couplings, highest);
  std::string text = spin_fault(couplings, hole.spin);
  if (!text.empty() && (ratio == 1 || !(ratio > 0) || !std::isfinite(hole.spin))) {
    throw Error(Status::kSpinOutOfRange, text);
  }
  if (!(std::abs(hole.spin) * ratio >= highest)) {
    throw Error(Status::kBadArgument,
                "at spin " + to_text(hole.spin) +
                    " the uniform form needs a Kerr background of no positive mass; choose a "
                    "smaller |zeta| or spin");
  }
  // Past a table that stops short of extremality, nothing is known of the limit.
  text += text.empty() ? "spin " + to_text(hole.spin) : ". It";
  text += highest > 0.999 ? " is at or past the corrected extremal limit, or too near it: the"
                          : " is too high: the";
  throw Error(Status::kSpinOutOfRange,
              text + " uniform form's Kerr background would spin faster than the tables reach. " +
                  "With this zeta the largest spin allowed is " + to_text(largest_spin(couplings)));
}

}  // namespace beyondkerr
