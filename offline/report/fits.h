// FITS images, as version 4.0 of the standard defines them.
#pragma once

#include <span>
#include <string>
#include <variant>
#include <vector>

namespace beyondkerr {

struct FitsCard {
  std::string key;
  std::variant<double, std::string> value;
  std::string comment;
};

// One header and its data, of `width` doubles to a row. A file is these one after another.
std::string fits_image(bool is_first, std::size_t width, std::span<const double> pixels,
                       const std::vector<FitsCard>& cards);

}  // namespace beyondkerr
