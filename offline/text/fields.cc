#include "offline/text/fields.h"

#include <algorithm>
#include <charconv>

namespace beyondkerr {
namespace {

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

}  // namespace

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\f\v\x1A";
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::vector<std::string> split_fields(std::string_view line) {
  const char delimiter = delimiter_of(line);
  std::vector<std::string> fields(1);
  bool in_quotes = false;
  for (const char c : line) {
    if (c == '"')
      in_quotes = !in_quotes;
    else if (c == delimiter && !in_quotes)
      fields.emplace_back();
    else
      fields.back() += c;
  }
  for (std::string& field : fields) field = std::string(trimmed(field));
  if (delimiter == ' ') std::erase(fields, "");
  return fields;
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
  double value = 0;
  const char* end = plain.data() + plain.size();
  const auto [stop, error] = std::from_chars(plain.data(), end, value);
  if (error != std::errc() || stop != end) return std::nullopt;
  return value;
}

}  // namespace beyondkerr
