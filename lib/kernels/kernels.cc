#include "lib/kernels/kernels.h"

#include "lib/tables/names.h"

namespace beyondkerr {

std::vector<const Kernels*> available_kernels() {
  std::vector<const Kernels*> available;
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl")) {
      available.push_back(&kAvx512Kernels);
    }
    available.push_back(&kAvx2Kernels);
  }
#endif
  available.push_back(&kPortableKernels);
  return available;
}

const Kernels& kernels_named(std::string_view name) {
  std::vector<const char*> names;
  for (const Kernels* kernels : available_kernels()) {
    if (names_match(name, kernels->name)) return *kernels;
    names.push_back(kernels->name);
  }
  throw Error(Status::kUnsupported, "the instruction set " + in_quotes(name) +
                                        " is not among this processor's: " + listed(names));
}

}  // namespace beyondkerr
