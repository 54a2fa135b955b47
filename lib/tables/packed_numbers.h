// A list of whole numbers as one string, which halves a family's file. Each n is made 2n, or
// -2n - 1 if it is negative, and is written in base 32 from its highest digit. A last digit d is
// the character of code 93 + d, and any other that of 48 + d.
#pragma once

#include <cstdint>
#include <string>

namespace beyondkerr {

inline void pack_number(std::int64_t number, std::string& text) {
  const auto folded = static_cast<std::uint64_t>(number < 0 ? -2 * number - 1 : 2 * number);
  int shift = 0;
  while (folded >> shift >= 32) shift += 5;
  for (; shift >= 0; shift -= 5)
    text += static_cast<char>((shift == 0 ? 93 : 48) + (folded >> shift & 31));
}

// Calls use(number) for each. False if the text is no such list.
template <class Use>
bool unpack_numbers(std::string_view text, Use use) {
  std::int64_t folded = 0;
  for (const char letter : text) {
    const bool is_last = letter >= 93;
    const int digit = letter - (is_last ? 93 : 48);
    if (digit < 0 || digit >= 32 || folded >> 55 != 0) return false;
    folded = 32 * folded + digit;
    if (!is_last) continue;
    use(folded % 2 == 0 ? folded / 2 : -(folded + 1) / 2);
    folded = 0;
  }
  return text.empty() || text.back() >= 93;
}

}  // namespace beyondkerr
