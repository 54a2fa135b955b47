#if defined(__aarch64__)

#include "lib/kernels/target.h"

#include <arm_neon.h>

#define BK_ISA neon
#define BK_ISA_NAME "neon"
#define BK_WIDTH 2
#define BK_NEON

#include "lib/kernels/simd/entry_points.h"

constinit const beyondkerr::Kernels beyondkerr::kNeonKernels = neon::kKernels;

#endif
