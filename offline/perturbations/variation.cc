#include "offline/perturbations/variation.h"

namespace beyondkerr {

// Nothing is fused, so both versions give the same bits.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
__attribute__((target_clones("avx", "default")))
#endif
void add_product(const Variation& x, const Variation& y, Variation& sum) {
  sum.st = sum.st + (x.value * y.st + y.value * x.st) + (x.s * y.t + x.t * y.s);
  sum.s = sum.s + (x.value * y.s + y.value * x.s);
  sum.t = sum.t + (x.value * y.t + y.value * x.t);
  sum.value += x.value * y.value;
}

}  // namespace beyondkerr
