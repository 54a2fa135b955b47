// Fields and numbers in a line of text, as people and their programs write them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace beyondkerr {

std::string_view trimmed(std::string_view text);

// Split at semicolons, or else tabs, or else commas, or else spaces. Quotes protect a field, and
// are removed. Empty fields are kept, except between spaces.
std::vector<std::string> split_fields(std::string_view line);

// With a decimal point; also with a leading plus, a typographic minus, or Fortran's 1.0D-3.
std::optional<double> to_number(std::string_view text);

}  // namespace beyondkerr
