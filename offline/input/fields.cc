#include "offline/input/fields.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "lib/math/number_text.h"

namespace beyondkerr {

char delimiter_of(std::string_view line) {
  std::string bare;
  bool in_quotes = false;
  for (const char c : line) {
    if (c == '"') in_quotes = !in_quotes;
    bare += in_quotes || c == '"' ? 'x' : c;
  }
  const auto has = [&](const char* text) { return bare.find(text) != std::string::npos; };
  if (has(";")) return ';';
  if (has(",\t") || has(", ")) return ',';
  if (trimmed(bare).find('\t') != std::string_view::npos) return '\t';
  return has(",") ? ',' : ' ';
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\f\v\x1A";
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::vector<std::string> split_fields(std::string_view line, char delimiter) {
  std::vector<std::string> fields(1);
  bool was_quoted = false;
  bool in_quotes = false;
  bool is_blank = true;  // the last field, so far
  for (const char c : line) {
    // A quote in the middle of plain text, as in 5" disk, is only text.
    if (c == '"' && (in_quotes || was_quoted || is_blank)) {
      in_quotes = !in_quotes;
      was_quoted = true;
      continue;
    }
    was_quoted = false;
    const bool ends_field = c == delimiter && !in_quotes;
    is_blank = ends_field || (is_blank && trimmed({&c, 1}).empty());
    if (ends_field)
      fields.emplace_back();
    else
      fields.back() += c;
  }
  for (std::string& field : fields) field = std::string(trimmed(field));
  if (delimiter == ' ') std::erase(fields, "");
  return fields;
}

std::optional<double> plain_number(std::string_view text) {
  double value = 0;
#if defined(BK_NO_FLOAT_TO_CHARS) || defined(_LIBCPP_VERSION)
  // The command never leaves the C locale.
  const std::string copy(text);
  char* stop = nullptr;
  errno = 0;
  value = std::strtod(copy.c_str(), &stop);
  if (copy.empty() || stop != copy.data() + copy.size() ||
      copy.find_first_of("xX \t") != std::string::npos || (errno == ERANGE && std::isinf(value)))
    return std::nullopt;
#else
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || stop != text.data() + text.size()) return std::nullopt;
#endif
  return value;
}

std::optional<double> to_number(std::string_view text) {
  constexpr std::string_view kTypographicMinus = "\xE2\x88\x92";
  std::string plain;
  for (text = trimmed(text); !text.empty(); text.remove_prefix(1)) {
    if (text.starts_with(kTypographicMinus)) {
      text.remove_prefix(kTypographicMinus.size() - 1);
      plain += '-';
    } else {
      plain += text[0] == 'D' || text[0] == 'd' ? 'e' : text[0];
    }
  }
  if (plain.starts_with('+') && !plain.starts_with("+-")) plain.erase(0, 1);
  return plain_number(plain);
}

}  // namespace beyondkerr
