// One sector's coefficients for every spin. docs/table-format.md describes the file.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "lib/math/polynomials.h"
#include "lib/tables/parity.h"

namespace beyondkerr {

constexpr int kTableFormatVersion = 1;
constexpr const char* kTableFormatName = "beyondkerr-table";

// Limits on a table's orders, each over ten times what the shipped ones need.
constexpr int kMostRadialTerms = 2048;
constexpr int kMostPolarTerms = 512;
constexpr int kMostSpinTerms = 512;

// A table's limit in single precision may be above the limit itself, and is still within the table.
constexpr double kLimitSlack = 1 + 6e-8;

// A ragged array [n][j][m], flattened with each list's length in front of it. Entry (n, j, m)
// multiplies T_n(z) P_l(chi) T_m(t), where l = 2j + parity and t is linear in log(delta).
using Coefficients = std::span<const double>;

// Calls visit(n, j, the list over m) for each list of the first rows.
template <class Visit>
void for_each_mode(Coefficients coefficients, Visit visit, int most_rows = kMostRadialTerms) {
  std::size_t at = 0;
  const auto length = [&] { return static_cast<int>(coefficients[at++]); };
  for (int n = 0, rows = std::min(length(), most_rows); n < rows; ++n) {
    for (int j = 0, columns = length(); j < columns; ++j) {
      const int terms = length();
      visit(n, j, coefficients.subspan(at, terms));
      at += terms;
    }
  }
}

// The first list over m, or an empty one.
inline Coefficients first_list(Coefficients array) {
  return array.size() < 3 ? Coefficients() : array.subspan(3, static_cast<std::size_t>(array[2]));
}

// What keeps a table's numbers alive. It is null for those that are built in.
using Storage = std::shared_ptr<const void>;

// Points `views` at the arrays, and adds those to the storage.
void keep(std::vector<std::vector<double>> arrays, std::span<Coefficients> views, Storage& storage);

// The same for flattened arrays. An absent one has no rows.
void own_arrays(std::vector<std::vector<double>> flattened, std::span<Coefficients> views,
                Storage& storage);

// A table's functions. The mass shift depends on the spin alone, so it has only n = j = 0.
enum Function { kH1, kH2, kH3, kH4, kMassShift, kScalar, kFunctionCount };
constexpr std::array<const char*, kFunctionCount> kFunctionKeys = {"H1", "H2",         "H3",
                                                                   "H4", "mass_shift", "scalar"};
constexpr const char* kMultipoleKey = "multipoles";
constexpr int kFirstMultipole = 2;  // the mass and the spin are as given
constexpr int kMultipoles = 3;
constexpr int kNoScalar = -1;
constexpr int kScalarFields = 2;

// How many rows and columns of a table's functions matter at a spin.
struct Extent {
  int rows = 0, columns = 0;
};

struct FamilyTable;
struct PowerTable;

struct Table {
  std::string origin;  // where it was read from, for messages
  std::string sector, lagrangian, coupling, citation;
  std::map<std::string, std::string> sums;  // for example axidilaton -> "dcs,sgb"
  Parity parity = Parity::kEven;
  int scalar_field = kNoScalar;  // field 0 is even, and field 1 odd
  double max_spin = 0;
  double log_delta_min = 0;  // the fit reaches a little past max_spin, for the uniform form
  double unit = 0;           // of the coefficients
  double accuracy = 0;       // as measured by `fit`, relative to the sector's scale
  std::array<Coefficients, kFunctionCount> functions;
  Storage storage;

  // One row, with a list over m for each moment Z_l = M_l + i S_l. It sums, with a unit of 1, to
  // the change in Z_l over Kerr's Z_l, or over i Z_l in an odd sector. Release 1.0 wrote none.
  std::vector<double> multipoles;
  [[nodiscard]] std::string multipole_checksum() const;

  // A TableSet adds this, if it has a table of the sector's power.
  std::shared_ptr<const PowerTable> power;

  // A list over m that sums, with a unit of 1, to the profile's coefficient of
  // (a chi)^parity x^(1 + parity) at infinity, where x = r_+ / r. `adopt` sets it.
  Coefficients scalar_moment;

  // The family whose first order this is, if the set has it. Its holes end at this zeta, and so
  // does any trust in these. For a faster spin than it has, that is the last.
  std::shared_ptr<const FamilyTable> exact;
  [[nodiscard]] double largest_zeta(double spin) const;

  // MassTable::at sets these. A list then runs over a few patterns in place of m, and each pattern
  // is itself kPatternTerms numbers over m.
  static constexpr int kPatternTerms = 32;
  double scalar_mass = 0;
  std::shared_ptr<const std::vector<double>> patterns;

  // How rough its series are, relative to their size. Patterns are smoother than they are accurate.
  [[nodiscard]] double noise() const { return patterns ? 2e-12 : accuracy; }

  [[nodiscard]] Parity parity_of(Function function) const {
    return function == kScalar ? static_cast<Parity>(scalar_field == 1) : parity;
  }

  // A coefficient summed to less than this many units (over sqrt(delta)) is only the rounding of
  // its terms, and is taken as zero. `adopt` sets it.
  double rounding = 0;

  int spin_terms = 2;  // the longest list over m. `adopt` sets it.

  // Most of a table matters only near extremality. These are the extents of H1...H4 and of the
  // scalar that suffice for each equal step of t, from a = 0 up, as `adopt` measures them.
  static constexpr int kSpinSteps = 32;
  std::array<std::array<Extent, 2>, kSpinSteps> extents{};
  [[nodiscard]] Extent extent(Function function, double spin) const;

  // Where each row of a function starts, for the sums that skip most of each. `adopt` sets them.
  std::array<Coefficients, kFunctionCount> row_starts;

  // The uniform form's max_deformation per unit zeta about a background of this spin, to about 1%.
  // It is read from equal steps of the rapidity, which `adopt` measures.
  [[nodiscard]] double deformation(double spin) const;
  Coefficients deformations;

  // The highest spin of the fit.
  [[nodiscard]] double reach() const { return std::sqrt(-std::expm1(log_delta_min)); }

  // Takes ownership of flattened arrays. The numbers above must be set first.
  void adopt(std::vector<std::vector<double>> flattened);

  // The part of that which holds for lists over patterns too.
  void index_rows();

  // Of every number that the metric depends on.
  [[nodiscard]] std::string checksum() const;
};

// The factors unit * T_m(t) / sqrt(delta) that turn a list over m into one coefficient.
template <class T>
std::vector<T> spin_weights(const Table& table, const T& log_delta, const T& root_delta,
                            int terms = kMostSpinTerms) {
  const T t = 1.0 - 2.0 * log_delta / table.log_delta_min;
  std::vector<T> weights = {table.unit / root_delta, t * table.unit / root_delta};
  weights.resize(table.patterns ? Table::kPatternTerms : terms);
  for (std::size_t m = 2; m < weights.size(); ++m)
    weights[m] = 2.0 * t * weights[m - 1] - weights[m - 2];
  if (!table.patterns) return weights;
  std::vector<T> mixed(terms, T(0.0));
  for (std::size_t p = 0; p < std::min(mixed.size(), table.patterns->size() / weights.size());
       ++p) {
    const auto pattern = std::span(*table.patterns).subspan(p * weights.size(), weights.size());
    if constexpr (std::is_same_v<T, double>) {
      mixed[p] = weighted_sum(pattern, weights);
    } else {
      for (std::size_t m = 0; m < weights.size(); ++m)
        mixed[p] = mixed[p] + pattern[m] * weights[m];
    }
  }
  return mixed;
}

}  // namespace beyondkerr
