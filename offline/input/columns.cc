#include "offline/input/columns.h"

#include <algorithm>
#include <array>
#include <utility>

#include "lib/tables/names.h"
#include "offline/input/fields.h"

namespace beyondkerr {

namespace {

std::string bare_name(const std::string& field) {
  std::string name = normalised_name(field);
  std::erase_if(name,
                [](char c) { return std::string_view("()[]_-/'").find(c) != std::string::npos; });
  for (const auto& [greek, latin] : {std::pair{"θ", "theta"}, {"χ", "chi"}, {"°", "deg"}}) {
    const std::size_t at = name.find(greek);
    if (at != std::string::npos) name.replace(at, std::string_view(greek).size(), latin);
  }
  return name;
}

bool is_among(const std::string& name, std::initializer_list<const char*> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

Column column_of_points(const std::string& field) {
  const std::string name = bare_name(field);
  if (is_among(name, {"r", "radius"})) return Column::kRadius;
  if (is_among(name, {"theta", "th", "thetarad", "thetaradians"})) return Column::kRadians;
  if (is_among(name, {"thetadeg", "thetadegrees"})) return Column::kDegrees;
  return is_among(name, {"chi", "costheta"}) ? Column::kCosine : Column::kOther;
}

// Blurring does not depend on the units, so they are dropped.
Column column_of_bins(const std::string& field) {
  std::string name = bare_name(field.substr(0, field.find_first_of("([")));
  for (const std::string_view end : {"kev", "edge"}) {
    if (name.ends_with(end)) name.resize(name.size() - end.size());
  }
  for (const std::string_view start : {"energy", "energ", "bin", "e"}) {
    if (name.starts_with(start)) name.erase(0, start.size());
  }
  if (is_among(name, {"low", "lo", "lower", "min", "left"})) return Column::kLow;
  if (is_among(name, {"high", "hi", "upper", "max", "right"})) return Column::kHigh;
  return is_among(name, {"photons", "counts", "flux"}) ? Column::kPhotons : Column::kOther;
}

}  // namespace

const RowKind kPoints = {{Column::kRadius, Column::kRadians},
                         "point",
                         "r and theta",
                         "one column r, and one theta, theta_deg or chi",
                         column_of_points,
                         false};
const RowKind kBins = {{Column::kLow, Column::kHigh, Column::kPhotons},
                       "bin",
                       "a bin's two edges and its photons",
                       "one column each low, high and photons",
                       column_of_bins,
                       true};

bool marks_a_gap(const std::string& field) {
  return is_among(bare_name(field), {"na", "null", "none", "?", ""});
}

Fields with_units_joined(const Fields& fields) {
  Fields names;
  for (const std::string& field : fields) {
    if (!names.empty() && (field.starts_with('(') || field.starts_with('[')))
      names.back() += field;
    else
      names.push_back(field);
  }
  return names;
}

bool is_summary(std::string_view label) {
  label = trimmed(label);
  if (label.empty() || std::string_view("TtSsMmAaGg").find(label[0]) == std::string_view::npos)
    return false;
  const std::string_view word = label.substr(0, label.find_first_of(" :(_"));
  constexpr std::array kWords = {"total", "totals",  "subtotal", "grand", "sum",
                                 "mean",  "average", "avg",      "median"};
  return std::any_of(kWords.begin(), kWords.end(),
                     [&](const char* known) { return names_match(word, known); });
}

}  // namespace beyondkerr
