// The command evaluates through the C interface, as any host does.
#pragma once

#include <memory>

#include "capi/beyondkerr.h"
#include "offline/cli/commands.h"

namespace beyondkerr {

using TablesHandle = std::unique_ptr<bk_tables, decltype(&bk_tables_free)>;
using SpacetimeHandle = std::unique_ptr<bk_spacetime, decltype(&bk_spacetime_free)>;

// Calls a function that ends with `error` and `error_size`. It throws an error, and prints a
// warning.
void report_status(int status, const char* sentence);
template <class Function, class... Arguments>
void with_sentence(Function function, Arguments... arguments) {
  std::array<char, 16384> sentence{};
  const int status = function(arguments..., sentence.data(), sentence.size());
  report_status(status, sentence.data());
}

// Null for the built-in tables.
TablesHandle open_tables(const HoleOptions& hole);
TableSet table_set(const HoleOptions& hole);

// Warnings go to standard error.
SpacetimeHandle open_spacetime(const bk_tables* tables, const HoleOptions& hole, double spin);

double single_spin(const HoleOptions& hole);

// With a mass such as 10Msun the library works with M = 1, and results are also given in physical
// units.
std::optional<double> solar_masses(const HoleOptions& hole);
double geometric_mass(const HoleOptions& hole);

// In the unit of the mass, from a number or from a length with a unit. Zero if the text is empty.
double length_in(const HoleOptions& hole, const std::string& text, const std::string& option);
double inclination_in(const DiskOptions& disk);

// From --zeta, or from --length.
std::vector<double> zetas_of(const bk_tables* tables, const HoleOptions& hole);

// The names that each take a coupling.
std::vector<std::string> coupled_names(const HoleOptions& hole);

// For lengths in the hole's --convention. `text` has one for each theory, with its unit.
double zeta_from_length(const bk_tables* tables, const HoleOptions& hole, const std::string& name,
                        double length, double mass);
std::vector<double> zetas_from_lengths(const bk_tables* tables, const HoleOptions& hole,
                                       const std::string& text, double mass_km);

// Throws on an error status, and prints each kind of warning once. `what` names what was asked for.
void require_ok(int status, const std::string& what);

}  // namespace beyondkerr
