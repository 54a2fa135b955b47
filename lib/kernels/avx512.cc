#include "lib/kernels/target.h"

#if defined(__x86_64__)

#define BK_ISA avx512
#define BK_ISA_NAME "avx512"
#define BK_WIDTH 8

BK_BEGIN_TARGET("avx512f,avx512dq,avx512vl,avx2,fma")
#include "lib/kernels/simd/entry_points.h"
BK_END_TARGET

constinit const beyondkerr::Kernels beyondkerr::kAvx512Kernels = avx512::kKernels;

#endif
