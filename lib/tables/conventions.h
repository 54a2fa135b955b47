// Other papers' lengths for the couplings. docs/couplings.md gives each one's action.
#pragma once

#include <string>
#include <string_view>

namespace beyondkerr {

// Null past the last.
const char* convention_name(std::size_t index);

// Our length over theirs. Throws if the convention is unknown, or is not one of that theory.
double length_factor(const std::string& theory, std::string_view convention);

}  // namespace beyondkerr
