// A unit charge's exact rates around one Kerr hole, from the table of scalar radiation.
#pragma once

#include "lib/inspirals/flux_scales.h"
#include "lib/inspirals/flux_variables.h"
#include "lib/tables/flux_table.h"

namespace beyondkerr {

class StrongField {
 public:
  // Throws if the spin is past the table.
  StrongField(const FluxTable& table, double spin);

  [[nodiscard]] bool covers(double e) const { return e <= kLimitSlack * max_eccentricity_; }
  [[nodiscard]] ActionRates rates(const OrbitAverages& averages) const;

 private:
  using Values = std::array<double, 4>;  // of the functions, padded to the size of a vector

  // A piece of the table, summed over the spin. Where two overlap, their weights add up to one.
  struct Part {
    Part(const FluxPiece& piece, double spin, double mirror, double scale);
    [[nodiscard]] Values at(double x, const double* of_gap, const double* of_e) const;

    struct Row {
      int tilt, gap, count;
    };
    double sign;  // (a, x) radiates as (-a, -x) does
    TiltVariable variable;
    std::vector<Row> rows;
    std::vector<Values> terms;
  };

  double max_eccentricity_;
  int gap_terms_ = 1, e_terms_ = 1;
  std::vector<Part> parts_;
};

}  // namespace beyondkerr
