// Quasinormal modes for every spin: Kerr's frequencies, or one sector's shifts of them.
// docs/table-format.md describes the file.
#pragma once

#include <complex>

#include "lib/tables/table.h"

namespace beyondkerr {

constexpr const char* kModeFormatName = "beyondkerr-modes";
constexpr int kModeFormatVersion = 1;
constexpr const char* kModeFolder = "ringdown";  // beside the metric's tables

struct ModeLabel {
  int l, m, n;
  bool operator==(const ModeLabel&) const = default;
};

// "(2,2,0)"
std::string to_text(ModeLabel label);

// The entries of a symmetric 2 x 2 matrix over the two parities, and Kerr's frequency.
enum ModeEntry { kPolar, kAxial, kMixed, kFrequency, kModeEntries };
using ShiftMatrix = std::array<std::complex<double>, 3>;

// The file's arrays: one for each entry, and then the list of modes.
constexpr std::array<const char*, kModeEntries + 1> kModeKeys = {"polar", "axial", "mixed",
                                                                 "frequency", "modes"};

// One mode at spins a >= 0, as Chebyshev series on pieces of atanh(a).
struct ModeFit {
  struct Value {
    std::complex<double> value, slope;  // in atanh(a)
  };
  // For a rapidity, atanh(a), between the first and last edges. An absent entry is zero.
  [[nodiscard]] Value at(ModeEntry entry, double rapidity) const;

  ModeLabel label;
  double max_spin;  // the pieces reach a little further, for the resummed shifts' background
  Coefficients edges;
  std::array<std::vector<Coefficients>, kModeEntries> pieces;  // real and imaginary parts in turn
};

struct ModeTable {
  std::string origin;
  std::string sector;  // or "kerr"
  std::array<Coefficients, kModeKeys.size()> arrays;
  Storage storage;
  std::vector<ModeFit> modes;

  // Finds the modes in `arrays`. Throws if their sizes do not fit together.
  void index();
  void adopt(std::vector<std::vector<double>> flattened);

  // Null if the table lacks it.
  [[nodiscard]] const ModeFit* find(ModeLabel label) const;

  [[nodiscard]] std::string checksum() const;
};

}  // namespace beyondkerr
