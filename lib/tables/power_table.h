// The power that a circular equatorial orbit loses: Kerr's, or one sector's shift of it.
// docs/table-format.md describes the file.
#pragma once

#include "lib/tables/table.h"

namespace beyondkerr {

constexpr const char* kPowerFormatName = "beyondkerr-circular-power";
constexpr int kPowerFormatVersion = 1;
constexpr const char* kPowerFolder = "power";  // beside the metric's tables
constexpr int kMostPowerTerms = 64;

// Each array has, for each degree in the orbit's variable, a list over the degree in the spin's.
// Kerr's table has the power and a unit charge's. A sector's has the shift, and the one list of its
// term in v^5 unless the hole has a scalar charge.
enum PowerArray { kKerrPower, kChargePower, kPowerShift, kHeating, kPowerArrays };
constexpr std::array<const char*, kPowerArrays> kPowerKeys = {"kerr_power", "charge_power",
                                                              "power_shift", "heating"};

struct PowerTable {
  std::string origin;
  std::string sector;  // or "kerr"
  double max_spin = 0;
  std::array<Coefficients, kPowerArrays> arrays;
  Storage storage;

  [[nodiscard]] bool has(PowerArray array) const { return arrays[array].size() > 2; }
  [[nodiscard]] bool covers(double spin) const { return std::abs(spin) <= kLimitSlack * max_spin; }

  // Throws if the sizes do not fit together.
  void validate() const;

  [[nodiscard]] std::string checksum() const;
};

}  // namespace beyondkerr
