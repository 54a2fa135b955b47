// Files of points and of a spectrum's bins, by the rules in docs/command.md.
#pragma once

#include <array>
#include <functional>

#include "offline/input/columns.h"

namespace beyondkerr {

struct InputRow {
  std::array<double, 3> values;  // r and theta; or a bin's two edges and its photons
  std::size_t line;              // where it was read
};

// `read` gives the next bytes, and none at the end.
struct ByteSource {
  std::string origin;
  std::function<std::string_view()> read;
};

// A file, a pipe, or standard input for "-". `before_waiting` runs when no byte is ready.
ByteSource bytes_of(
    const std::string& path, const std::function<void()>& before_waiting = [] {});

using Warn = std::function<void(const std::string&)>;

// Calls `take` for each row as soon as it is certain. What is ambiguous throws an Error that names
// the origin and the line.
void read_rows(
    const ByteSource& source, const RowKind& kind, const std::function<void(const InputRow&)>& take,
    const Warn& warn = [](const std::string&) {});

}  // namespace beyondkerr
