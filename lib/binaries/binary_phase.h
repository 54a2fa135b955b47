// The phase of a binary of any mass ratio, as docs/binaries.md derives it:
//   delta Psi = (b_-2 v^-2 + ... + b_4 v^4 + b_5 v^5 ln v + b_6 v^6) / (eta v^5).
// Nothing here allocates, unless it fails or is the first to use a family.
#pragma once

#include "lib/error.h"
#include "lib/inspirals/hole_moments.h"
#include "lib/tables/table_set.h"

namespace beyondkerr {

struct Binary {
  std::array<double, 2> masses, spins;
  int holes;  // 1 if the second body is a star, which has no moments
};

using BinarySeries = std::array<double, 9>;  // b_n from n = -2

// A list of theories, such as "sgb,cubic_even"; or one family.
class BinaryTheories {
 public:
  // Throws unless the list has `count` names but "kerr", each with the tables that it needs.
  BinaryTheories(const TableSet& tables, std::string_view names, std::size_t count,
                 bool takes_family = false);

  // `couplings` has each name's length to its power.
  Status series(const Binary& binary, const double* couplings, BinarySeries& terms) const;

  // The leading terms of that: b_-2, b_4 and b_5.
  Status phase(const Binary& binary, const double* couplings, std::array<double, 3>& terms) const;

  // The sums over the sectors.
  Status moments(double spin, HoleMoments& sum) const;

  // For one name, the length above which `series` warns, or a family's table ends.
  Status largest_length(const Binary& binary, double& length) const;

 private:
  struct Sector {
    const Table* table;
    const TheoryInfo* theory;
    std::size_t name;  // its place among the couplings
    int power;         // of the length
  };
  void add(const TableSet& tables, std::string_view name, std::size_t index);
  [[nodiscard]] Status check(const Binary& binary) const;
  Status of_family(const Binary& binary, double coupling, BinarySeries& terms) const;
  [[nodiscard]] std::span<const Sector> sectors() const {
    return std::span(sectors_).first(count_);
  }

  static constexpr std::size_t kMostSectors = 64;
  std::array<Sector, kMostSectors> sectors_;
  std::size_t count_ = 0;
  const FamilyTable* family_ = nullptr;
  double max_spin_ = 1;
};

}  // namespace beyondkerr
