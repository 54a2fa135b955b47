// One mode's results on pieces of atanh(a), and the file that keeps them between runs.
#pragma once

#include <filesystem>

#include "lib/tables/mode_table.h"
#include "offline/perturbations/complex.h"

namespace beyondkerr::ringdown {

struct Piece {
  // Chebyshev-Lobatto nodes to fit, and then one between two of them, to check the fit.
  static constexpr int kNodes = 25;
  [[nodiscard]] double rapidity(int node) const;

  double from, to;
  bool operator<(const Piece& other) const {
    return std::pair(from, to) < std::pair(other.from, other.to);
  }
};

struct Samples {
  double fingerprint = 0;                                 // of the theory
  std::vector<std::array<Complex, kModeEntries>> values;  // at each node
};

// By piece, and then by sector or "kerr".
using ModeSamples = std::map<Piece, std::map<std::string, Samples>>;

std::filesystem::path samples_path(const std::filesystem::path& folder, ModeLabel label);
void write_samples(const std::filesystem::path& path, ModeLabel label, const ModeSamples& samples);

// Throws unless the file is whole, and of that mode.
ModeSamples read_samples(const std::filesystem::path& path, ModeLabel label);

}  // namespace beyondkerr::ringdown
