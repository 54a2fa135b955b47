// The campaign of the metric: solving many spins, and turning them into tables.
#pragma once

#include "offline/fit/plan.h"
#include "offline/solver/solution.h"

namespace beyondkerr {

// What one file of solutions is for.
struct SpinAndMass {
  double spin, scalar_mass = 0;
};

std::vector<Task> tasks_at(const std::vector<SpinAndMass>& places);

// As `solve_spins`, below.
void solve_places(const std::vector<SpinAndMass>& places,
                  const std::vector<const Theory*>& theories, double tolerance, const Run& run);

// Their solutions, in order. Throws an Error that names those which the folders lack.
std::vector<Solution> gather_solutions(const Folders& folders, const CampaignKind& kind,
                                       const Plan& plan, const std::vector<SpinAndMass>& places,
                                       int jobs);

// Writes one file for each of the shard's spins. What the folder already holds is kept, and only
// sectors that are missing there, or are solved less finely, are solved.
void solve_spins(const std::vector<double>& spins, const std::vector<const Theory*>& theories,
                 double tolerance, const Run& run);

// The same for the spins of a plan, which is saved in the folder.
void solve_plan(Plan plan, const Run& run);

struct FitOptions {
  // The paper's residual norm takes two derivatives, so it feels digits that no value does. The
  // sectors with a scalar, for which the paper quotes it, keep more.
  double precision = 3e-19;
  double scalar_precision = 5e-20;
  double max_error = 1e-11;  // at the check spins; a table that misses it is not written
};

// Gathers a plan's solutions from the folders, and writes a table for each of its sectors.
void fit_plan(const Folders& folders, const FitOptions& options, const std::filesystem::path& out,
              int jobs);

}  // namespace beyondkerr
