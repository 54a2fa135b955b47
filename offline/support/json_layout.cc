#include "offline/support/json_layout.h"

#include <cmath>
#include <cstdint>

namespace beyondkerr {
namespace {

// Whole numbers take less room without a decimal point; past 2^53 not every reader keeps them.
Json number(double x) {
  return std::abs(x) < 0x1p53 && x == std::round(x) ? Json(static_cast<std::int64_t>(x)) : Json(x);
}

}  // namespace

Json number_in(const std::string& text) { return Json::parse(text); }

double two_digits(double x) {
  if (x == 0) return 0;
  const double exponent = std::floor(std::log10(x)) - 1;
  const std::string text = to_text(std::ceil(x / std::pow(10, exponent))) + 'e' + to_text(exponent);
  return number_in(text).get<double>();
}

Json nested(Coefficients coefficients) {
  Json rows = Json::array();
  for_each_mode(coefficients, [&](int n, int /*j*/, Coefficients terms) {
    while (static_cast<int>(rows.size()) <= n) rows.push_back(Json::array());
    Json& list = rows[n].emplace_back(Json::array());
    for (const double term : terms) list.push_back(number(term));
  });
  return rows;
}

std::string laid_out(const Json& document) {
  std::string text = "{";
  for (const auto& entry : document.items()) {
    const Json& value = entry.value();
    text += (text.size() == 1 ? "\n" : ",\n") + Json(entry.key()).dump() + ": ";
    if (value.is_array() && !value.empty() && value[0].is_array()) {
      for (std::size_t n = 0; n < value.size(); ++n) {
        text += (n == 0 ? "[\n" : ",\n") + value[n].dump();
      }
      text += "\n]";
    } else {
      text += value.dump(value.is_object() ? 2 : -1);
    }
  }
  return text + "\n}\n";
}

std::string with_checksums(const std::string& text,
                           const std::map<std::string, std::string>& checksums) {
  Json document = Json::parse(text, nullptr, /*allow_exceptions=*/true, /*ignore_comments=*/true);
  for (const auto& [key, checksum] : checksums) document[key] = checksum;
  return laid_out(document);
}

}  // namespace beyondkerr
