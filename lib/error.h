// The one exception type. The C boundary turns it into a status and a sentence.
#pragma once

#include <array>
#include <charconv>
#include <stdexcept>
#include <string>
#include <string_view>

namespace beyondkerr {

// The values of the BK_* statuses in capi/beyondkerr.h.
enum class Status {
  kOk = 0,
  kInsideHorizon = 1,
  kLargeCoupling = 2,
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

// The shortest text that reads back as the same double, whatever the locale.
inline std::string to_text(double value) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

inline std::string to_text(double value, int digits) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value,
                                     std::chars_format::general, digits)
                           .ptr};
}

// Outside text made fit for a message: quoted, on one line, and of bounded length.
inline std::string in_quotes(std::string_view text, std::size_t limit = 60) {
  std::string result = "\"";
  for (const char c : text.substr(0, limit)) {
    result += static_cast<unsigned char>(c) < ' ' || c == '\x7f' ? '?' : c;
  }
  return result + (text.size() > limit ? "...\"" : "\"");
}

// "a, b, c"
template <class Names>
std::string listed(const Names& names) {
  std::string result;
  for (const auto& name : names) (result += result.empty() ? "" : ", ") += name;
  return result;
}

}  // namespace beyondkerr
