// What long work says of itself, on standard error.
#pragma once

#include <chrono>
#include <mutex>
#include <string>

namespace beyondkerr {

// Threads may share it.
class Progress {
 public:
  // `work` is the total cost of the `count` things, in any unit; by default each costs one. A count
  // of zero means that it is not known.
  Progress(const char* things, std::size_t count, double work = 0)
      : things_(things), count_(count), work_left_(work > 0 ? work : static_cast<double>(count)) {}

  // Says nothing of short work. Of long work it says how far it is, each time that the time
  // doubles.
  void advance(std::size_t steps = 1);

  // Says what became of one thing. One that an earlier run had done is not `timed`.
  void finish(double work, const std::string& outcome, bool timed);

  static inline bool is_quiet = false;

 private:
  [[nodiscard]] double seconds() const;
  [[nodiscard]] std::string time_left() const;

  std::mutex mutex_;
  const char* things_;
  std::size_t count_, done_ = 0;
  double work_left_, work_done_ = 0;
  double next_report_ = 3;  // in seconds
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace beyondkerr
