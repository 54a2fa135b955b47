// A unit charge's scalar radiation on every Kerr orbit. docs/table-format.md describes the file.
#pragma once

#include "lib/tables/table.h"

namespace beyondkerr {

constexpr const char* kFluxFormatName = "beyondkerr-scalar-fluxes";
constexpr int kFluxFormatVersion = 1;
constexpr const char* kFluxFolder = "fluxes";  // beside the metric's tables

constexpr const char* kFluxSpinsKey = "spin_ranges";
constexpr const char* kFluxTermsKey = "flux_terms";
constexpr int kMostFluxDegree = 64;

// The three fitted functions. docs/inspirals.md defines them.
enum FluxFunction { kTotalFlux, kTiltingFlux, kRadialFlux, kFluxFunctions };

// One Chebyshev series, for a range of spins.
struct FluxPiece {
  // The terms of these degrees in the tilt, the gap and e: each function's, for each degree in the
  // spin in turn.
  struct Term {
    int tilt, gap, e;
    Coefficients in_spin;
  };

  double from, to;
  std::vector<Term> terms;  // in the order of their degrees, none left out
};

struct FluxTable {
  std::string origin;
  double max_eccentricity = 0;
  double unit = 0;
  std::array<Coefficients, 2> arrays;  // the spins and the terms, flattened
  Storage storage;

  // The pieces overlap, and start at a = 0. Throws if they do not.
  [[nodiscard]] std::vector<FluxPiece> pieces() const;

  [[nodiscard]] std::string checksum() const;
};

}  // namespace beyondkerr
