// What the words in a file say about its columns and rows.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace beyondkerr {

using Fields = std::vector<std::string>;

enum class Column { kOther, kRadius, kRadians, kDegrees, kCosine, kLow, kHigh, kPhotons };

// What a file's rows hold.
struct RowKind {
  std::vector<Column> usual;  // without a header
  const char *noun, *contents, *header_rule;
  Column (*column_named)(const std::string& field);
  bool trusts_order;  // a column of an unknown name is the usual one of its place
};
extern const RowKind kPoints, kBins;

// Which of a row's values a column gives.
inline std::size_t slot_of(Column column) {
  return column == Column::kPhotons                            ? 2
         : column == Column::kRadius || column == Column::kLow ? 0
                                                               : 1;
}

// Such as "n/a".
bool marks_a_gap(const std::string& field);

// In "theta (deg)" split at spaces, the unit belongs to the name before it.
Fields with_units_joined(const Fields& fields);

// Whether a row's label is such as "Total", which a spreadsheet puts below its data.
bool is_summary(std::string_view label);

}  // namespace beyondkerr
