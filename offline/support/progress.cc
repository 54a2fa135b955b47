#include "offline/support/progress.h"

#include <cmath>
#include <iostream>

namespace beyondkerr {

double Progress::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

std::string Progress::time_left() const {
  if (done_ >= count_) return "";
  return "; about " + std::to_string(std::lround(seconds() * work_left_ / work_done_)) + " s left";
}

void Progress::advance(std::size_t steps) {
  const std::scoped_lock lock(mutex_);
  done_ += steps;
  work_done_ += static_cast<double>(steps);
  work_left_ -= static_cast<double>(steps);
  if (is_quiet || seconds() < next_report_) return;
  next_report_ = 2 * seconds();
  std::cerr << "beyondkerr: " << done_ << (count_ == 0 ? "" : " of " + std::to_string(count_))
            << ' ' << things_ << (count_ == 0 ? " so far" : time_left()) << '\n';
}

void Progress::finish(double work, const std::string& outcome, bool timed) {
  const std::scoped_lock lock(mutex_);
  ++done_;
  work_left_ -= work;
  if (timed) work_done_ += work;
  if (is_quiet) return;
  std::cerr << '[' << done_ << '/' << count_ << "] " << outcome << (timed ? time_left() : "")
            << '\n';
}

}  // namespace beyondkerr
