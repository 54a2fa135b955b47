#include "lib/kernels/target.h"

#if defined(__x86_64__)

#define BK_ISA avx2
#define BK_ISA_NAME "avx2"
#define BK_WIDTH 4

BK_BEGIN_TARGET("avx2,fma")
#include "lib/kernels/simd/entry_points.h"
BK_END_TARGET

constinit const beyondkerr::Kernels beyondkerr::kAvx2Kernels = avx2::kKernels;

#endif
