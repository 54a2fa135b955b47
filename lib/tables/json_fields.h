// A table file's JSON, reduced to the fields that the library may need.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <variant>

#include "lib/tables/family_table.h"
#include "lib/tables/flux_table.h"
#include "lib/tables/mass_table.h"
#include "lib/tables/mode_table.h"
#include "lib/tables/power_table.h"

namespace beyondkerr {

constexpr int kDeepestNesting = 32;

struct JsonFields {
  // Anything but a number or a string is a monostate.
  using Value = std::variant<std::monostate, double, std::string>;

  std::map<std::string, Value> values;  // by "key", or "key.inner" within "accuracy" and "sums"

  // The arrays of any kind of table, flattened.
  std::map<std::string, std::vector<double>> arrays;

  // The first fault in the shape of each. It is reported after the format's version, which may
  // explain it.
  std::map<std::string, std::string> faults;
};

// Throws if the text is not one JSON object. No document tree is built: nlohmann's allocates while
// it is destroyed, which would end the host when memory is short.
JsonFields read_json_fields(std::string_view text);

}  // namespace beyondkerr
