// The long runs: solving many spins, and turning them into tables. Both can be killed at any time.
#pragma once

#include <filesystem>
#include <ostream>
#include <vector>

#include "offline/fit/plan.h"
#include "offline/geometry/theory.h"

namespace beyondkerr {

struct Shard {
  int index = 1;  // from 1
  int count = 1;

  [[nodiscard]] bool takes(std::size_t position) const {
    return static_cast<int>(position % count) + 1 == index;
  }
};

// Writes one file for each of the shard's spins. What the folder already holds is kept, and only
// sectors that are missing there, or are solved less finely, are solved.
void solve_spins(const std::vector<double>& spins, const std::vector<const Theory*>& theories,
                 double tolerance, Shard shard, const std::filesystem::path& folder, int jobs,
                 std::ostream& log);

// The same for the spins of a plan, which is saved in the folder.
void solve_plan(Plan plan, Shard shard, const std::filesystem::path& folder, int jobs,
                std::ostream& log);

struct FitOptions {
  // The paper's residual norm takes two derivatives, so it feels digits that no value does. The
  // sectors with a scalar, for which the paper quotes it, keep more.
  double precision = 3e-19;
  double scalar_precision = 5e-20;
  double max_error = 1e-11;  // at the check spins; a table that misses it is not written
};

// Gathers a plan's solutions from the folders, and writes a table for each of its sectors.
void fit_plan(const std::vector<std::filesystem::path>& folders, const FitOptions& options,
              const std::filesystem::path& out, int jobs, std::ostream& log);

}  // namespace beyondkerr
