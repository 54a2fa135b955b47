#include "lib/tables/table_reader.h"

#include <algorithm>
#include <cmath>

#include "lib/tables/json_fields.h"
#include "lib/tables/names.h"
#include "lib/tables/require.h"
#include "lib/tables/text_file.h"

namespace beyondkerr {
namespace {

template <class T>
T field(const JsonFields& fields, const std::string& key) {
  const auto found = fields.values.find(key);
  require(found != fields.values.end(), "the key " + in_quotes(key) + " is missing");
  require(std::holds_alternative<T>(found->second),
          in_quotes(key) + (std::is_same_v<T, double> ? " must be a number" : " must be a string"));
  return std::get<T>(found->second);
}

// Descriptions are shown to users, so they are kept on one line.
std::string description(const JsonFields& fields, const std::string& key) {
  if (!fields.values.contains(key)) return {};
  return without_controls(field<std::string>(fields, key), ' ');
}

void check_version(const JsonFields& fields, int current) {
  const double version = field<double>(fields, "format_version");
  require(version <= current, "its format version " + to_text(version) +
                                  " is newer than this library's, " + std::to_string(current) +
                                  "; upgrade BeyondKerr");
  require(version == current, "there is no format version " + to_text(version));
}

// Each is empty if the file lacks it.
std::vector<std::vector<double>> take_arrays(JsonFields& fields,
                                             std::span<const char* const> keys) {
  std::vector<std::vector<double>> arrays;
  for (const char* key : keys) {
    if (fields.faults.contains(key)) throw Error(Status::kBadTable, fields.faults[key]);
    arrays.push_back(std::move(fields.arrays[key]));
  }
  return arrays;
}

std::string checked(const std::string& name) {
  require(is_sector_name(name), "the name " + in_quotes(name) + " must be " + kSectorNameRule);
  return name;
}

void check_sum(const JsonFields& fields, const std::string& key, const std::string& expected,
               ChecksumPolicy policy) {
  require(
      policy == ChecksumPolicy::kIgnore || normalised_name(description(fields, key)) == expected,
      "its " + key +
          " is missing or does not match its values and sizes, so it is damaged or was edited. "
          "If the change is yours, run: beyondkerr checksum --write FILE");
}

void read_names(const JsonFields& fields, Table& table) {
  table.sector = checked(field<std::string>(fields, "sector"));
  table.lagrangian = description(fields, "lagrangian");
  table.coupling = description(fields, "coupling");
  table.citation = description(fields, "citation");
  const std::string prefix = "sums.";
  for (const auto& entry : fields.values) {
    if (!entry.first.starts_with(prefix)) continue;
    std::vector<std::string> members = split_theory_names(field<std::string>(fields, entry.first));
    std::sort(members.begin(), members.end());
    std::string& list = table.sums[checked(entry.first.substr(prefix.size()))];
    for (const std::string& member : members) list += (list.empty() ? "" : ",") + checked(member);
  }
}

void read_numbers(const JsonFields& fields, const std::vector<std::vector<double>>& functions,
                  Table& table) {
  const auto parity = field<std::string>(fields, "parity");
  require(parity == "even" || parity == "odd",
          "parity " + in_quotes(parity) + R"( must be "even" or "odd")");
  table.parity = parity == "odd" ? Parity::kOdd : Parity::kEven;

  table.max_spin = field<double>(fields, "max_spin");
  require(table.max_spin > 0 && table.max_spin < 1,
          "max_spin " + to_text(table.max_spin) + " must lie between 0 and 1");
  table.log_delta_min = field<double>(fields, "log_delta_min");
  const double needed = std::log1p(-table.max_spin) + std::log1p(table.max_spin);
  require(table.log_delta_min < 0 && table.log_delta_min <= needed * (1 - 1e-12),
          "log_delta_min " + to_text(table.log_delta_min) + " is inconsistent with max_spin " +
              to_text(table.max_spin));
  table.unit = field<double>(fields, "unit");
  require(table.unit > 0, "unit " + to_text(table.unit) + " must be positive");
  table.accuracy = field<double>(fields, "accuracy.error");
  require(table.accuracy >= 0, "accuracy.error must not be negative");

  for (int i = kH1; i <= kMassShift; ++i) {
    require(!functions[i].empty(), "the key " + in_quotes(kFunctionKeys[i]) + " is missing");
  }
  require(functions[kScalar].empty() != fields.values.contains("scalar_field"),
          R"("scalar" and "scalar_field" must be given together)");
  if (!functions[kScalar].empty()) {
    const double index = field<double>(fields, "scalar_field");
    require(index == 0 || index == 1, "scalar_field " + to_text(index) + " must be 0 or 1");
    table.scalar_field = static_cast<int>(index);
  }
  require(table.parity == Parity::kEven || functions[kMassShift].size() == 3,
          "mass_shift must be empty in an odd sector");
}

Table read_table(JsonFields& fields) {
  std::vector<std::vector<double>> functions = take_arrays(fields, kFunctionKeys);
  Table table;
  read_names(fields, table);
  read_numbers(fields, functions, table);
  table.adopt(std::move(functions));

  table.multipoles = take_arrays(fields, std::array{kMultipoleKey})[0];
  require(table.multipoles.empty() || table.multipoles[1] == kMultipoles,
          "multipoles must hold three lists, for l = 2, 3, 4");
  return table;
}

MassTable read_mass_table(JsonFields& fields) {
  std::vector<std::vector<double>> functions = take_arrays(fields, kFunctionKeys);
  MassTable table;
  read_names(fields, table);
  read_numbers(fields, functions, table);
  table.least_mass = field<double>(fields, "least_mass");
  table.most_mass = field<double>(fields, "most_mass");
  table.also_in = description(fields, "also_in");
  require(table.scalar_field != kNoScalar && table.least_mass > 0 &&
              table.most_mass >= table.least_mass,
          "it must have a scalar, and 0 < least_mass <= most_mass");
  table.adopt(std::move(functions), take_arrays(fields, kMassKeys));
  return table;
}

ModeTable read_mode_table(JsonFields& fields) {
  ModeTable table = {"", field<std::string>(fields, "sector"), {}, {}, {}};
  if (table.sector != "kerr") checked(table.sector);
  table.adopt(take_arrays(fields, kModeKeys));
  require(!table.modes.empty(), R"(the key "modes" is missing or empty)");
  return table;
}

FluxTable read_flux_table(JsonFields& fields) {
  FluxTable table = {
      "", field<double>(fields, "max_eccentricity"), field<double>(fields, "unit"), {}, {}};
  require(table.max_eccentricity > 0 && table.max_eccentricity < 1 && table.unit > 0,
          "max_eccentricity must lie between 0 and 1, and unit must be positive");
  own_arrays(take_arrays(fields, std::array{kFluxSpinsKey, kFluxTermsKey}), table.arrays,
             table.storage);
  static_cast<void>(table.pieces());  // for its errors
  return table;
}

PowerTable read_power_table(JsonFields& fields) {
  PowerTable table = {
      "", field<std::string>(fields, "sector"), field<double>(fields, "max_spin"), {}, {}};
  if (table.sector != "kerr") checked(table.sector);
  own_arrays(take_arrays(fields, kPowerKeys), table.arrays, table.storage);
  table.validate();
  return table;
}

FamilyTable read_family_table(JsonFields& fields) {
  FamilyTable table;
  table.name = checked(field<std::string>(fields, "family"));
  table.function = description(fields, "function");
  table.potential = description(fields, "potential");
  table.citation = description(fields, "citation");
  table.first_order = description(fields, "first_order");
  table.max_spin = field<double>(fields, "max_spin");
  table.accuracy = field<double>(fields, "accuracy.error");
  if (fields.values.contains("kerr_from")) table.kerr_from = field<double>(fields, "kerr_from");
  if (fields.values.contains("kerr_to")) table.kerr_to = field<double>(fields, "kerr_to");
  require(table.max_spin >= 0 && table.max_spin < 1 && table.accuracy >= 0 &&
              table.kerr_from <= 0 && table.kerr_to >= 0,
          "max_spin must be from 0 to below 1, kerr_from not positive, and kerr_to and the error "
          "not negative");
  own_arrays(take_arrays(fields, kFamilyKeys), table.arrays, table.storage);
  static_cast<void>(table.tiles());  // for its errors
  const Coefficients reach = first_list(table.arrays[kReach]);
  require(table.first_order.empty() ||
              (reach.size() > 1 && *std::min_element(reach.begin(), reach.end()) > 0),
          R"("first_order" needs a "reach" of positive numbers)");
  return table;
}

}  // namespace

std::string TableFiles::parse(std::string bytes, const std::string& origin, ChecksumPolicy policy) {
  try {
    JsonFields fields = read_json_fields(to_utf8(std::move(bytes)));
    const std::string format = description(fields, "format");
    const auto add = [&](auto& tables, int version, auto read) {
      check_version(fields, version);
      auto& table = tables.emplace_back(read(fields));
      table.origin = origin;
      std::string checksum = table.checksum();
      check_sum(fields, "checksum", checksum, policy);
      return checksum;
    };
    if (format == kModeFormatName) return add(modes, kModeFormatVersion, read_mode_table);
    if (format == kFluxFormatName) return add(fluxes, kFluxFormatVersion, read_flux_table);
    if (format == kPowerFormatName) return add(powers, kPowerFormatVersion, read_power_table);
    if (format == kFamilyFormatName) return add(families, kFamilyFormatVersion, read_family_table);
    if (format == kMassFormatName) return add(masses, kMassFormatVersion, read_mass_table);
    require(format == kTableFormatName,
            R"(it is not a table: its "format" is not "beyondkerr-table")");
    std::string checksum = add(metrics, kTableFormatVersion, read_table);
    if (const Table& table = metrics.back(); !table.multipoles.empty())
      check_sum(fields, "multipole_checksum", table.multipole_checksum(), policy);
    return checksum;
  } catch (const Error& error) {
    throw Error(Status::kBadTable, "table " + quoted_path(origin) + ": " + error.what());
  }
}

Table parse_table(std::string bytes, const std::string& origin, ChecksumPolicy policy) {
  TableFiles files;
  files.parse(std::move(bytes), origin, policy);
  require(!files.metrics.empty(), "table " + quoted_path(origin) + " holds no metric");
  return std::move(files.metrics[0]);
}

}  // namespace beyondkerr
