#include "offline/input/columns.h"

#include <algorithm>
#include <array>
#include <utility>

#include "lib/tables/names.h"
#include "offline/input/fields.h"

namespace beyondkerr {

Column column_named(const std::string& field) {
  std::string name = normalised_name(field);
  std::erase_if(name,
                [](char c) { return std::string_view("()[]_-/'").find(c) != std::string::npos; });
  for (const auto& [greek, latin] : {std::pair{"θ", "theta"}, {"χ", "chi"}, {"°", "deg"}}) {
    const std::size_t at = name.find(greek);
    if (at != std::string::npos) name.replace(at, std::string_view(greek).size(), latin);
  }
  const auto is = [&](std::initializer_list<const char*> names) {
    return std::find(names.begin(), names.end(), name) != names.end();
  };
  if (is({"r", "radius"})) return Column::kRadius;
  if (is({"theta", "th", "thetarad", "thetaradians"})) return Column::kRadians;
  if (is({"thetadeg", "thetadegrees"})) return Column::kDegrees;
  return is({"chi", "costheta"}) ? Column::kCosine : Column::kOther;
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
