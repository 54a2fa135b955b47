#include "offline/power/power_plan.h"

#include <numbers>

#include "lib/inspirals/power_series.h"

namespace beyondkerr::power {
namespace {

// Further out, a shift's series would magnify the rounding of its known terms.
constexpr double kFarthest = -0.95;

double chebyshev_node(double index, int count) {
  return std::cos(std::numbers::pi * (index + 0.5) / count);
}

// Rounded, so that every machine's libm gives the same orbits.
double rounded_place(double x) { return std::round(1e10 * x) / 1e10; }

PowerRow row_of(bool is_kerr, bool is_check, int number, double spin,
                const std::vector<double>& places) {
  PowerRow row = {std::string(is_kerr ? "kerr_" : "shifts_") + (is_check ? "check_" : "") +
                      std::to_string(number),
                  is_kerr,
                  is_check,
                  rounded_place(spin),
                  {}};
  if (!is_kerr) row.speeds.assign(PowerRow::kSlowSpeeds.begin(), PowerRow::kSlowSpeeds.end());
  for (const double place : places)
    row.speeds.push_back(rounded_place(OrbitVariable(row.spin).v_at(place)));
  return row;
}

}  // namespace

std::vector<PowerRow> PowerPlan::rows() const {
  std::vector<PowerRow> all;
  for (const bool is_kerr : {false, true}) {
    const int spin_count = is_kerr ? spins + spins / 2 : spins;
    const int orbit_count = is_kerr ? orbits + orbits / 2 : orbits;
    const auto spin_at = [&](double index) {
      return spin_at_variable(chebyshev_node(index, spin_count), max_spin);
    };
    const auto place_at = [&](double index) {
      return std::lerp(kFarthest, 1, 0.5 + 0.5 * chebyshev_node(index, orbit_count));
    };
    std::vector<double> places(orbit_count);
    for (int i = 0; i < orbit_count; ++i) places[i] = place_at(i);
    for (int i = 0; i < spin_count; ++i)
      all.push_back(row_of(is_kerr, false, i, spin_at(i), places));

    // The checks are at the edges, and half-way between nodes.
    for (int i = 0, number = 0; i < spin_count + 3; i += 3, ++number) {
      places = {0.9999, -0.975};
      for (int k = number % 3; k + 1 < orbit_count; k += 3) places.push_back(place_at(k + 0.5));
      all.push_back(row_of(is_kerr, true, number, spin_at(std::min(i, spin_count) - 0.5), places));
    }
  }
  return all;
}

void PowerPlan::validate() const {
  if (!(max_spin >= 0.01 && max_spin <= 0.99))
    throw Error(Status::kBadArgument,
                "the highest spin " + to_text(max_spin) + " must be from 0.01 to 0.99");
  if (spins < 2 || spins > 42 || orbits < 2 || orbits > 24)
    throw Error(Status::kBadArgument, "there must be 2 to 42 spins, and 2 to 24 orbits at each");
}

Json PowerPlan::to_json() const {
  return {{"sectors", sectors}, {"max_spin", max_spin}, {"spins", spins}, {"orbits", orbits}};
}

PowerPlan PowerPlan::from_json(const Json& json) {
  return {json.at("sectors").get<std::vector<std::string>>(), json.at("max_spin").get<double>(),
          count_in(json.at("spins")), count_in(json.at("orbits"))};
}

}  // namespace beyondkerr::power
