#include "offline/cli/hole.h"

#include <iostream>
#include <numbers>
#include <set>

#include "lib/tables/names.h"
#include "offline/input/fields.h"
#include "offline/input/units.h"

namespace beyondkerr {

namespace {

double scalar_mass_of(const HoleOptions& hole) {
  const auto suns = solar_masses(hole);
  const auto energy = with_unit(hole.scalar_mass, Dimension::kEnergy);
  const auto mass =
      energy && suns ? *energy * *suns * kSunSeconds / kHbar : to_number(hole.scalar_mass);
  if (mass) return *mass;
  throw Error(Status::kBadArgument,
              "--scalar-mass: " + in_quotes(hole.scalar_mass) +
                  " must be a number; or such as 1e-12eV, with a --mass such as 10Msun");
}

}  // namespace

void report_status(int status, const char* sentence) {
  if (status < 0) throw Error(static_cast<Status>(status), sentence);
  if (status > 0) warn(sentence);
}

TablesHandle open_tables(const HoleOptions& hole) {
  bk_tables* tables = nullptr;
  if (!hole.tables.empty()) {
    with_sentence(bk_tables_load, hole.tables.c_str(), &tables);
  }
  TablesHandle handle = {tables, bk_tables_free};
  if (hole.scalar_mass.empty()) return handle;
  with_sentence(bk_tables_with_scalar_mass, handle.get(), scalar_mass_of(hole), &tables);
  return {tables, bk_tables_free};
}

TableSet table_set(const HoleOptions& hole) {
  TableSet tables = hole.tables.empty() ? builtin_tables() : TableSet::load(hole.tables);
  return hole.scalar_mass.empty() ? tables : tables.with_scalar_mass(scalar_mass_of(hole));
}

std::optional<double> solar_masses(const HoleOptions& hole) {
  const std::optional<double> mass = with_unit(hole.mass, Dimension::kMass);
  if (mass && !(*mass > 0 && std::isfinite(*mass)))
    throw Error(Status::kBadArgument, "--mass must be positive and finite");
  return mass;
}

double geometric_mass(const HoleOptions& hole) {
  if (const auto mass = solar_masses(hole) ? 1 : to_number(hole.mass)) return *mass;
  throw Error(Status::kBadArgument,
              "--mass: " + in_quotes(hole.mass) + " is not a number, or a mass such as 10Msun");
}

std::vector<double> zetas_of(const bk_tables* tables, const HoleOptions& hole) {
  if (hole.theories.empty()) {
    throw Error(Status::kBadArgument, "--theory is required; `beyondkerr info` lists the theories");
  }
  if (hole.lengths.empty() && hole.convention != HoleOptions().convention)
    throw Error(Status::kBadArgument, "--convention is that of a --length, and not of a --zeta");
  if (hole.lengths.empty()) return numbers_in(hole.zetas, "--zeta");
  const std::optional<double> mass = solar_masses(hole);
  if (!mass) throw Error(Status::kBadArgument, "--length needs a --mass such as 10Msun");
  return zetas_from_lengths(tables, hole, hole.lengths, *mass * kSunKilometres);
}

std::vector<std::string> coupled_names(const HoleOptions& hole) {
  std::vector<std::string> names = split_theory_names(hole.theories);
  std::erase(names, "kerr");
  return names;
}

double zeta_from_length(const bk_tables* tables, const HoleOptions& hole, const std::string& name,
                        double length, double mass) {
  double factor = 1;
  double zeta = 0;
  with_sentence(bk_length_factor, name.c_str(), hole.convention.c_str(), &factor);
  with_sentence(bk_zeta_from_length, tables, name.c_str(), factor * length, mass, &zeta);
  return zeta;
}

std::vector<double> zetas_from_lengths(const bk_tables* tables, const HoleOptions& hole,
                                       const std::string& text, double mass_km) {
  const std::vector<std::string> names = coupled_names(hole);
  const std::vector<std::string> lengths = split_fields(text, ',');
  if (lengths.size() != names.size())
    throw Error(Status::kBadArgument, "--length needs one length for each theory");
  std::vector<double> zetas;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::optional<double> length = with_unit(lengths[i], Dimension::kLength);
    if (!length)
      throw Error(Status::kBadArgument,
                  "--length: " + in_quotes(lengths[i]) + " is not a length such as 1km");
    zetas.push_back(zeta_from_length(tables, hole, names[i], *length, mass_km));
  }
  return zetas;
}

SpacetimeHandle open_spacetime(const bk_tables* tables, const HoleOptions& hole, double spin) {
  const std::vector<double> zetas = zetas_of(tables, hole);
  bk_spacetime* spacetime = nullptr;
  with_sentence(bk_spacetime_new_within, tables, hole.theories.c_str(), zetas.data(), zetas.size(),
                geometric_mass(hole), spin, static_cast<int>(hole.form), hole.tolerance,
                &spacetime);
  SpacetimeHandle handle = {spacetime, bk_spacetime_free};
  for (const auto& [is_wanted, make] : {std::pair{hole.resummed, &bk_spacetime_resummed},
                                        {hole.strong_field, &bk_spacetime_with_strong_field}}) {
    if (!is_wanted) continue;
    with_sentence(make, handle.get(), &spacetime);
    handle.reset(spacetime);
  }
  return handle;
}

double length_in(const HoleOptions& hole, const std::string& text, const std::string& option) {
  if (text.empty()) return 0;
  const auto suns = solar_masses(hole);
  const auto kilometres = with_unit(text, Dimension::kLength);
  const auto value = kilometres && suns ? *kilometres / (*suns * kSunKilometres) : to_number(text);
  if (value && *value > 0 && std::isfinite(*value)) return *value;
  throw Error(
      Status::kBadArgument,
      option + ": " + in_quotes(text) +
          " must be a positive number; or a length such as 8.2kpc, with a --mass such as 4e6Msun");
}

double inclination_in(const DiskOptions& disk) {
  const double theta = angle_in(disk.inclination, "--inclination", std::numbers::pi);
  if (!std::isfinite(theta)) throw Error(Status::kBadArgument, "--inclination must be finite");
  return theta;
}

double single_spin(const HoleOptions& hole) {
  const std::vector<double> spins = numbers_in(hole.spins, "--spin");
  if (spins.size() != 1) {
    throw Error(Status::kBadArgument,
                "--spin must be one number here, such as 0.9, not " + in_quotes(hole.spins));
  }
  return spins[0];
}

void require_ok(int status, const std::string& what) {
  if (status < 0) throw Error(static_cast<Status>(status), what + ": " + bk_status_text(status));
  static std::set<int> seen;
  if (status == BK_OK || !seen.insert(status).second) return;
  std::cerr << "beyondkerr: warning: " << what << ": " << bk_status_text(status)
            << (status == BK_WARNING_LARGE_SHIFT ? " (see --resummed)\n" : "\n");
}

}  // namespace beyondkerr
