#include "lib/kernels/target.h"
#include "offline/fluxes/mode_block.h"

#define BK_ISA portable
#define BK_WIDTH 2

#include "offline/fluxes/simd/amplitudes.h"

void beyondkerr::fluxes::portable::solve_block(SampledOrbit& orbit, const PolarBasis& basis,
                                               ModeBlock& block) {
  for (int first = 0; first < kBlock; first += BK_WIDTH)
    beyondkerr::portable::solve_lanes(orbit, basis, block, first);
}
