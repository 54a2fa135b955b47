#include "capi/boundary.h"
#include "lib/binaries/waveform_factor.h"
#include "lib/tables/names.h"

using namespace beyondkerr;

namespace {

Binary binary_at(size_t i, int options, const double* masses, const double* spins) {
  return {{masses[2 * i], masses[2 * i + 1]},
          {spins[2 * i], spins[2 * i + 1]},
          (options & BK_BINARY_SECOND_IS_STAR) != 0 ? 1 : 2};
}

bool are_binary_options(int options) { return (options & ~BK_BINARY_SECOND_IS_STAR) == 0; }

template <std::size_t Width>
int binary_terms(Status (BinaryTheories::*compute)(const Binary&, const double*,
                                                   std::array<double, Width>&) const,
                 const bk_tables* tables, const char* theories, size_t theory_count, int options,
                 size_t count, const double* couplings, const double* masses, const double* spins,
                 double* terms, int* statuses) {
  if (!has_inputs(theories, count, masses, spins)) return BK_ERROR_ARGUMENT;
  size_t done = 0;
  const int result = guarded({}, [&] {
    spoil(terms, Width * count);
    if (theory_count > 10000 || !has_inputs(theories, count * theory_count, couplings) ||
        !are_binary_options(options))
      return Status::kBadArgument;
    const BinaryTheories list(tables_or_builtin(tables), theories, theory_count, Width > 3);
    Status all = Status::kOk;
    for (; done < count; ++done) {
      std::array<double, Width> own{};
      const Status status = (list.*compute)(binary_at(done, options, masses, spins),
                                            couplings + done * theory_count, own);
      all = worse(all, status);
      if (statuses != nullptr) statuses[done] = static_cast<int>(status);
      if (status >= Status::kOk) set_row(terms, done, own);
    }
    return all;
  });
  if (statuses != nullptr) std::fill(statuses + done, statuses + count, result);
  return result;
}

}  // namespace

int bk_binary_phase(const bk_tables* tables, const char* theories, size_t theory_count, int options,
                    size_t count, const double* couplings, const double* masses,
                    const double* spins, double* terms, int* statuses) {
  return binary_terms(&BinaryTheories::phase, tables, theories, theory_count, options, count,
                      couplings, masses, spins, terms, statuses);
}

int bk_binary_series(const bk_tables* tables, const char* theories, size_t theory_count,
                     int options, size_t count, const double* couplings, const double* masses,
                     const double* spins, double* terms, int* statuses) {
  return binary_terms(&BinaryTheories::series, tables, theories, theory_count, options, count,
                      couplings, masses, spins, terms, statuses);
}

int bk_binary_factor(const double* terms, double eta, double seconds, int m, double end,
                     size_t count, const double* frequency, double* factor) {
  if (!has_inputs(terms, count, frequency)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    BinarySeries scaled;
    double sum = eta + seconds + end;
    for (size_t k = 0; k < scaled.size(); ++k) sum += scaled[k] = 0.5 * m * terms[k] / eta;
    if (!(eta > 0 && seconds > 0 && end > 0 && m >= 1 && std::isfinite(sum))) {
      spoil(factor, 2 * count);
      return Status::kBadArgument;
    }
    if (factor != nullptr)
      waveform_factors(scaled, 2 * seconds / m, end, {frequency, count}, factor);
    return std::any_of(frequency, frequency + count, [](double f) { return std::isnan(f); })
               ? Status::kBadPoint
               : Status::kOk;
  });
}

int bk_binary_largest_length(const bk_tables* tables, const char* theory, int options, size_t count,
                             const double* masses, const double* spins, double* length) {
  if (!has_inputs(theory, count, masses, spins)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(length, count);
    if (!are_binary_options(options)) return Status::kBadArgument;
    const BinaryTheories list(tables_or_builtin(tables), theory,
                              names_match(theory, "kerr") ? 0 : 1, true);
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      double own = kNotANumber;
      all = worse(all, list.largest_length(binary_at(i, options, masses, spins), own));
      if (length != nullptr) length[i] = own;
    }
    return all;
  });
}

int bk_hole_moments(const bk_tables* tables, const char* theory, size_t count, const double* spin,
                    double* moments) {
  if (!has_inputs(theory, count, spin)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(moments, 4 * count);
    const BinaryTheories list(tables_or_builtin(tables), theory, 1);
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      HoleMoments own;
      const Status status = list.moments(spin[i], own);
      all = worse(all, status);
      const std::array values = {own.charge, own.dipole, own.quadrupole, own.heating};
      if (status == Status::kOk) set_row(moments, i, values);
    }
    return all;
  });
}

int bk_hole_moment_series(const bk_tables* tables, const char* sector, double* buffer,
                          size_t capacity, size_t* size) {
  if (size != nullptr) *size = 0;
  return guarded({}, [&] {
    require_pointer(sector, "sector");
    const std::vector<Coupling> found = tables_or_builtin(tables).select(sector, std::array{0.0});
    if (found.size() != 1) return Status::kBadArgument;
    const Table& table = *found[0].table;
    if (!has_moments(table)) return Status::kUnsupported;
    const bool is_even = table.parity == Parity::kEven;
    const PowerTable* power = is_even ? table.power.get() : nullptr;
    std::vector<double> numbers;
    append(numbers, std::array{highest_moment_spin(table), table.log_delta_min,
                               power != nullptr ? power->max_spin : table.max_spin});
    for (int field = 0; field < kScalarFields; ++field)
      append(numbers,
             is_even && table.scalar_field == field ? table.scalar_moment : Coefficients());
    append(numbers, is_even ? first_list(table.multipoles) : Coefficients());
    append(numbers, power != nullptr ? first_list(power->arrays[kHeating]) : Coefficients());
    return hand_over(numbers, buffer, capacity, size);
  });
}
