// Quasinormal modes of a mixture of sectors, for M = 1, from the tables.
#pragma once

#include "lib/error.h"
#include "lib/tables/table_set.h"

namespace beyondkerr {

struct ModeOptions {
  bool resummed;
  bool is_continuous;  // the order of the two shifts; otherwise the more polar comes first
};

struct ModeFrequencies {
  std::complex<double> kerr;
  std::array<std::complex<double>, 2> shifts;
  ShiftMatrix matrix;  // whose eigenvalues they are
};

class ModeMixture {
 public:
  // Kerr's mode comes from `fallback` if `tables` lack it. Throws if the label is no mode.
  ModeMixture(const TableSet& tables, const TableSet& fallback, std::vector<Coupling> sectors,
              ModeLabel label);

  // The highest |a| in one sense of rotation. Negative if a table lacks the mode there.
  [[nodiscard]] double max_spin(bool is_negative) const;

  Status at(double spin, ModeOptions options, ModeFrequencies& result) const;

  // (l, m, n) at -a is (l, -m, n) at a. Null if the mode is not tabulated.
  [[nodiscard]] const ModeFit* fit_of(std::string_view sector, bool is_negative) const;

  // A sampler changes the zetas from one spin to the next.
  std::vector<Coupling> couplings;

 private:
  [[nodiscard]] ShiftMatrix matrix_at(double rapidity, bool is_negative) const;
  [[nodiscard]] std::complex<double> continued_root(double rapidity, bool is_negative) const;

  const TableSet &tables_, &fallback_;
  ModeLabel label_;
};

}  // namespace beyondkerr
