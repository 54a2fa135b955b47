// What every function at the C boundary shares: the handles, and the exception barrier.
#pragma once

#include <algorithm>
#include <cfenv>
#include <cstdint>
#include <new>
#include <string_view>

#include "capi/beyondkerr.h"
#include "lib/holes/black_hole.h"

struct bk_tables : beyondkerr::TableSet {};
struct bk_spacetime : beyondkerr::BlackHole {};

namespace beyondkerr {

inline const TableSet& tables_or_builtin(const bk_tables* tables) {
  return tables != nullptr ? *tables : builtin_tables();
}

// The caller's buffer for a sentence.
class Message {
 public:
  Message() = default;
  Message(char* buffer, std::size_t size) : buffer_(buffer), size_(buffer == nullptr ? 0 : size) {}

  void set(std::string_view text) const {
    if (size_ == 0) return;
    std::size_t length = std::min(text.size(), size_ - 1);
    // Never end inside a UTF-8 character.
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
    *std::copy_n(text.begin(), length, buffer_) = '\0';
  }

 private:
  char* buffer_ = nullptr;
  std::size_t size_ = 0;
};

// Runs `work` with the host's floating-point traps off, and turns what it throws into a status.
template <class Work>
int guarded(Message message, Work work) noexcept {
  std::fenv_t host;
  std::feholdexcept(&host);
  std::fesetround(FE_TONEAREST);
  message.set("");
  Status status = Status::kInternal;
  try {
    status = work();
  } catch (const Error& error) {
    status = error.status();
    message.set(error.what());
  } catch (const std::bad_alloc&) {
    status = Status::kOutOfMemory;
    message.set(bk_status_text(BK_ERROR_MEMORY));
  } catch (const std::exception& error) {
    message.set(error.what());
  }
  std::fesetenv(&host);
  return static_cast<int>(status);
}

template <class T>
void require_pointer(const T* pointer, const char* name) {
  if (pointer == nullptr) throw Error(Status::kBadArgument, std::string(name) + " is NULL");
}

// The same for a function that makes a handle, given how to make what it holds.
template <class Handle, class Make>
int make_handle(Handle** out, Message message, Make make) {
  if (out != nullptr) *out = nullptr;
  return guarded(message, [&] {
    require_pointer(out, "out");
    Status status = Status::kOk;
    *out = new Handle{make(status)};
    return status;
  });
}

inline void set_if_wanted(double* output, double value) {
  if (output != nullptr) *output = value;
}

inline void set_if_wanted(double* output, std::complex<double> value) {
  if (output == nullptr) return;
  output[0] = value.real();
  output[1] = value.imag();
}

template <std::size_t Width>
void set_row(double* output, std::size_t row, const std::array<double, Width>& values) {
  if (output != nullptr) std::copy(values.begin(), values.end(), output + Width * row);
}

// Outputs start as NaN, which is what an error leaves.
inline void spoil(double* output, std::size_t count) {
  if (output != nullptr) std::fill_n(output, count, kNotANumber);
}

// The outputs of bk_spacetime_pack and its like.
inline Status hand_over(std::span<const double> numbers, double* buffer, std::size_t capacity,
                        std::size_t* size) {
  if (size != nullptr) *size = numbers.size();
  if (buffer != nullptr && capacity < numbers.size()) return Status::kBadArgument;
  if (buffer != nullptr) std::copy(numbers.begin(), numbers.end(), buffer);
  return Status::kOk;
}

// Adds a list to such numbers, with its length in front.
inline void append(std::vector<double>& numbers, Coefficients list, double factor = 1) {
  numbers.push_back(static_cast<double>(list.size()));
  for (const double x : list) numbers.push_back(factor * x);
}

// Whether a function of points has its subject and its inputs. No array is needed for no points.
template <class... Inputs>
bool has_inputs(const void* subject, std::size_t count, const Inputs*... inputs) {
  constexpr std::size_t kMostPoints = SIZE_MAX / 2048;  // more is a negative count gone astray
  return subject != nullptr && count <= kMostPoints && (count == 0 || (... && (inputs != nullptr)));
}

}  // namespace beyondkerr
