// One JSON file for each spin, as docs/table-format.md describes it.
#pragma once

#include <filesystem>

#include "offline/solver/solution.h"

namespace beyondkerr {

std::filesystem::path solution_path(const std::filesystem::path& folder, double spin,
                                    double scalar_mass = 0);

void write_solution(const std::filesystem::path& path, const Solution& solution);

// Throws unless the file is whole.
Solution read_solution(const std::filesystem::path& path);

}  // namespace beyondkerr
