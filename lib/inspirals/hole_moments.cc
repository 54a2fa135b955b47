#include "lib/inspirals/hole_moments.h"

#include "lib/inspirals/power_series.h"
#include "lib/math/kerr.h"
#include "lib/math/polynomials.h"

namespace beyondkerr {

bool has_moments(const Table& table) {
  return table.parity == Parity::kOdd ||
         (!table.multipoles.empty() && (table.scalar_field == 0 || table.power));
}

double highest_moment_spin(const Table& table) {
  const bool has_heating = table.power && table.power->has(kHeating);
  return has_heating ? std::min(table.max_spin, table.power->max_spin) : table.max_spin;
}

template <int Size>
template <class Variable>
double MomentsAtSpin::Basis<Size>::sum(Coefficients terms, double wanted_key, Variable variable) {
  if (terms.empty()) return 0;
  if (key != wanted_key || count < terms.size()) {
    const double t = key == wanted_key ? values[1] : variable();
    key = wanted_key;
    count =
        std::min<std::size_t>(Size, terms.size() + 4);  // the next sector's may be a little longer
    fill_chebyshev(t, std::span(values).first(count));
  }
  return weighted_sum(terms, values);
}

MomentsAtSpin::MomentsAtSpin(double spin)
    : spin_(spin), root_delta_(std::sqrt(extremality(spin))) {}

HoleMoments MomentsAtSpin::of(const Table& table) {
  HoleMoments moments;
  if (table.parity == Parity::kOdd) return moments;
  const auto in_spin = [&](Coefficients terms) {
    const auto variable = [&] {
      return 1 - 2 * std::log(extremality(spin_)) / table.log_delta_min;
    };
    return of_metric_.sum(terms, table.log_delta_min, variable) / root_delta_;
  };
  const double horizon = 1 + root_delta_;
  if (table.scalar_field == 0) moments.charge = horizon * in_spin(table.scalar_moment);
  if (table.scalar_field == 1)
    moments.dipole = spin_ * horizon * horizon * in_spin(table.scalar_moment);
  moments.quadrupole = -spin_ * spin_ * in_spin(first_list(table.multipoles));
  if (const PowerTable* power = table.power.get()) {
    moments.heating = of_power_.sum(first_list(power->arrays[kHeating]), power->max_spin,
                                    [&] { return spin_variable(spin_, power->max_spin); });
  }
  return moments;
}

}  // namespace beyondkerr
