#include "offline/report/fits.h"

#include <algorithm>
#include <cstdint>

#include "lib/math/bit_cast.h"
#include "lib/math/number_text.h"

namespace beyondkerr {
namespace {

constexpr std::size_t kCard = 80;
constexpr std::size_t kBlock = 2880;

void pad(std::string& bytes, std::size_t multiple, char filler) {
  bytes.append((multiple - bytes.size() % multiple) % multiple, filler);
}

std::string card(std::string key, const std::string& value, const std::string& comment = "") {
  key.resize(8, ' ');
  const std::size_t indent = value[0] == '\'' ? 0 : 20 - std::min<std::size_t>(20, value.size());
  std::string text = key + "= " + std::string(indent, ' ') + value;
  if (!comment.empty()) text += " / " + comment;
  text.resize(kCard, ' ');
  return text;
}

// A text that is too long for one card goes on in further ones.
std::string cards_of(const FitsCard& given) {
  if (const double* number = std::get_if<double>(&given.value)) {
    std::string text = to_text(*number);
    std::replace(text.begin(), text.end(), 'e', 'E');
    return card(given.key, text, given.comment);
  }
  constexpr std::size_t kLongest = 66;
  std::string text = std::get<std::string>(given.value);
  std::erase_if(text, [](char c) { return c < ' ' || c > '~' || c == '\''; });
  std::string result;
  for (std::size_t at = 0; at == 0 || at < text.size(); at += kLongest) {
    const char* end = at + kLongest < text.size() ? "&'" : "'";
    std::string one = card(given.key, '\'' + text.substr(at, kLongest) + end, given.comment);
    result += at == 0 ? one : one.replace(0, 10, "CONTINUE  ");
  }
  return result;
}

}  // namespace

std::string fits_image(bool is_first, std::size_t width, std::span<const double> pixels,
                       const std::vector<FitsCard>& cards) {
  std::string bytes = is_first ? card("SIMPLE", "T") : card("XTENSION", "'IMAGE   '");
  bytes += card("BITPIX", "-64") + card("NAXIS", "2") + card("NAXIS1", std::to_string(width)) +
           card("NAXIS2", std::to_string(pixels.size() / width));
  bytes += is_first ? card("EXTEND", "T") : card("PCOUNT", "0") + card("GCOUNT", "1");
  for (const FitsCard& one : cards) bytes += cards_of(one);
  bytes += "END";
  pad(bytes, kBlock, ' ');
  for (const double pixel : pixels) {
    for (int shift = 56; shift >= 0; shift -= 8)
      bytes += static_cast<char>(same_bits<std::uint64_t>(pixel) >> shift);
  }
  pad(bytes, kBlock, '\0');
  return bytes;
}

}  // namespace beyondkerr
