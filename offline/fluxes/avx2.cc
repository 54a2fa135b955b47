#include "lib/kernels/target.h"
#include "offline/fluxes/mode_block.h"

#if defined(__x86_64__)

#define BK_ISA avx2
#define BK_WIDTH 4

BK_BEGIN_TARGET("avx2,fma")
#include "offline/fluxes/simd/amplitudes.h"
BK_END_TARGET

void beyondkerr::fluxes::avx2::solve_block(SampledOrbit& orbit, const PolarBasis& basis,
                                           ModeBlock& block) {
  beyondkerr::avx2::solve_lanes(orbit, basis, block, 0);
}

#endif
