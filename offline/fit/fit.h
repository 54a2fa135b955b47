// From solutions at many spins to a table, and back.
#pragma once

#include <vector>

#include "lib/tables/table.h"
#include "offline/fit/plan.h"
#include "offline/solver/solution.h"

namespace beyondkerr {

// Interpolates sqrt(delta) times each coefficient by Chebyshev polynomials of log(delta). That
// factor evens out the growth towards extremality, so low spins keep their digits. The results are
// rounded to whole multiples of about `precision` times the largest; what rounds to zero is cut.
Table fit_table(const Theory& theory, const Plan& plan, const std::vector<Solution>& at_fit_spins,
                double precision);

// A table with its names and its range, and no coefficients.
Table blank_table(const Theory& theory, const Plan& plan);

// One of a table's functions, at a solution's spin.
RealMatrix function_of(const Solution& solution, const Theory& theory, int function);

// Whole numbers of a unit as a ragged array, from terms[n + rows * j, m].
std::vector<double> quantised(const Matrix<double>& terms, Eigen::Index rows, double unit);

// The largest of H1...H4 outside the horizon, in each form.
struct FormErrors {
  double published, uniform;
};
FormErrors largest_values(const SectorSolution& sector, double spin);

// Puts a table's sector, and its scalar if it has one, into `solution`, at that solution's spin.
void evaluate_table(const Table& table, Solution& solution);

// The largest difference of a table's multipole ratios from a solution's, relative to the largest.
double multipole_error(const Table& table, const Solution& exact);

// The largest difference in H1...H4 outside the horizon, relative to the largest of `exact`'s.
FormErrors relative_difference(const SectorSolution& sector, const SectorSolution& exact,
                               double spin);

// The same for a scalar profile.
double relative_difference(const RealMatrix& profile, const RealMatrix& exact, Parity parity);

}  // namespace beyondkerr
