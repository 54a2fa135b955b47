// Whether a file writes 2.5 or 2,5. It must not mix them, and 1,250 alone could be either.
#pragma once

#include <optional>
#include <string>

#include "offline/input/fields.h"

namespace beyondkerr {

struct DecimalMarks {
  std::optional<double> number(std::string text, std::size_t line) {
    const std::size_t comma = text.find(',');
    if (comma != std::string::npos) {
      text[comma] = '.';
      const std::size_t first = text.find_first_not_of("+-");
      const bool could_be_thousands =
          text.size() == comma + 4 && comma > first && comma <= first + 3 && text[first] != '0';
      comma_is_decimal |= !could_be_thousands;
      if (comma_line == 0) comma_line = line;
    } else if (point_line == 0 && text.find('.') != std::string::npos) {
      point_line = line;
    }
    return to_number(text);
  }

  [[nodiscard]] bool are_mixed() const { return comma_line != 0 && point_line != 0; }
  [[nodiscard]] bool are_undecided() const { return comma_line != 0 && !comma_is_decimal; }

  std::size_t comma_line = 0, point_line = 0;  // the first with each mark
  bool comma_is_decimal = false;
};

}  // namespace beyondkerr
