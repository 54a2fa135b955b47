#include "lib/tables/table_set.h"

#include <algorithm>
#include <cmath>

#include "lib/error.h"
#include "lib/tables/names.h"
#include "lib/tables/table_reader.h"
#include "lib/tables/text_file.h"

namespace beyondkerr {
namespace {

Error conflict(const std::string& first, const std::string& second, const std::string& what) {
  return {Status::kBadTable, "tables " + quoted_path(first) + " and " + quoted_path(second) +
                                 " conflict: both define " + what};
}

Error conflict(const std::string& origin, const std::string& what) {
  return {Status::kBadTable,
          "table " + quoted_path(origin) + " conflicts with another: both define " + what};
}

}  // namespace

int TheoryInfo::length_power() const {
  const std::size_t at = coupling.rfind("M^");
  int power = 0;
  if (at != std::string::npos)
    std::from_chars(coupling.data() + at + 2, coupling.data() + coupling.size(), power);
  if (power > 0) return power;
  throw Error(Status::kUnsupported,
              "the coupling of " + name + ", " + in_quotes(coupling) +
                  ", does not show a power of the mass such as M^4; give zeta itself");
}

TableSet::TableSet(TableFiles files)
    : tables_(std::move(files.metrics)),
      mode_tables_(std::move(files.modes)),
      power_tables_(std::move(files.powers)) {
  for (Table& table : tables_) {
    table.power = nullptr;
    table.exact = nullptr;
  }
  for (const PowerTable& power : power_tables_) attach(power);
  for (FluxTable& table : files.fluxes) {
    if (flux_table_ && flux_table_->checksum() != table.checksum())
      throw conflict(flux_table_->origin, table.origin, "the scalar radiation");
    flux_table_ = std::make_shared<const FluxTable>(std::move(table));
  }

  // Kerr's modes are the same whoever computed them, so they may be given twice.
  for (const ModeTable& table : mode_tables_) {
    for (const ModeFit& fit : table.modes) {
      if (table.sector != "kerr" && find_mode(table.sector, fit.label) != &fit)
        throw conflict(table.origin, table.sector + "'s mode " + to_text(fit.label));
    }
  }

  list_theories();
  for (FamilyTable& family : files.families) add_family(std::move(family));
  for (MassTable& table : files.masses) {
    for (const auto& other : mass_tables_) {
      if (other->sector == table.sector)
        throw conflict(other->origin, table.origin, table.sector + " with a scalar mass");
    }
    mass_tables_.push_back(std::make_shared<const MassTable>(std::move(table)));
  }
}

void TableSet::list_theories() {
  theories_.clear();
  struct Definition {
    const Table* table;
    std::string members;  // empty for a sector
  };
  std::map<std::string, Definition> definitions;
  const auto define = [&](const std::string& name, const Definition& definition) {
    const auto [entry, is_new] = definitions.emplace(name, definition);
    if (!is_new && (definition.members.empty() || definition.members != entry->second.members))
      throw conflict(entry->second.table->origin, definition.table->origin, in_quotes(name));
  };
  for (const Table& table : tables_) {
    define(table.sector, {&table, ""});
    for (const auto& [name, members] : table.sums) define(name, {&table, members});
    theories_.push_back({table.sector, table.sector, table.lagrangian, table.coupling,
                         table.citation, table.max_spin, table.accuracy});
  }
  for (const auto& [name, definition] : definitions) {
    if (!definition.members.empty()) add_sum(name, definition.members);
  }
}

TableSet TableSet::with_scalar_mass(double mass) const {
  if (mass != 0 && mass_tables_.empty())
    throw Error(
        Status::kUnsupported,
        "these tables have no scalar with a mass; `beyondkerr solve --scalar-mass` makes one");
  TableSet set = *this;
  set.scalar_mass_ = mass + 0.0;
  const auto put = [&](Table table) {
    const auto same = std::find_if(set.tables_.begin(), set.tables_.end(), [&](const Table& other) {
      return other.sector == table.sector;
    });
    if (same == set.tables_.end()) return set.tables_.push_back(std::move(table));
    if (same->scalar_mass == 0) set.displaced_.push_back(std::move(*same));
    *same = std::move(table);
  };
  if (mass == 0) {
    for (Table& table : std::exchange(set.displaced_, {})) put(std::move(table));
    std::erase_if(set.tables_, [](const Table& table) { return table.scalar_mass > 0; });
  } else {
    for (const auto& table : mass_tables_) put(table->at(mass));
  }
  set.list_theories();
  return set;
}

void TableSet::check_has_mass(const Table& table) const {
  if (table.scalar_mass == scalar_mass_) return;
  bool has_scalar = table.scalar_field != kNoScalar;
  for (const auto& other : mass_tables_)
    has_scalar |= (',' + other->also_in + ',').find(',' + table.sector + ',') != std::string::npos;
  if (has_scalar) require_massless(scalar_mass_, "the table of " + table.sector);
}

void require_massless(double scalar_mass, std::string_view what) {
  if (scalar_mass == 0) return;
  throw Error(Status::kUnsupported,
              std::string(what) +
                  " is known only for a scalar without a mass, and would be wrong for mu M = " +
                  to_text(scalar_mass));
}

void TableSet::add_family(FamilyTable family) {
  for (const auto* infos : {&theories_, &family_infos_}) {
    for (const TheoryInfo& info : *infos)
      if (info.name == family.name) throw conflict(family.origin, in_quotes(family.name));
  }
  const std::string potential =
      family.potential == "0" ? "" : " - (" + family.potential + ") / |alpha|";
  family_infos_.push_back(
      {family.name, "", "alpha (" + family.function + ") GB" + potential + ", exact in alpha",
       "sign(alpha) alpha^2 / M^4", family.citation, family.max_spin, family.accuracy});
  families_.push_back(std::make_shared<const FamilyTable>(std::move(family)));
  for (Table& table : tables_) {
    if (table.sector == families_.back()->first_order) table.exact = families_.back();
  }
}

Error not_for_family(const std::string& name) {
  return {Status::kUnsupported, name +
                                    " is exact in the coupling, and this is known only at first "
                                    "order in zeta: ringdown, radiation, "
                                    "multipoles, the shifts of generic orbits, closed forms and "
                                    "sums of theories. Use a first-order theory such as sgb"};
}

std::shared_ptr<const FamilyTable> TableSet::select_family(std::string_view names,
                                                           std::span<const double> zetas) const {
  for (const auto& family : families_) {
    if (!names_match(names, family->name)) continue;
    if (scalar_mass_ != 0) require_massless(scalar_mass_, "the family " + family->name);
    if (zetas.size() == 1 && std::isfinite(zetas[0])) return family;
    throw Error(Status::kBadArgument, family->name + " takes one zeta, which must be finite");
  }
  return nullptr;
}

// Kerr's power is the same whoever computed it, so of several tables the widest is kept.
void TableSet::attach(const PowerTable& power) {
  if (power.sector == "kerr" && (!kerr_power_ || kerr_power_->max_spin < power.max_spin))
    kerr_power_ = std::make_shared<const PowerTable>(power);
  for (Table& table : tables_) {
    if (table.sector != power.sector) continue;
    if (table.power) throw conflict(table.power->origin, power.origin, power.sector + "'s power");
    if (power.has(kHeating) == (table.scalar_field == 0)) {
      throw Error(Status::kBadTable,
                  "table " + quoted_path(power.origin) +
                      R"( must have "heating" if and only if its hole has no scalar charge)");
    }
    table.power = std::make_shared<const PowerTable>(power);
  }
}

// A sum is offered only when all its sectors are here.
void TableSet::add_sum(const std::string& name, const std::string& members) {
  TheoryInfo sum = {name, members, "", "", "", 1, 0};
  for (const std::string& member : split_theory_names(members)) {
    const Table* table = find(member);
    if (table == nullptr) return;
    sum.lagrangian += (sum.lagrangian.empty() ? "" : " + ") + member;
    sum.coupling = table->coupling;
    sum.citation = table->citation;
    sum.max_spin = std::min(sum.max_spin, table->max_spin);
    sum.accuracy = std::max(sum.accuracy, table->accuracy);
  }
  theories_.push_back(std::move(sum));
}

TableSet TableSet::load(const std::string& path) {
  std::vector<std::string> paths = is_folder(path) ? json_files_in(path) : std::vector{path};
  for (const char* name : {kModeFolder, kFluxFolder, kPowerFolder, kFamilyFolder, kMassFolder}) {
    const std::string folder = path + '/' + name;
    if (path.empty() || !is_folder(folder)) continue;
    for (std::string& file : json_files_in(folder)) paths.push_back(std::move(file));
  }
  if (paths.empty()) {
    throw Error(Status::kFileError, "the folder " + quoted_path(path) + " holds no *.json table");
  }
  TableFiles files;
  for (const std::string& file : paths) files.parse(read_file(file), file);
  return TableSet(std::move(files));
}

const ModeFit* TableSet::find_mode(std::string_view sector, ModeLabel label) const {
  for (const ModeTable& table : mode_tables_) {
    if (const ModeFit* fit = table.sector == sector ? table.find(label) : nullptr) return fit;
  }
  return nullptr;
}

const Table* TableSet::find(std::string_view sector) const {
  const auto found = std::find_if(tables_.begin(), tables_.end(),
                                  [&](const Table& table) { return table.sector == sector; });
  return found == tables_.end() ? nullptr : &*found;
}

const TheoryInfo& TableSet::theory(const std::string& name) const {
  for (const auto* infos : {&theories_, &family_infos_}) {
    for (const TheoryInfo& info : *infos) {
      if (info.name == name) return info;
    }
  }
  for (const auto& table : mass_tables_) {
    if (table->sector == name)
      throw Error(Status::kBadArgument,
                  "these tables have " + name + " only with a scalar mass, from " +
                      to_text(table->least_mass) + " to " + to_text(table->most_mass));
  }
  std::vector<std::string_view> known = {"kerr"};
  for (const auto* infos : {&theories_, &family_infos_}) {
    for (const TheoryInfo& info : *infos) known.emplace_back(info.name);
  }
  const std::string_view nearest = nearest_name(name, known);
  throw Error(Status::kUnknownName,
              "unknown theory " + in_quotes(name) + "; these tables have " + listed(known) +
                  (nearest.empty() ? "" : ". Did you mean " + in_quotes(nearest) + '?'));
}

std::vector<Coupling> TableSet::select(std::string_view names,
                                       std::span<const double> zetas) const {
  std::vector<const TheoryInfo*> chosen;
  for (const std::string& name : split_theory_names(names)) {
    if (name == "kerr") continue;
    chosen.push_back(&theory(name));
    if (chosen.back()->sectors.empty()) throw not_for_family(name);
  }
  if (chosen.size() != zetas.size()) {
    throw Error(Status::kBadArgument, in_quotes(names) + " takes " + std::to_string(chosen.size()) +
                                          " zeta, one for each theory, but the count is " +
                                          std::to_string(zetas.size()));
  }
  std::vector<Coupling> couplings;
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    if (!std::isfinite(zetas[i])) {
      throw Error(Status::kBadArgument,
                  "zeta = " + to_text(zetas[i]) + " for " + chosen[i]->name + " must be finite");
    }
    for (const std::string& sector : split_theory_names(chosen[i]->sectors)) {
      const Table* table = find(sector);
      check_has_mass(*table);
      const auto same = std::find_if(couplings.begin(), couplings.end(),
                                     [&](const Coupling& other) { return other.table == table; });
      if (same == couplings.end())
        couplings.push_back({table, zetas[i]});
      else
        same->zeta += zetas[i];
    }
  }
  return couplings;
}

}  // namespace beyondkerr
