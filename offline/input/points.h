// Files of points, by the rules in docs/command.md.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace beyondkerr {

struct Point {
  double r, theta;
  std::size_t line;  // where it was read
};

using Warn = std::function<void(const std::string&)>;

// Calls `take` for each point as soon as it is certain. `read` gives the next bytes, and none at
// the end. What is ambiguous throws an Error that names `origin` and the line.
void read_points(
    const std::function<std::string_view()>& read, const std::string& origin,
    const std::function<void(const Point&)>& take, const Warn& warn = [](const std::string&) {});

}  // namespace beyondkerr
