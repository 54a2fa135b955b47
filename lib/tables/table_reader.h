#pragma once

#include <string>

#include "lib/tables/family_table.h"
#include "lib/tables/flux_table.h"
#include "lib/tables/mass_table.h"
#include "lib/tables/mode_table.h"
#include "lib/tables/power_table.h"

namespace beyondkerr {

enum class ChecksumPolicy { kRequire, kIgnore };

struct TableFiles {
  // Adds a table of any kind from the bytes of a JSON file, and returns the checksum of its values.
  // Throws an Error that names `origin` and the cause.
  std::string parse(std::string bytes, const std::string& origin,
                    ChecksumPolicy policy = ChecksumPolicy::kRequire);

  std::vector<Table> metrics;
  std::vector<ModeTable> modes;
  std::vector<FluxTable> fluxes;
  std::vector<PowerTable> powers;
  std::vector<FamilyTable> families;
  std::vector<MassTable> masses;
};

// The same for a file that must hold a metric.
Table parse_table(std::string bytes, const std::string& origin,
                  ChecksumPolicy policy = ChecksumPolicy::kRequire);

}  // namespace beyondkerr
