#include "lib/kernels/kernels.h"

#include "lib/tables/names.h"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

namespace beyondkerr {
namespace {

#if defined(__x86_64__)
// 0 for neither, 1 for AVX2 and 2 for AVX-512. The processor is asked directly, since not every
// compiler's runtime knows how. The system must also save the wide registers.
int vector_level() {
  const auto has = [](unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; };
  unsigned a = 0;
  unsigned b = 0;
  unsigned c = 0;
  unsigned d = 0;
  if (__get_cpuid(1, &a, &b, &c, &d) == 0 || !has(c, bit_OSXSAVE | bit_AVX | bit_FMA)) return 0;
  unsigned saved = 0;
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  if (__get_cpuid_count(7, 0, &a, &b, &c, &d) == 0 || !has(b, bit_AVX2) || !has(saved, 6)) return 0;
  return has(b, bit_AVX512F | bit_AVX512DQ | bit_AVX512VL) && has(saved, 0xE0) ? 2 : 1;
}
#endif

}  // namespace

std::vector<const Kernels*> available_kernels() {
  std::vector<const Kernels*> available;
#if defined(__x86_64__)
  static const int kLevel = vector_level();
  if (kLevel >= 2) available.push_back(&kAvx512Kernels);
  if (kLevel >= 1) available.push_back(&kAvx2Kernels);
#elif defined(__aarch64__)
  available.push_back(&kNeonKernels);
#endif
  available.push_back(&kPortableKernels);
  return available;
}

const Kernels& fastest_kernels() {
  static const Kernels* const kFastest = available_kernels().front();
  return *kFastest;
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
