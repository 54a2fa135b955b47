#include "offline/input/records.h"

#include <algorithm>

#include "offline/input/fields.h"

namespace beyondkerr {

bool starts_like_a_number(const std::string& field) {
  const std::size_t first = field.find_first_not_of("+-.");
  return to_number(field) || (first < 3 && field[first] >= '0' && field[first] <= '9');
}

bool starts_with_failed_cell(std::string_view line) {
  const std::size_t end = std::min(line.find_first_of(",;\t "), line.size());
  const std::string_view cell = line.substr(0, end);
  if (cell.size() < 3 || cell[0] != '#' ||
      cell.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ#/0!?") != std::string_view::npos) {
    return false;
  }
  const std::size_t next = line.find_first_not_of(",;\t ", end);
  if (cell == "#N/A" || next == std::string_view::npos) return cell == "#N/A";
  const bool is_prose = line[end] == ' ' && cell.back() != '!' && cell.back() != '?';
  return !is_prose && (line[next] == '#' || starts_like_a_number(std::string(line.substr(next))));
}

std::size_t comment_in(std::string_view line) {
  bool in_quotes = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] == '"') in_quotes = !in_quotes && line.find('"', at + 1) != std::string_view::npos;
    const bool is_percentage = at > 0 && line[at - 1] >= '0' && line[at - 1] <= '9';
    const bool starts = line[at] == '#' || line[at] == '!' || (line[at] == '%' && !is_percentage) ||
                        line.substr(at, 2) == "//";
    if (starts && !in_quotes) return at;
  }
  return std::string_view::npos;
}

bool ends_in_quotes(std::string_view line, char delimiter) {
  return line.find('"') != std::string_view::npos &&
         split_fields(std::string(line) + delimiter + 'x', delimiter).back() != "x";
}

}  // namespace beyondkerr
