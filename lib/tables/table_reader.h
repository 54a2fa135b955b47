#pragma once

#include <string>

#include "lib/tables/table.h"

namespace beyondkerr {

enum class ChecksumPolicy { kRequire, kIgnore };

// A table from the bytes of a JSON file. Throws an Error that names `origin` and the cause.
Table parse_table(std::string bytes, const std::string& origin,
                  ChecksumPolicy policy = ChecksumPolicy::kRequire);

}  // namespace beyondkerr
