#include "capi/boundary.h"
#include "lib/ringdown/modes.h"
#include "lib/tables/names.h"

using namespace beyondkerr;

namespace {

// Point i of an output of several complex numbers, in the unit of one over `mass`.
void write_row(double* output, size_t i, double mass,
               std::initializer_list<std::complex<double>> values) {
  if (output == nullptr) return;
  output += 2 * i * values.size();
  for (const std::complex<double> value : values)
    set_if_wanted(std::exchange(output, output + 2), value / mass);
}

// How each name's coupling reaches the sectors.
class SampleCouplings {
 public:
  SampleCouplings(const TableSet& tables, const char* theories, size_t count, bool are_lengths)
      : sectors(tables.select(theories, std::vector<double>(count))) {
    for (const std::string& name : split_theory_names(theories)) {
      if (name == "kerr") continue;
      const TheoryInfo& theory = tables.theory(name);
      for (const std::string& sector : split_theory_names(theory.sectors)) {
        size_t k = 0;
        while (sectors[k].table->sector != sector) ++k;
        links_.push_back({names_, k, are_lengths ? theory.length_power() : 0});
      }
      ++names_;
    }
  }

  // False unless the sample is usable.
  bool set(const double* given, double mass, std::vector<Coupling>& couplings) const {
    for (Coupling& coupling : couplings) coupling.zeta = 0;
    bool is_usable = mass > 0 && std::isfinite(mass);
    for (const auto& [name, sector, power] : links_) {
      const double zeta = power == 0
                              ? given[name]
                              : std::copysign(std::pow(given[name] / mass, power), given[name]);
      is_usable &= std::abs(couplings[sector].zeta += zeta) <= 1e100;
    }
    return is_usable;
  }

  std::vector<Coupling> sectors;

 private:
  struct Link {
    size_t name, sector;
    int power;  // of a length, or zero for zeta itself
  };
  std::vector<Link> links_;
  size_t names_ = 0;
};

}  // namespace

int bk_quasinormal_modes(const bk_tables* tables, const char* theories, const double* zetas,
                         size_t zeta_count, int l, int m, int n, int resummed, size_t count,
                         const double* spin, double* kerr, double* shift) {
  if (!has_inputs(theories, count, spin)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(kerr, 2 * count);
    spoil(shift, 4 * count);
    if (!has_inputs(theories, zeta_count, zetas)) return Status::kBadArgument;
    const TableSet& set = tables_or_builtin(tables);
    const ModeMixture mixture(set, builtin_tables(), set.select(theories, {zetas, zeta_count}),
                              {l, m, n});
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      ModeFrequencies mode;
      const Status status = mixture.at(spin[i], {resummed != 0, false}, mode);
      all = worse(all, status);
      if (status < Status::kOk) continue;
      write_row(kerr, i, 1, {mode.kerr});
      write_row(shift, i, 1, {mode.shifts[0], mode.shifts[1]});
    }
    return all;
  });
}

int bk_quasinormal_samples(const bk_tables* tables, const char* theories, size_t theory_count,
                           int l, int m, int n, int options, size_t count, const double* couplings,
                           const double* mass, const double* spin, double* kerr, double* shift,
                           double* matrix, int* statuses) {
  if (!has_inputs(theories, count, mass, spin)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(kerr, 2 * count);
    spoil(shift, 4 * count);
    spoil(matrix, 8 * count);
    if (statuses != nullptr) std::fill_n(statuses, count, BK_ERROR_ARGUMENT);
    constexpr int kOptions = BK_MODES_RESUMMED | BK_MODES_CONTINUOUS | BK_MODES_LENGTHS;
    if (theory_count > 10000 || !has_inputs(theories, count * theory_count, couplings) ||
        (options & ~kOptions) != 0)
      return Status::kBadArgument;
    const TableSet& set = tables_or_builtin(tables);
    const SampleCouplings given(set, theories, theory_count, (options & BK_MODES_LENGTHS) != 0);
    ModeMixture mixture(set, builtin_tables(), given.sectors, {l, m, n});
    const ModeOptions how = {(options & BK_MODES_RESUMMED) != 0,
                             (options & BK_MODES_CONTINUOUS) != 0};
    Status all = Status::kOk;
    for (size_t i = 0; i < count; ++i) {
      ModeFrequencies mode;
      const Status status = given.set(couplings + i * theory_count, mass[i], mixture.couplings)
                                ? mixture.at(spin[i], how, mode)
                                : Status::kBadPoint;
      all = worse(all, status);
      if (statuses != nullptr) statuses[i] = static_cast<int>(status);
      if (status < Status::kOk) continue;
      const auto& [polar, axial, mixed] = mode.matrix;
      write_row(kerr, i, mass[i], {mode.kerr});
      write_row(shift, i, mass[i], {mode.shifts[0], mode.shifts[1]});
      write_row(matrix, i, mass[i], {polar, mixed, mixed, axial});
    }
    return all;
  });
}

int bk_quasinormal_series(const bk_tables* tables, const char* sector, int l, int m, int n,
                          double* buffer, size_t capacity, size_t* size) {
  if (size != nullptr) *size = 0;
  return guarded({}, [&] {
    require_pointer(sector, "sector");
    const TableSet& set = tables_or_builtin(tables);
    const bool is_kerr = names_match(sector, "kerr");
    const ModeMixture mixture(set, builtin_tables(),
                              set.select(sector, std::vector<double>(is_kerr ? 0 : 1)), {l, m, n});
    if (mixture.couplings.size() > 1) return Status::kBadArgument;
    const Table* table = is_kerr ? nullptr : mixture.couplings[0].table;
    const ModeFit* fit = mixture.fit_of(is_kerr ? "kerr" : table->sector, false);
    if (fit == nullptr) return Status::kUnsupported;

    std::vector<double> numbers;
    append(numbers, std::array{mixture.max_spin(false), is_kerr ? -1 : table->log_delta_min,
                               is_kerr ? 1 : table->reach()});
    append(numbers, is_kerr ? Coefficients() : first_list(table->functions[kMassShift]),
           is_kerr ? 0 : table->unit);
    append(numbers, fit->edges);
    for (const auto& pieces : fit->pieces) {
      for (size_t k = 0; k + 1 < fit->edges.size(); ++k)
        append(numbers, pieces.empty() ? Coefficients() : pieces[k]);
    }
    return hand_over(numbers, buffer, capacity, size);
  });
}

int bk_quasinormal_range(const bk_tables* tables, const char* theories, int l, int m, int n,
                         double* min_spin, double* max_spin, char* error, size_t error_size) {
  spoil(min_spin, 1);
  spoil(max_spin, 1);
  return guarded({error, error_size}, [&] {
    require_pointer(theories, "theories");
    const TableSet& set = tables_or_builtin(tables);
    std::vector<std::string> names = split_theory_names(theories);
    std::erase(names, "kerr");
    const ModeMixture mixture(set, builtin_tables(),
                              set.select(theories, std::vector<double>(names.size())), {l, m, n});
    if (std::max(mixture.max_spin(true), mixture.max_spin(false)) < 0) {
      throw Error(Status::kUnsupported, "the tables of " + in_quotes(theories) + " lack the mode " +
                                            to_text(ModeLabel{l, m, n}) +
                                            "; the built-in ones have l = 2, 3, 4 and n = 0, 1, 2");
    }
    set_if_wanted(min_spin, -std::max(0.0, mixture.max_spin(true)));
    set_if_wanted(max_spin, std::max(0.0, mixture.max_spin(false)));
    return Status::kOk;
  });
}
