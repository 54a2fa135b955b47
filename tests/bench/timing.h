#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <vector>

namespace beyondkerr::bench {

inline double seconds_of(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

inline double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

// The median of several ratios. The two take turns, so that both see the same machine.
inline double time_ratio(const std::function<void()>& work, const std::function<void()>& baseline,
                         int rounds = 15) {
  std::vector<double> ratios(rounds);
  for (double& ratio : ratios) ratio = seconds_of(work) / seconds_of(baseline);
  return median(ratios);
}

}  // namespace beyondkerr::bench
