#include "capi/boundary.h"
#include "lib/tables/conventions.h"
#include "lib/tables/names.h"
#include "lib/tables/table_reader.h"
#include "lib/tables/text_file.h"

using namespace beyondkerr;

int bk_tables_load(const char* path, bk_tables** out, char* error, size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    require_pointer(path, "path");
    return TableSet::load(path);
  });
}

int bk_tables_load_memory(const char* text, size_t size, bk_tables** out, char* error,
                          size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    require_pointer(text, "text");
    if (size > kLargestFile) {
      throw Error(Status::kBadTable,
                  std::to_string(size) + " bytes pass the size limit of 256 MiB");
    }
    TableFiles files;
    files.parse({text, size}, "(in memory)");
    return TableSet(std::move(files));
  });
}

int bk_tables_merge(const bk_tables* first, const bk_tables* second, bk_tables** out, char* error,
                    size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    TableFiles files;
    for (const bk_tables* set : {first, second}) {
      if (tables_or_builtin(set).scalar_mass() > 0)
        throw Error(Status::kUnsupported,
                    "merge tables first, and give their scalar a mass afterwards");
      for (const auto& table : tables_or_builtin(set).mass_tables()) files.masses.push_back(*table);
      for (const Table& table : tables_or_builtin(set).tables()) files.metrics.push_back(table);
      for (const ModeTable& table : tables_or_builtin(set).mode_tables())
        files.modes.push_back(table);
      for (const PowerTable& table : tables_or_builtin(set).power_tables())
        files.powers.push_back(table);
      for (const auto& family : tables_or_builtin(set).families())
        files.families.push_back(*family);
      // Tables without scalar radiation get the built-in one anyway.
      if (set != nullptr && set->flux_table()) files.fluxes.push_back(*set->flux_table());
    }
    return TableSet(std::move(files));
  });
}

int bk_tables_with_scalar_mass(const bk_tables* tables, double scalar_mass, bk_tables** out,
                               char* error, size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    return tables_or_builtin(tables).with_scalar_mass(scalar_mass);
  });
}

void bk_tables_free(bk_tables* tables) { delete tables; }

const char* bk_theory_name(const bk_tables* tables, size_t index) {
  const char* name = nullptr;
  guarded({}, [&] {
    const std::vector<TheoryInfo>& theories = tables_or_builtin(tables).theories();
    if (index < theories.size()) name = theories[index].name.c_str();
    return Status::kOk;
  });
  return name;
}

const char* bk_family_name(const bk_tables* tables, size_t index) {
  const char* name = nullptr;
  guarded({}, [&] {
    const auto& families = tables_or_builtin(tables).families();
    if (index < families.size()) name = families[index]->name.c_str();
    return Status::kOk;
  });
  return name;
}

int bk_coupling_range(const bk_tables* tables, const char* family, double spin, double* low,
                      double* high, char* error, size_t error_size) {
  spoil(low, 1);
  spoil(high, 1);
  return guarded({error, error_size}, [&] {
    require_pointer(family, "family");
    const std::string name = tables_or_builtin(tables).theory(normalised_name(family)).name;
    const auto table = tables_or_builtin(tables).select_family(name, std::array{0.0});
    if (!table)
      throw Error(Status::kUnsupported,
                  name + " is of first order, which has no edge; name a family such as sgb_exact");
    if (!std::isfinite(spin)) throw Error(Status::kSpinOutOfRange, "the spin must be finite");
    const auto range = coupling_range(*table, spin);
    if (!range)
      throw Error(Status::kNoHole,
                  "the table of " + name + " has no hole at spin " + to_text(spin));
    set_if_wanted(low, (*range)[0]);
    set_if_wanted(high, (*range)[1]);
    return Status::kOk;
  });
}

const char* bk_theory_text(const bk_tables* tables, const char* theory, const char* key) {
  const char* text = nullptr;
  guarded({}, [&] {
    if (theory == nullptr || key == nullptr) return Status::kBadArgument;
    const TheoryInfo& info = tables_or_builtin(tables).theory(normalised_name(theory));
    if (names_match(key, "sectors")) text = info.sectors.c_str();
    if (names_match(key, "lagrangian")) text = info.lagrangian.c_str();
    if (names_match(key, "coupling")) text = info.coupling.c_str();
    if (names_match(key, "citation")) text = info.citation.c_str();
    return Status::kOk;
  });
  return text;
}

int bk_theory_range(const bk_tables* tables, const char* theory, double* max_spin,
                    double* accuracy) {
  set_if_wanted(max_spin, kNotANumber);
  set_if_wanted(accuracy, kNotANumber);
  return guarded({}, [&] {
    require_pointer(theory, "theory");
    const TheoryInfo& info = tables_or_builtin(tables).theory(normalised_name(theory));
    set_if_wanted(max_spin, info.max_spin);
    set_if_wanted(accuracy, info.accuracy);
    return Status::kOk;
  });
}

int bk_zeta_from_length(const bk_tables* tables, const char* theory, double length, double mass,
                        double* zeta, char* error, size_t error_size) {
  spoil(zeta, 1);
  return guarded({error, error_size}, [&] {
    require_pointer(theory, "theory");
    const int power = tables_or_builtin(tables).theory(normalised_name(theory)).length_power();
    if (!std::isfinite(length) || !std::isfinite(mass) || mass <= 0) {
      throw Error(Status::kBadArgument, "the length must be finite, and the mass positive");
    }
    set_if_wanted(zeta, std::copysign(std::pow(length / mass, power), length));
    return Status::kOk;
  });
}

int bk_length_factor(const char* theory, const char* convention, double* factor, char* error,
                     size_t error_size) {
  spoil(factor, 1);
  return guarded({error, error_size}, [&] {
    require_pointer(theory, "theory");
    require_pointer(convention, "convention");
    set_if_wanted(factor, length_factor(normalised_name(theory), convention));
    return Status::kOk;
  });
}

const char* bk_convention_name(size_t index) { return convention_name(index); }

int bk_spin_range(const bk_tables* tables, const char* theories, const double* zetas, size_t count,
                  double* max_spin, char* error, size_t error_size) {
  spoil(max_spin, 1);
  return guarded({error, error_size}, [&] {
    require_pointer(theories, "theories");
    if (count > 0) require_pointer(zetas, "zetas");
    if (const auto family = tables_or_builtin(tables).select_family(theories, {zetas, count})) {
      const double fastest = largest_spin(*family, zetas[0]);
      if (std::isnan(fastest)) find_place(*family, 0, zetas[0]);  // for its error
      set_if_wanted(max_spin, fastest);
      return Status::kOk;
    }
    const std::vector<Coupling> couplings =
        tables_or_builtin(tables).select(theories, {zetas, count});
    uniform_background(couplings, {1, 0});  // for its errors
    set_if_wanted(max_spin, largest_spin(couplings));
    return Status::kOk;
  });
}
