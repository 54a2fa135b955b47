// Any bytes as a formula: an Error, or a function that can be evaluated.
#include <cstdint>

#include "lib/error.h"
#include "offline/exact/formula.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const beyondkerr::exact::Formula formula({data, data + size}, "f");
    for (const double phi : {0.0, -0.7, 1e300}) static_cast<void>(formula(phi));
  } catch (const beyondkerr::Error&) {
    return 0;
  }
  return 0;
}
