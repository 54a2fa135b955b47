#include "capi/boundary.h"
#include "lib/observables/bound_orbits.h"
#include "lib/observables/circular_orbits.h"
#include "lib/observables/horizon.h"
#include "lib/observables/kerr_orbit.h"
#include "lib/observables/named.h"
#include "lib/observables/shadow.h"
#include "lib/tables/names.h"

using namespace beyondkerr;

namespace {

template <class Entry>
const char* name_at(std::span<const Entry> entries, size_t index) {
  return index < entries.size() ? entries[index].name : nullptr;
}

// Calls use(entry) for the entry of that name.
template <class Entry, class Use>
int with_named(std::span<const Entry> entries, const bk_spacetime* spacetime, const char* name,
               Use use) {
  if (spacetime == nullptr || name == nullptr) return BK_ERROR_ARGUMENT;
  for (const Entry& entry : entries) {
    if (names_match(name, entry.name)) return guarded({}, [&] { return use(entry); });
  }
  return BK_ERROR_NAME;
}

// Fills [count][Width] outputs from compute(i, values), which works with M = 1.
template <std::size_t Width, class Compute>
int for_each_point(size_t count, double unit, double* kerr, double* shift, Compute compute) {
  return guarded({}, [&] {
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      std::array<Shifted, Width> values;
      const Status status = compute(i, values);
      if (status != Status::kOk) values.fill({kNotANumber, {kNotANumber}});
      all = worse(all, status);
      for (size_t k = 0; k < Width; ++k) {
        if (kerr != nullptr) kerr[Width * i + k] = unit * values[k].value;
        if (shift != nullptr) shift[Width * i + k] = unit * values[k].slope[0];
      }
    }
    return all;
  });
}

}  // namespace

const char* bk_property_name(size_t index) { return name_at(properties(), index); }
const char* bk_observable_name(size_t index) { return name_at(observables(), index); }

int bk_property(const bk_spacetime* spacetime, const char* name, double* value) {
  set_if_wanted(value, kNotANumber);
  return with_named(properties(), spacetime, name, [&](const Property& property) {
    set_if_wanted(value, property.value(*spacetime));
    return Status::kOk;
  });
}

int bk_observable(const bk_spacetime* spacetime, const char* name, double* kerr, double* shift) {
  set_if_wanted(kerr, kNotANumber);
  set_if_wanted(shift, kNotANumber);
  return with_named(observables(), spacetime, name, [&](const Observable& observable) {
    const Shifted result = observable.value(*spacetime);
    set_if_wanted(kerr, result.value);
    set_if_wanted(shift, result.slope[0]);
    return std::isnan(result.slope[0]) ? Status::kNoRealScalar : Status::kOk;
  });
}

int bk_ergosurface(const bk_spacetime* spacetime, size_t count, const double* theta, double* kerr,
                   double* shift) {
  if (!has_inputs(spacetime, count, theta)) return BK_ERROR_ARGUMENT;
  return for_each_point<1>(count, spacetime->mass(), kerr, shift, [&](size_t i, auto& radius) {
    if (!std::isfinite(theta[i])) return Status::kBadPoint;
    radius[0] = ergosurface_radius(spacetime->expansion(), std::cos(theta[i]),
                                   spacetime->form() == Form::kUniform);
    return Status::kOk;
  });
}

int bk_shadow(const bk_spacetime* spacetime, double inclination, size_t count, const double* angle,
              double* kerr, double* shift) {
  if (!has_inputs(spacetime, count, angle)) return BK_ERROR_ARGUMENT;
  return for_each_point<1>(count, spacetime->mass(), kerr, shift, [&](size_t i, auto& radius) {
    if (!std::isfinite(inclination) || !std::isfinite(angle[i])) return Status::kBadPoint;
    radius[0] = shadow_radius(spacetime->expansion(), inclination, angle[i]);
    return Status::kOk;
  });
}

int bk_epicyclic_frequencies(const bk_spacetime* spacetime, size_t count, const double* omega,
                             double* kerr, double* shift) {
  if (!has_inputs(spacetime, count, omega)) return BK_ERROR_ARGUMENT;
  const double mass = spacetime->mass();
  return for_each_point<2>(count, 1 / mass, kerr, shift, [&](size_t i, auto& frequencies) {
    return epicyclic_frequencies(spacetime->expansion(), mass * omega[i], frequencies);
  });
}

int bk_orbit_frequencies(const bk_spacetime* spacetime, size_t count, const double* p,
                         const double* e, const double* x, double* kerr, double* shift) {
  if (!has_inputs(spacetime, count, p, e, x)) return BK_ERROR_ARGUMENT;
  const double mass = spacetime->mass();
  return for_each_point<3>(count, 1 / mass, kerr, shift, [&](size_t i, auto& frequencies) {
    Frequencies values{};
    Frequencies shifts{};
    const Status status = orbit_frequencies(spacetime->expansion(), p[i] / mass, e[i], x[i], values,
                                            shift != nullptr ? &shifts : nullptr);
    for (int k = 0; k < 3; ++k) frequencies[k] = {values[k], {shifts[k]}};
    return status;
  });
}

int bk_separatrix(const bk_spacetime* spacetime, size_t count, const double* e, const double* x,
                  double* p) {
  if (!has_inputs(spacetime, count, e, x)) return BK_ERROR_ARGUMENT;
  return for_each_point<1>(count, 1, p, nullptr, [&](size_t i, auto& latus) {
    const Status status = check_shape(e[i] == 1 ? 0 : e[i], x[i]);
    if (status == Status::kOk)
      latus[0] = separatrix(spacetime->mass(), spacetime->spin(), e[i], x[i]);
    return status;
  });
}
