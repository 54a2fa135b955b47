// Where the data of a line starts and ends: comments, quotes and failed cells.
#pragma once

#include <string>
#include <string_view>

namespace beyondkerr {

bool starts_like_a_number(const std::string& field);

// A spreadsheet's failed cell, such as #N/A or #DIV/0!, must not turn its row into a comment.
bool starts_with_failed_cell(std::string_view line);

// Where a comment starts. The % of a percentage starts none, and nor does anything in quotes.
std::size_t comment_in(std::string_view line);

// Whether a quoted field is still open at the end of the line.
bool ends_in_quotes(std::string_view line, char delimiter);

}  // namespace beyondkerr
