// Reading the offline tool's own JSON files: plans and solutions.
#pragma once

#include <algorithm>
#include <nlohmann/json.hpp>
#include <string>

#include "lib/error.h"
#include "lib/tables/json_fields.h"
#include "lib/tables/text_file.h"

namespace beyondkerr {

using Json = nlohmann::ordered_json;

// A whole number, which may be spelt 3.0, and may be absurd.
inline int count_in(const Json& number) {
  return static_cast<int>(std::clamp(number.get<double>(), -1e9, 1e9));
}

// Returns read(document) for a file of the given format, of a version up to `version`. Any failure
// becomes an Error that names the file.
template <class Read>
auto read_json_file(const std::string& path, const std::string& format, int version, Read read) {
  const std::string text = to_utf8(read_file(path));
  try {
    // The parser's time grows as the square of their number. Our own files have a few hundred.
    int entries = 0;
    const Json document = Json::parse(text, [&](int depth, Json::parse_event_t event, const Json&) {
      if (depth > kDeepestNesting) throw std::runtime_error("it is nested deeper than 32 levels");
      if (event == Json::parse_event_t::key || event == Json::parse_event_t::object_start)
        ++entries;
      if (entries > 10000) throw std::runtime_error("it has more than 10000 keys and objects");
      return true;
    });
    if (!document.is_object() || document.value("format", "") != format) {
      throw std::runtime_error("its \"format\" is not " + in_quotes(format));
    }
    const double found = document.at("format_version").get<double>();
    if (found > version) {
      throw Error(Status::kUnsupported, "its format version " + to_text(found) +
                                            " is newer than this program's; upgrade BeyondKerr");
    }
    return read(document);
  } catch (const Error& error) {
    throw Error(error.status(), quoted_path(path) + ": " + error.what());
  } catch (const std::runtime_error& error) {
    throw Error(Status::kBadTable, quoted_path(path) + ": " + error.what());
  } catch (const Json::exception& error) {
    throw Error(Status::kBadTable,
                quoted_path(path) + " is damaged or cut short: " + in_quotes(error.what(), 200));
  }
}

}  // namespace beyondkerr
