#pragma once

#include <string>
#include <vector>

namespace beyondkerr {

struct Points {
  std::vector<double> r, theta;
  std::vector<std::size_t> line;  // where each was read
};

// Points from the bytes of a file, by the rules in docs/command.md. What is ambiguous throws an
// Error that names `origin` and the line.
Points parse_points(std::string bytes, const std::string& origin);

}  // namespace beyondkerr
