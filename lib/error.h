// The one exception type. The C boundary turns it into a status and a sentence.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "lib/math/number_text.h"

namespace beyondkerr {

// The values of the BK_* statuses in capi/beyondkerr.h.
enum class Status {
  kOk = 0,
  kInsideHorizon = 1,
  kLargeCoupling = 2,
  kLargeShift = 3,
  kStepLimit = 4,
  kBadArgument = -1,
  kBadPoint = -2,
  kSpinOutOfRange = -3,
  kUnknownName = -4,
  kFileError = -5,
  kBadTable = -6,
  kOutOfMemory = -7,
  kUnboundOrbit = -8,
  kPlungingOrbit = -9,
  kNoRealScalar = -10,
  kUnsupported = -11,
  kInternal = -12,
  kNoSlicing = -13,
  kNoHole = -14,
};

// What a batch reports: its first error, or else its first warning.
constexpr Status worse(Status first, Status second) {
  if (first < Status::kOk) return first;
  return second < Status::kOk || first == Status::kOk ? second : first;
}

class Error : public std::runtime_error {
 public:
  Error(Status status, const std::string& message) : std::runtime_error(message), status_(status) {}
  [[nodiscard]] Status status() const { return status_; }

 private:
  Status status_;
};

// The bytes of the control character that `text` starts with, or zero. A terminal obeys those of
// ASCII, and U+0080 to U+009F.
inline std::size_t control_length(std::string_view text) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  if (byte(0) < ' ' || byte(0) == 0x7F) return 1;
  return text.size() > 1 && byte(0) == 0xC2 && byte(1) >= 0x80 && byte(1) < 0xA0 ? 2 : 0;
}

inline std::string without_controls(std::string_view text, char replacement) {
  std::string result;
  while (!text.empty()) {
    const std::size_t length = control_length(text);
    result += length == 0 ? text[0] : replacement;
    text.remove_prefix(length == 0 ? 1 : length);
  }
  return result;
}

// Outside text made fit for a message: quoted, on one line, and of bounded length.
inline std::string in_quotes(std::string_view text, std::size_t limit = 60) {
  return '"' + without_controls(text.substr(0, limit), '?') +
         (text.size() > limit ? "...\"" : "\"");
}

// "a, b, c"
template <class Names>
std::string listed(const Names& names) {
  std::string result;
  for (const auto& name : names) (result += result.empty() ? "" : ", ") += name;
  return result;
}

}  // namespace beyondkerr
