// What the words in a file of points say about its columns and rows.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace beyondkerr {

using Fields = std::vector<std::string>;

enum class Column { kOther, kRadius, kRadians, kDegrees, kCosine };
Column column_named(const std::string& field);

// In "theta (deg)" split at spaces, the unit belongs to the name before it.
Fields with_units_joined(const Fields& fields);

// Whether a row's label is such as "Total", which a spreadsheet puts below its data.
bool is_summary(std::string_view label);

}  // namespace beyondkerr
