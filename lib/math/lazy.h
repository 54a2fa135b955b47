#pragma once

#include <atomic>

namespace beyondkerr {

// A value that is made when it is first wanted. It takes no lock: threads that race each make one,
// and all but the first drop theirs.
template <class T>
class Lazy {
 public:
  Lazy() = default;
  Lazy(const Lazy&) = delete;
  Lazy& operator=(const Lazy&) = delete;
  ~Lazy() { delete if_made(); }

  [[nodiscard]] const T* if_made() const { return value_.load(std::memory_order_acquire); }

  template <class Make>
  const T* get(Make make) const {
    const T* first = if_made();
    if (first != nullptr) return first;
    const T* own = new T(make());
    if (value_.compare_exchange_strong(first, own)) return own;
    delete own;
    return first;
  }

 private:
  mutable std::atomic<const T*> value_ = nullptr;
};

}  // namespace beyondkerr
