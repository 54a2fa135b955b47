#pragma once

#include <string>
#include <vector>

#include "lib/tables/table.h"
#include "offline/fit/plan.h"
#include "offline/support/json_file.h"

namespace beyondkerr {

// A table against a direct solve, at a spin that was not fitted.
struct SpinCheck {
  double spin;
  double error;     // in either form, or in the scalar, relative to its scale
  double residual;  // the paper's norm
  double multipole_error;
};

// The keys that every table of the metric starts with.
Json heading_of(const Table& table, const char* format, int version);

// The JSON text of a table, with how it was made and how good it is.
std::string table_text(const Table& table, const Plan& plan, double precision,
                       const std::vector<SpinCheck>& checks);

}  // namespace beyondkerr
