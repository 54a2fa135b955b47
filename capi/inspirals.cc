#include "capi/boundary.h"
#include "lib/inspirals/circular_inspiral.h"
#include "lib/inspirals/multipoles.h"
#include "lib/inspirals/rates.h"
#include "lib/observables/resummation.h"

using namespace beyondkerr;

namespace {

constexpr double kLargestCharge = 1e100;

void write_rates(const RateShifts& rates, std::size_t count, double mass, double* output) {
  for (std::size_t k = 0; k < count; ++k) {
    const int power = kRateMassPowers[k];
    output[k] = power < 0 ? rates[k] / mass : power > 0 ? rates[k] * mass : rates[k];
  }
}

// Calls compute(the inspiral of omega[i]'s sense, i, values) for each orbit. The results have the
// dimensions M^powers.
template <std::size_t Width, class Compute>
int for_circular_orbits(const BlackHole& spacetime, double secondary_charge, size_t count,
                        const double* omega, const std::array<int, Width>& powers, double* kerr,
                        double* shift, Compute compute) {
  return guarded({}, [&] {
    spoil(kerr, Width * count);
    spoil(shift, Width * count);
    if (!(std::abs(secondary_charge) <= kLargestCharge)) return Status::kBadArgument;
    const FirstOrder& first_order = spacetime.expansion();
    const PowerTable* own = first_order.kerr_power();
    const PowerTable& table = own != nullptr ? *own : *builtin_tables().kerr_power();
    Status all = CircularInspiral::check(first_order, table, secondary_charge);
    if (all != Status::kOk) return all;
    std::array<double, Width> units{};
    for (size_t k = 0; k < Width; ++k) units[k] = std::pow(spacetime.mass(), powers[k]);
    std::array<std::optional<CircularInspiral>, 2> senses;
    for (size_t i = 0; i < count; ++i) {
      auto& inspiral = senses[omega[i] < 0];
      if (!inspiral) inspiral.emplace(first_order, table, secondary_charge, omega[i] < 0 ? -1 : 1);
      std::array<Shifted, Width> values;
      const Status status = compute(*inspiral, i, values);
      all = worse(all, status);
      for (size_t k = 0; k < Width && status >= Status::kOk; ++k) {
        if (kerr != nullptr) kerr[Width * i + k] = units[k] * values[k].value;
        if (shift != nullptr) shift[Width * i + k] = units[k] * values[k].slope[0];
      }
    }
    return all;
  });
}

}  // namespace

int bk_spacetime_with_strong_field(const bk_spacetime* spacetime, bk_spacetime** out, char* error,
                                   size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    require_pointer(spacetime, "spacetime");
    require_massless(spacetime->expansion().scalar_mass(), "the radiation of a small body");
    const FluxTable* own = spacetime->expansion().flux_table();
    BlackHole copy = *spacetime;
    copy.first_order->use(std::make_shared<const StrongField>(
        own != nullptr ? *own : *builtin_tables().flux_table(), spacetime->spin()));
    return copy;
  });
}

int bk_multipole(const bk_spacetime* spacetime, int l, double* kerr, double* shift) {
  spoil(kerr, 2);
  spoil(shift, 2);
  return guarded({}, [&] {
    require_pointer(spacetime, "spacetime");
    const Multipole moments = multipole(spacetime->expansion(), l);
    set_if_wanted(kerr, moments.kerr);
    set_if_wanted(shift, moments.shift);
    return Status::kOk;
  });
}

int bk_inspiral_rates(const bk_spacetime* spacetime, double secondary_charge, size_t count,
                      const double* p, const double* e, const double* x, double* shift) {
  if (!has_inputs(spacetime, count, p, e, x)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(shift, 3 * count);
    if (!(std::abs(secondary_charge) <= kLargestCharge)) return Status::kBadArgument;
    const RadiationSources sources = radiation_sources(spacetime->expansion(), secondary_charge);
    const double mass = spacetime->mass();
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      const OrbitLabel label = {p[i] / mass, e[i], x[i]};
      std::optional<KerrOrbit> orbit;
      Status status = find_orbit(spacetime->spin(), label, orbit);
      if (orbit && !sources.covers(e[i])) status = Status::kBadPoint;
      all = worse(all, status);
      if (status < Status::kOk || shift == nullptr) continue;
      write_rates(rate_shifts(sources, OrbitAverages(*orbit), label), 3, mass, shift + 3 * i);
    }
    return all;
  });
}

int bk_inspiral_step(const bk_spacetime* spacetime, double secondary_charge, size_t count,
                     const double* p, const double* e, const double* x, double* rates,
                     double* fractions) {
  if (!has_inputs(spacetime, count, p, e, x)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    constexpr std::size_t kRates = kRateMassPowers.size();
    spoil(rates, kRates * count);
    spoil(fractions, 3 * count);
    if (!(std::abs(secondary_charge) <= kLargestCharge)) return Status::kBadArgument;
    const RadiationSources sources =
        rates == nullptr ? RadiationSources{}
                         : radiation_sources(spacetime->expansion(), secondary_charge);
    const double mass = spacetime->mass();
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      std::array<Shifted, 3> frequencies;
      std::optional<OrbitAverages> averages;
      Status status = bound_orbit(spacetime->expansion(), {p[i], e[i], x[i]}, fractions != nullptr,
                                  frequencies, kInspiralEFolds, &averages);
      if (status >= Status::kOk && !sources.covers(e[i])) status = Status::kBadPoint;
      if (status != Status::kLargeShift || fractions != nullptr) all = worse(all, status);
      if (status < Status::kOk) continue;
      if (rates != nullptr) {
        write_rates(rate_shifts(sources, *averages, {p[i] / mass, e[i], x[i]}), kRates, mass,
                    rates + kRates * i);
      }
      for (size_t k = 0; k < 3 && fractions != nullptr; ++k) {
        fractions[3 * i + k] = frequencies[k].slope[0] / frequencies[k].value;
      }
    }
    return all;
  });
}

int bk_circular_inspiral(const bk_spacetime* spacetime, double secondary_charge, size_t count,
                         const double* omega, double* kerr, double* shift) {
  if (!has_inputs(spacetime, count, omega)) return BK_ERROR_ARGUMENT;
  return for_circular_orbits(*spacetime, secondary_charge, count, omega, std::array{0, 0, -2}, kerr,
                             shift, [&](const CircularInspiral& inspiral, size_t i, auto& values) {
                               return inspiral.at(spacetime->mass() * std::abs(omega[i]), values);
                             });
}

int bk_circular_dephasing(const bk_spacetime* spacetime, double secondary_charge, size_t count,
                          const double* start, const double* end, double* kerr, double* shift) {
  if (!has_inputs(spacetime, count, start, end)) return BK_ERROR_ARGUMENT;
  return for_circular_orbits(*spacetime, secondary_charge, count, start, std::array{1, 0}, kerr,
                             shift, [&](const CircularInspiral& inspiral, size_t i, auto& values) {
                               const double unit = std::copysign(spacetime->mass(), start[i]);
                               return inspiral.between(unit * start[i], unit * end[i], values);
                             });
}
