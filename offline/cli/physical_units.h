// Results in hertz, kilometres and microarcseconds, beside those for M = 1.
#pragma once

#include <numbers>

#include "offline/cli/hole.h"
#include "offline/input/units.h"

namespace beyondkerr {

using Row = std::vector<Report::Cell>;

// For a mass in solar masses, and perhaps a distance in kilometres.
struct PhysicalUnits {
  // The name and the size of the unit for a column or an observable. Empty if it has none.
  [[nodiscard]] std::pair<std::string, double> of(const std::string& name) const {
    constexpr double kMicroarcseconds = 648000e6 / std::numbers::pi;
    const auto has = [&](const char* part) { return name.find(part) != std::string::npos; };
    const double seconds = suns * kSunSeconds;
    const double kilometres = suns * kSunKilometres;
    if (has("omega") || has("radial_") || has("vertical_"))
      return {"hz", 1 / (2 * std::numbers::pi * seconds)};
    if (has("surface_gravity") || has("lyapunov") || has("e_rate") || has("x_rate"))
      return {"per_s", 1 / seconds};
    if (has("time_")) return {"s", seconds};
    if (has("chirp_")) return {"hz_per_s", 1 / (2 * std::numbers::pi * seconds * seconds)};
    if (has("area")) return {"km2", kilometres * kilometres};
    const bool is_on_sky = has("impact_parameter") || name == "alpha" || name == "beta" ||
                           (is_shadow && (name == "kerr" || name == "shift"));
    if (is_on_sky && distance) return {"uas", kMicroarcseconds * kilometres / *distance};
    if (is_on_sky || name == "p" || name == "separatrix" || name == "kerr" || name == "shift")
      return {"km", kilometres};
    return {"", 1};
  }

  // Adds a column beside the others for each that has a unit.
  void extend(std::vector<std::string>& columns, std::vector<Row>& rows) const {
    if (columns[0] == "name") {
      const std::size_t count = columns.size();
      for (std::size_t k = 1; k < count; ++k) columns.push_back("physical_" + columns[k]);
      columns.emplace_back("unit");
      for (Row& row : rows) {
        const auto [unit, size] = of(std::get<std::string>(row[0]));
        for (std::size_t k = 1; k < count; ++k) row.emplace_back(size * std::get<double>(row[k]));
        row.emplace_back(unit.empty() ? "M=1" : unit);
      }
      return;
    }
    for (std::size_t k = 0, count = columns.size(); k < count; ++k) {
      const auto [unit, size] = of(columns[k]);
      if (unit.empty()) continue;
      columns.push_back(columns[k] + '_' + unit);
      for (Row& row : rows) row.emplace_back(size * std::get<double>(row[k]));
    }
  }

  double suns;
  std::optional<double> distance;
  bool is_shadow;
};

inline std::optional<PhysicalUnits> units_for(const HoleOptions& hole,
                                              const ObservablesOptions& options) {
  const std::optional<double> suns = solar_masses(hole);
  const std::optional<double> distance = with_unit(options.distance, Dimension::kLength);
  if (!options.distance.empty() && !(suns && distance > 0)) {
    throw Error(Status::kBadArgument,
                "--distance must be a length such as 8.2kpc, and needs a --mass such as 4e6Msun");
  }
  if (!suns) return std::nullopt;
  return PhysicalUnits{*suns, distance, !options.shadow_inclination.empty()};
}

}  // namespace beyondkerr
