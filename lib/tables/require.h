#pragma once

#include "lib/error.h"

namespace beyondkerr {

// Refuses the table that is being read, unless `condition` holds.
inline void require(bool condition, std::string_view cause) {
  if (!condition) throw Error(Status::kBadTable, std::string(cause));
}

}  // namespace beyondkerr
