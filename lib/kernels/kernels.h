// The evaluator, compiled once for each instruction set and chosen at run time.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "lib/kernels/geometry.h"
#include "lib/kernels/outputs.h"

namespace beyondkerr {

struct Kernels {
  using Tensor = Status (*)(const Geometry&, std::size_t count, const double* r,
                            const double* angle, const Outputs&);

  const char* name;
  Tensor metric, correction, inverse, deformation;
  Status (*christoffel)(const Geometry&, std::size_t count, const double* r, const double* theta,
                        double* gamma);
  Status (*geodesic)(const Geometry&, std::size_t count, const double* state, double* rate);

  // The inner loops of making patches; see simd/patch_sums.h.
  void (*sum_polar)(int columns, const std::array<double, 4>* row, const PolarLines* legendre,
                    PolarLines& sums);
  double (*sum_radial)(int rows, const std::array<double, kRadialTerms>* chebyshev,
                       const PolarLines* sums, Patch& patch);
};

extern const Kernels kPortableKernels, kAvx2Kernels, kAvx512Kernels;

// Those that this processor can run, the fastest first.
std::vector<const Kernels*> available_kernels();

// Throws unless the processor has them.
const Kernels& kernels_named(std::string_view name);

}  // namespace beyondkerr
