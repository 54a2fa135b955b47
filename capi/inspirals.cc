#include "capi/boundary.h"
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

}  // namespace

int bk_spacetime_with_strong_field(const bk_spacetime* spacetime, bk_spacetime** out, char* error,
                                   size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    require_pointer(spacetime, "spacetime");
    const FluxTable* own = spacetime->flux_table.get();
    const auto field = std::make_shared<const StrongField>(
        own != nullptr ? *own : *builtin_tables().flux_table(), spacetime->spin());
    return spacetime->with_strong_field(field);
  });
}

int bk_multipole(const bk_spacetime* spacetime, int l, double* kerr, double* shift) {
  spoil(kerr, 2);
  spoil(shift, 2);
  return guarded({}, [&] {
    require_pointer(spacetime, "spacetime");
    const Multipole moments = multipole(*spacetime, l);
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
    const RadiationSources sources = radiation_sources(*spacetime, secondary_charge);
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
        rates == nullptr ? RadiationSources{} : radiation_sources(*spacetime, secondary_charge);
    const double mass = spacetime->mass();
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      std::array<Shifted, 3> frequencies;
      std::optional<OrbitAverages> averages;
      Status status = bound_orbit(*spacetime, {p[i], e[i], x[i]}, fractions != nullptr, frequencies,
                                  kInspiralEFolds, &averages);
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
