// The evaluator, compiled once for each instruction set and chosen at run time.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "lib/kernels/geometry.h"
#include "lib/kernels/outputs.h"
#include "lib/kernels/ray_lanes.h"
#include "lib/tables/row_sum.h"

namespace beyondkerr {

struct Kernels {
  using Tensor = Status (*)(const Geometry&, std::size_t count, const double* r,
                            const double* angle, const Outputs&);

  const char* name;
  Tensor metric, correction, inverse, deformation, scalar;
  Status (*christoffel)(const Geometry&, std::size_t count, const double* r, const double* theta,
                        double* gamma);
  Status (*geodesic)(const Geometry&, std::size_t count, const double* state, double* rate);

  // The spherical and the Cartesian ingoing chart: g, its inverse and dg at events x. And, at one
  // event that is in the chart, the second derivatives in space, [3][3][4][4].
  std::array<Status (*)(const Geometry&, std::size_t count, const double* x, const Outputs&), 2>
      chart_metric;
  std::array<void (*)(const Geometry&, const double* x, double* ddg), 2> chart_second_derivatives;

  // The inner loops of lib/expansion/packed_series.h; see simd/series_sums.h.
  using Quad = std::array<double, 4>;
  using Derivatives = std::array<double, 3>;
  using ColumnSums = std::array<Quad, 3>;
  std::array<void (*)(int rows, const Quad* terms, const Derivatives* chebyshev, ColumnSums* sums),
             3>
      sum_block;
  std::array<void (*)(int columns, int parity, const ColumnSums* sums, double chi, Quad* slots), 3>
      sum_columns;
  void (*sum_columns_at_four)(int columns, int parity, const ColumnSums* sums, const Quad& chi,
                              Quad* results);

  // The inner loops of making fine and coarse patches; see simd/patch_sums.h.
  struct PatchSums {
    using Reexpand = void (*)(bool legendre, int count, const Line& left, const Line& right,
                              Line* result);
    Reexpand reexpand_radial, reexpand_polar;
    void (*sum_polar)(int rows, int columns, const Quad* terms, const Line* legendre, Line* sums);
    void (*sum_radial)(int rows, const double* chebyshev, const Line* sums, Line* patch,
                       Line* last_terms);
  };
  std::array<PatchSums, 2> patch_sums;
  RowSum table_row;

  // For lib/rays/: the rates at one lane's start, and one step of the first `count` lanes.
  int lanes;
  void (*ray_rates)(const Geometry&, int lane, RayLanes&);
  void (*ray_step)(const Geometry&, int count, RayLanes&);
};

extern const Kernels kPortableKernels, kAvx2Kernels, kAvx512Kernels, kNeonKernels;

// Those that this processor can run, the fastest first.
std::vector<const Kernels*> available_kernels();

const Kernels& fastest_kernels();

// Throws unless the processor has them.
const Kernels& kernels_named(std::string_view name);

}  // namespace beyondkerr
