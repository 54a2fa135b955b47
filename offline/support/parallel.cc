#include "offline/support/parallel.h"

#if defined(__linux__)
#include <sched.h>
#endif

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace beyondkerr {

int available_cores() {
#if defined(__linux__)
  cpu_set_t allowed;  // a batch system may allow fewer than the machine has
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

void run_in_parallel(std::size_t count, int jobs, const std::function<void(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  std::mutex mutex;
  std::exception_ptr failure;
  const auto work = [&] {
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        task(i);
      } catch (...) {
        const std::scoped_lock lock(mutex);
        if (!failure) failure = std::current_exception();
        next = count;
      }
    }
  };
  {
    std::vector<std::future<void>> helpers;  // each is waited for when it is destroyed
    // Far more threads than cores would gain nothing, and their stacks might take all the memory.
    const std::size_t threads = std::min<std::size_t>(std::min(jobs, 2 * available_cores()), count);
    try {
      while (helpers.size() + 1 < threads) helpers.push_back(std::async(std::launch::async, work));
    } catch (
        const std::system_error&) {  // NOLINT(bugprone-empty-catch): those that started will do
    }
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace beyondkerr
