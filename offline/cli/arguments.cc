#include <algorithm>
#include <cmath>
#include <iostream>

#include "offline/cli/commands.h"
#include "offline/input/fields.h"
#include "offline/input/units.h"

namespace beyondkerr {
namespace {

std::vector<double> split_numbers(const std::string& text, char separator,
                                  const std::string& option) {
  std::vector<double> numbers;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(separator, start), text.size());
    const std::string field = text.substr(start, end - start);
    const std::optional<double> value = to_number(field);
    if (!value)
      throw Error(Status::kBadArgument, option + ": " + in_quotes(field) + " is not a number");
    numbers.push_back(*value);
    start = end + 1;
  }
  return numbers;
}

bool is_count(double x, double least, double most) {
  return x >= least && x <= most && x == std::round(x);
}

}  // namespace

void warn(const std::string& sentence) { std::cerr << "beyondkerr: warning: " + sentence + '\n'; }

std::vector<double> numbers_in(const std::string& text, const std::string& option) {
  if (text.empty()) return {};
  if (text.find(':') == std::string::npos) return split_numbers(text, ',', option);
  const std::vector<double> range = split_numbers(text, ':', option);
  if (range.size() != 3 || !is_count(range[2], 2, 1e6)) {
    throw Error(Status::kBadArgument,
                option + ": " + in_quotes(text) +
                    " must be FIRST:LAST:COUNT, with a count from 2 to 1000000");
  }
  std::vector<double> numbers(static_cast<std::size_t>(range[2]));
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    // Fifteen digits give 0.3, not 0.30000000000000004.
    const double exact = std::lerp(range[0], range[1], static_cast<double>(i) / (range[2] - 1));
    numbers[i] = to_number(to_text(exact, 15)).value_or(exact);
  }
  return numbers;
}

double angle_in(const std::string& text, const std::string& option, double largest) {
  if (const auto radians = with_unit(text, Dimension::kAngle)) return *radians;
  const std::optional<double> value = to_number(text);
  if (!value) {
    throw Error(Status::kBadArgument, option + ": " + in_quotes(text) +
                                          " is not a number in radians, or an angle such as 17deg");
  }
  if (std::isfinite(*value) && std::abs(*value) > 1.001 * largest) {
    warn(option + ": angles are in radians; for degrees write " + to_text(*value) + "deg");
  }
  return *value;
}

std::array<double, 3> orbit_in(const std::string& text, const std::string& option) {
  const std::vector<double> orbit = numbers_in(text, option);
  if (orbit.size() != 3)
    throw Error(Status::kBadArgument, option + ' ' + in_quotes(text) + " must be P,E,X");
  return {orbit[0], orbit[1], orbit[2]};
}

ModeLabel mode_in(const std::string& text) {
  const std::vector<double> parts = split_numbers(text, ',', "--mode");
  if (parts.size() != 3 || !is_count(parts[0], 2, 100) ||
      !is_count(parts[1], -parts[0], parts[0]) || !is_count(parts[2], 0, 100)) {
    throw Error(Status::kBadArgument,
                "--mode: " + in_quotes(text) + " must be L,M,N with l >= 2, |m| <= l and n >= 0");
  }
  return {static_cast<int>(parts[0]), static_cast<int>(parts[1]), static_cast<int>(parts[2])};
}

std::pair<int, int> shard_in(const std::string& text) {
  const std::vector<double> parts = split_numbers(text, '/', "--shard");
  if (parts.size() != 2 || !is_count(parts[1], 1, 1e6) || !is_count(parts[0], 1, parts[1])) {
    throw Error(Status::kBadArgument,
                "--shard: " + in_quotes(text) + " must be I/N, with I from 1 to N");
  }
  return {static_cast<int>(parts[0]), static_cast<int>(parts[1])};
}

}  // namespace beyondkerr
