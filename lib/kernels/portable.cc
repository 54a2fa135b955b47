#include "lib/kernels/target.h"

#define BK_ISA portable
#define BK_ISA_NAME "portable"
#define BK_WIDTH 2

#include "lib/kernels/simd/entry_points.h"

constinit const beyondkerr::Kernels beyondkerr::kPortableKernels = portable::kKernels;
