#include "capi/boundary.h"
#include "lib/observables/circular_shifts.h"
#include "lib/observables/exact.h"
#include "lib/observables/named.h"
#include "lib/observables/resummation.h"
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
    if (names_match(name, entry.name)) return use(entry);
  }
  return BK_ERROR_NAME;
}

// Fills [count][Width] outputs from compute(i, values).
template <std::size_t Width, class Compute>
int for_each_point(size_t count, double* kerr, double* shift, Compute compute) {
  size_t done = 0;
  const int result = guarded({}, [&] {
    Status all = Status::kOk;
    for (; done < count; ++done) {
      std::array<Shifted, Width> values;
      Status status = compute(done, values);
      if (status == Status::kLargeShift && shift == nullptr) status = Status::kOk;
      if (status < Status::kOk) values.fill({kNotANumber, {kNotANumber}});
      all = worse(all, status);
      for (size_t k = 0; k < Width; ++k) {
        if (kerr != nullptr) kerr[Width * done + k] = values[k].value;
        if (shift != nullptr) shift[Width * done + k] = values[k].slope[0];
      }
    }
    return all;
  });
  for (double* output : {kerr, shift}) {
    if (output != nullptr) spoil(output + Width * done, Width * (count - done));
  }
  return result;
}

// Kerr's values and the hole's shifts, which have the dimension M^power. `expanded` and `radius`
// are as for compare_with_kerr. For a family the first gives Kerr's alone. `exact` gives a metric's
// whole values, and resums too if `is_of_orbit`.
template <std::size_t Width, class Expanded, class Exact, class Radius>
Status shifts_of(const BlackHole& hole, int power, std::array<Shifted, Width>& values,
                 Expanded expanded, Exact exact, bool is_of_orbit, Radius radius) {
  if (!hole.family) {
    const FirstOrder& first_order = hole.expansion();
    const auto whole = [&] {
      if (!is_of_orbit || first_order.even_metric() == nullptr)
        return about_background<Width>(first_order, power, expanded);
      std::array<double, Width> found = exact(*first_order.even_metric());
      for (double& value : found) value *= std::pow(hole.mass(), power);
      return found;
    };
    return compare_with_kerr(first_order, power, values, expanded, whole, radius, !is_of_orbit);
  }
  if (std::abs(hole.spin()) >= 1) return Status::kSpinOutOfRange;
  if (const Status status = expanded(PerturbedKerr({hole.mass(), hole.spin()}), values);
      status != Status::kOk)
    return status;
  std::array<double, Width> kerr{};
  for (size_t k = 0; k < Width; ++k) kerr[k] = values[k].value * std::pow(hole.mass(), power);
  const std::array<double, Width> differences = hole.family->difference(kerr, exact);
  for (size_t k = 0; k < Width; ++k) values[k] = {kerr[k], {differences[k]}};
  return std::isnan(differences[0] + differences[Width - 1]) ? Status::kPlungingOrbit : Status::kOk;
}

}  // namespace

const char* bk_property_name(size_t index) { return name_at(properties(), index); }
const char* bk_observable_name(size_t index) { return name_at(observables(), index); }

int bk_property(const bk_spacetime* spacetime, const char* name, double* value) {
  set_if_wanted(value, kNotANumber);
  return with_named(properties(), spacetime, name, [&](const Property& property) {
    return guarded({}, [&] {
      const double found = property.value(*spacetime);
      set_if_wanted(value, found);
      return std::isnan(found) ? Status::kPlungingOrbit : Status::kOk;
    });
  });
}

int bk_observable(const bk_spacetime* spacetime, const char* name, double* kerr, double* shift) {
  set_if_wanted(kerr, kNotANumber);
  set_if_wanted(shift, kNotANumber);
  return with_named(observables(), spacetime, name, [&](const Observable& observable) {
    bool is_real = true;
    const int status = for_each_point<1>(1, kerr, shift, [&](size_t, auto& values) {
      if (spacetime->family && observable.is_of_scalar) {  // Kerr has none, so nothing cancels
        values[0] = {0, {observable.exact(spacetime->family->metric())}};
        return Status::kOk;
      }
      const auto expanded = [&](const PerturbedKerr& hole, auto& value) {
        value[0] = observable.value(hole);
        is_real = !std::isnan(value[0].slope[0]);
        return Status::kOk;
      };
      return shifts_of(
          *spacetime, observable.dimension, values, expanded,
          [&](const Spacetime& metric) { return std::array{observable.exact(metric)}; },
          !observable.is_of_scalar, [&](const auto&) { return observable.radius; });
    });
    return is_real ? status : BK_ERROR_NO_REAL_SCALAR;
  });
}

int bk_exact_observable(const bk_spacetime* spacetime, const char* name, double* value) {
  set_if_wanted(value, kNotANumber);
  const auto give = [&](auto compute, Status if_missing) {
    return guarded({}, [&] {
      if (spacetime->form() != Form::kUniform) return Status::kUnsupported;
      const double found = compute(spacetime->family ? spacetime->family->metric() : *spacetime);
      set_if_wanted(value, found);
      return std::isnan(found) ? if_missing : Status::kOk;
    });
  };
  if (spacetime != nullptr && name != nullptr && names_match(name, "entropy")) {
    const auto entropy = [&](const Spacetime& metric) {
      if (spacetime->family) return spacetime->family->entropy();
      return spacetime->expansion().couplings().empty() ? exactly::horizon_area(metric) / 4
                                                        : kNotANumber;
    };
    return give(entropy, Status::kUnsupported);
  }
  return with_named(observables(), spacetime, name, [&](const Observable& observable) {
    const bool has_mass = spacetime->first_order && spacetime->first_order->scalar_mass() > 0;
    if (has_mass && observable.is_of_scalar)
      return give([](const Spacetime&) { return 0.0; }, Status::kOk);
    return give(observable.exact,
                observable.is_of_scalar ? Status::kNoRealScalar : Status::kPlungingOrbit);
  });
}

int bk_ergosurface(const bk_spacetime* spacetime, size_t count, const double* theta, double* kerr,
                   double* shift) {
  if (!has_inputs(spacetime, count, theta)) return BK_ERROR_ARGUMENT;
  return for_each_point<1>(count, kerr, shift, [&](size_t i, auto& values) {
    if (!spacetime->family) return ergosurface(spacetime->expansion(), theta[i], values);
    const auto of_kerr = [&](const PerturbedKerr& hole, auto& radius) {
      radius[0] = outer_horizon(hole.spin * std::cos(theta[i]));
      return std::isfinite(theta[i]) ? Status::kOk : Status::kBadPoint;
    };
    return shifts_of(
        *spacetime, 1, values, of_kerr,
        [&](const Spacetime& metric) { return std::array{exactly::ergosurface(metric, theta[i])}; },
        false, [](const auto&) { return 1.0; });
  });
}

int bk_shadow(const bk_spacetime* spacetime, double inclination, size_t count, const double* angle,
              double* kerr, double* shift) {
  if (!has_inputs(spacetime, count, angle)) return BK_ERROR_ARGUMENT;
  return for_each_point<1>(count, kerr, shift, [&](size_t i, auto& values) {
    if (!std::isfinite(inclination) || !std::isfinite(angle[i])) return Status::kBadPoint;
    const auto expanded = [&](const PerturbedKerr& hole, auto& radius) {
      radius[0] = shadow_radius(hole, inclination, angle[i]);
      return Status::kOk;
    };
    return shifts_of(
        *spacetime, 1, values, expanded,
        [&](const Spacetime& metric) {
          return std::array{exactly::shadow(metric, inclination, angle[i])};
        },
        false, [&](const auto& radius) { return 0.5 * radius[0].value / spacetime->mass(); });
  });
}

int bk_epicyclic_frequencies(const bk_spacetime* spacetime, size_t count, const double* omega,
                             double* kerr, double* shift) {
  if (!has_inputs(spacetime, count, omega)) return BK_ERROR_ARGUMENT;
  return for_each_point<2>(count, kerr, shift, [&](size_t i, auto& values) {
    const auto expanded = [&](const PerturbedKerr& hole, auto& frequencies) {
      return epicyclic_frequencies(hole, hole.mass * omega[i], frequencies);
    };
    return shifts_of(
        *spacetime, -1, values, expanded,
        [&](const Spacetime& metric) {
          return exactly::epicyclic_frequencies(metric,
                                                omega[i] * (spacetime->mass() / metric.mass()));
        },
        true,
        [&](const auto&) { return std::pow(spacetime->mass() * std::abs(omega[i]), -2.0 / 3); });
  });
}

int bk_orbit_frequencies(const bk_spacetime* spacetime, size_t count, const double* p,
                         const double* e, const double* x, double* kerr, double* shift) {
  if (!has_inputs(spacetime, count, p, e, x)) return BK_ERROR_ARGUMENT;
  return for_each_point<3>(count, kerr, shift, [&](size_t i, auto& frequencies) {
    return bound_orbit(spacetime->expansion(), {p[i], e[i], x[i]}, shift != nullptr, frequencies);
  });
}

int bk_separatrix(const bk_spacetime* spacetime, size_t count, const double* e, const double* x,
                  double* p) {
  if (!has_inputs(spacetime, count, e, x)) return BK_ERROR_ARGUMENT;
  return for_each_point<1>(count, p, nullptr, [&](size_t i, auto& latus) {
    if (std::abs(spacetime->spin()) >= 1) return Status::kSpinOutOfRange;
    const Status status = check_shape(e[i] == 1 ? 0 : e[i], x[i]);
    if (status == Status::kOk)
      latus[0] = separatrix(spacetime->mass(), spacetime->spin(), e[i], x[i]);
    return status;
  });
}
