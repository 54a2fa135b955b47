// Reading the offline tool's own JSON files: plans and solutions.
#pragma once

#include <algorithm>
#include <filesystem>
#include <functional>
#include <nlohmann/json.hpp>
#include <optional>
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

// Calls use(document) for a file of the given format, of a version up to `version`. Any failure
// becomes an Error that names the file.
void use_json_file(const std::string& path, const std::string& format, int version,
                   const std::function<void(const Json&)>& use);

template <class Read>
auto read_json_file(const std::string& path, const std::string& format, int version, Read read) {
  std::optional<std::invoke_result_t<Read, const Json&>> result;
  use_json_file(path, format, version, [&](const Json& json) { result.emplace(read(json)); });
  return std::move(result).value();
}

// On one line. Only this folder parses and prints JSON, which is slow to compile.
std::string compact(const Json& document);

void write_json_file(const std::filesystem::path& path, const Json& document, int indent = -1);

}  // namespace beyondkerr
