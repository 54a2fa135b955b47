// Running a task over many points. A task has
//   locate(first, start)   fills in its type Start for a vector, unless one point is not ordinary;
//   block(first, start)    finishes that vector;
//   single(i)              does one point of any kind.
#pragma once

#include "lib/kernels/simd/polynomials.h"

namespace beyondkerr::BK_ISA {

// Each start is one long chain of operations, so several are found before any is used.
template <class Task>
[[gnu::noinline]] Status for_each_point(const Task& task, std::size_t count) {
  Status status = Status::kOk;
  std::array<typename Task::Start, kVectorsAhead> starts;
  for (std::size_t first = 0; first < count;) {
    std::size_t found = 0;
    while (found < kVectorsAhead && first + (found + 1) * kWidth <= count &&
           task.locate(first + found * kWidth, starts[found]))
      ++found;
    if constexpr (std::is_same_v<typename Task::Start, Site<Wide>>) {
      for (std::size_t k = 0; k < found; ++k) starts[k].find_patch(task.geometry);
      for (std::size_t k = 0; k < found; ++k, first += kWidth) task.block(first, starts[k]);
    } else {
      for (std::size_t k = 0; k < found; ++k, first += kWidth)
        status = worse(status, task.block(first, starts[k]));
    }
    if (found == kVectorsAhead) continue;
    for (const std::size_t end = std::min(first + kWidth, count); first < end; ++first)
      status = worse(status, task.single(first));
  }
  return status;
}

// A few points are spared the setting up of vectors.
template <class Task>
[[gnu::noinline]] Status run(const Task& task, std::size_t count) {
  if (count >= kWidth) return for_each_point(task, count);
  Status status = Status::kOk;
  for (std::size_t i = 0; i < count; ++i) status = worse(status, task.single(i));
  return status;
}

}  // namespace beyondkerr::BK_ISA
