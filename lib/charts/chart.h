#pragma once

#include "lib/spacetime/spacetime.h"

namespace beyondkerr {

// The values of the BK_CHART_* constants. docs/charts.md defines them.
enum class Chart { kBoyerLindquist = 0, kKerrSchild = 1, kCartesian = 2 };

using Event = std::array<double, 4>;
using Matrix4 = std::array<std::array<double, 4>, 4>;

// kBadArgument for what is no chart, and kUnsupported if the spacetime's form has no horizon to
// cross.
inline Status check_chart(const Spacetime& spacetime, int chart) {
  if (chart < 0 || chart > static_cast<int>(Chart::kCartesian)) return Status::kBadArgument;
  return chart == 0 || spacetime.form() == Form::kUniform ? Status::kOk : Status::kUnsupported;
}

inline bool is_finite(const double* event) {
  return std::all_of(event, event + 4, [](double x) { return std::isfinite(x); });
}

// Sets point i of an output of `size` numbers a point, unless it is null.
inline void set_point(double* output, std::size_t i, std::size_t size, const double* values) {
  if (output == nullptr) return;
  if (values == nullptr)
    std::fill_n(output + size * i, size, kNotANumber);
  else
    std::copy_n(values, size, output + size * i);
}

}  // namespace beyondkerr
