#pragma once

#include <cstddef>
#include <functional>

namespace beyondkerr {

// The cores that this process may use, which on a cluster is fewer than the node has.
int available_cores();

// Runs task(0) ... task(count - 1) on up to `jobs` threads. After a failure no new task starts;
// those under way finish, and the first exception is thrown again.
void run_in_parallel(std::size_t count, int jobs, const std::function<void(std::size_t)>& task);

}  // namespace beyondkerr
