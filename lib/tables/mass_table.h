// One sector for every spin and every mass of its scalar. docs/table-format.md describes the file.
//
// Each coefficient is a short sum of patterns, which all coefficients share. A pattern is a double
// Chebyshev series in log(delta) and log(mass), so fixing the mass touches only the patterns.
#pragma once

#include "lib/tables/table.h"

namespace beyondkerr {

constexpr const char* kMassFormatName = "beyondkerr-mass-table";
constexpr int kMassFormatVersion = 1;
constexpr const char* kMassFolder = "scalar_mass";  // beside the massless tables
constexpr int kMostMassTerms = 64;

// The patterns as [pattern][m][k], and the unit of each.
enum MassArray { kPatterns, kPatternUnits, kMassArrays };
constexpr std::array<const char*, kMassArrays> kMassKeys = {"patterns", "pattern_units"};

struct MassTable : Table {
  // Observables take derivatives, so the file's term (n, j) has a unit that is finer by this.
  static double fineness(int n, int j) { return 1 + 0.25 * n * n + j * j; }

  // Takes ownership of the file's arrays: the functions, and then those above. It throws.
  void adopt(std::vector<std::vector<double>> own_functions,
             std::vector<std::vector<double>> own_arrays);

  // Throws if the mass is outside the table.
  [[nodiscard]] Table at(double mass) const;

  [[nodiscard]] std::string checksum() const;

  double least_mass = 0, most_mass = 0;  // times M
  std::string also_in;  // other sectors that its scalar enters, and whose tables lack the mass
  std::array<Coefficients, kMassArrays> arrays;
};

}  // namespace beyondkerr
