// Any bytes as a file of points: an Error, or whole points.
#include <cstdint>
#include <cstdlib>

#include "lib/error.h"
#include "offline/text/points.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const auto points = beyondkerr::parse_points({data, data + size}, "fuzz");
    if (points.r.empty() || points.theta.size() != points.r.size()) std::abort();
  } catch (const beyondkerr::Error&) {
    return 0;
  }
  return 0;
}
