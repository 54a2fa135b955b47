// The four functions that the patches hold.
#pragma once

#include "lib/kernels/simd/packed_jet.h"
#include "lib/kernels/simd/place.h"

namespace beyondkerr::BK_ISA {

template <class T, int Order>
using Deformation = std::array<Jet<T, Order>, 4>;

// A point's patch, and its place there.
struct Cell {
  const Line* patch;
  int band;
  double u, w;
  double du_dx, dw_dchi;
  bool is_coarse;
};

BK_INLINE void find_cell(const PatchGrid& grid, double x, double chi, Cell& cell) {
  const int index = grid.band_at(x);
  const Band& band = grid.bands[index];
  const double density =
      grid.mirrored ? __builtin_copysign(grid.polar_density, chi) : grid.polar_density;
  const double rounded = mul_add(chi, density, kRounder);
  const auto column = static_cast<std::int32_t>(bits(rounded));
  cell = {grid.patch(index, column),
          index,
          (x - band.left) * band.over_width,
          mul_add(chi, 2 * density, -2 * (rounded - kRounder)),
          band.over_width,
          2 * density,
          grid.is_coarse};
}

// The same for a vector of points.
struct Cells {
  [[nodiscard]] BK_INLINE Cell operator[](int i) const {
    return {patches[i], bands[i], u[i], w[i], du_dx[i], dw_dchi[i], is_coarse};
  }

  Wide u, w, du_dx, dw_dchi;
  std::array<const Line*, kWidth> patches;
  std::array<int, kWidth> bands;
  bool is_coarse;
};

BK_INLINE void find_cell(const PatchGrid& grid, Wide x, Wide chi, Cells& cells) {
  using Ints = std::int32_t __attribute__((vector_size(4 * kWidth)));
  const Ints steps = __builtin_convertvector(smaller(x, splat<Wide>(1)) * PatchGrid::kSteps, Ints);
  const auto density = reinterpret_cast<Wide>(bits(grid.polar_density) |
                                              (bits(chi) & bits(grid.mirrored ? -0.0 : 0.0)));
  const Wide rounded = mul_add(chi, density, splat<Wide>(kRounder));
  Wide left{};
  Wide over_width{};
  BK_UNROLL for (int i = 0; i < kWidth; ++i) {
    const int index = grid.band_of_step[steps[i]];
    left[i] = grid.bands[index].left;
    over_width[i] = grid.bands[index].over_width;
    cells.patches[i] = grid.patch(index, static_cast<std::int32_t>(bits(rounded)[i]));
    cells.bands[i] = index;
    __builtin_prefetch(cells.patches[i]);
  }
  cells.u = (x - left) * over_width;
  cells.w = mul_add(chi, 2 * density, -2 * (rounded - kRounder));
  cells.du_dx = over_width;
  cells.dw_dchi = 2 * density;
  cells.is_coarse = grid.is_coarse;
}

template <class T>
using CellOf = std::conditional_t<std::is_same_v<T, Wide>, Cells, Cell>;

// A place and its patch. Finding them is one long chain, so a batch finds several before it goes
// on.
template <class T>
struct Site : Place<T> {
  BK_INLINE void find_patch(const Geometry& geometry) {
    find_cell(*geometry.grid, this->x, this->cos, cell);
  }

  CellOf<T> cell;
};

// One step of Horner's rule for a polynomial and its derivatives, each divided by its factorial.
template <int Order, class V>
BK_INLINE void horner(std::array<V, 3>& sum, int steps_done, V variable, V coefficient) {
  BK_UNROLL for (int k = Order; k >= 0; --k) {
    const V below = k == 0 ? coefficient : sum[k - 1];
    if (k <= steps_done) sum[k] = k == steps_done ? below : mul_add(sum[k], variable, below);
  }
}

// The sums over one vector of each line. A row is the coefficient of one power of u.
template <int Order>
struct LineSums {
  BK_INLINE void add_term(int steps_done, Wide s, const double* line) {
    horner<Order>(row, steps_done, s, load<Wide>(line));
  }
  BK_INLINE void add_row(int steps_done, Wide u) {
    horner<Order>(sums[0], steps_done, u, row[0]);
    horner<Order - 1>(sums[1], steps_done, u, row[1]);
    horner<Order - 2>(sums[2], steps_done, u, row[2]);
    row = {};
  }
  BK_INLINE void write(std::array<Line, 6>& parts, int lane) const {
    const std::array<Wide, 6> by_slot = {sums[0][0], sums[0][1], sums[1][0],
                                         sums[0][2], sums[1][1], sums[2][0]};
    BK_UNROLL for (int slot = 0; slot < Jet<double, Order>::kSlots; ++slot) {
      store(parts[slot].data() + lane, by_slot[slot]);
    }
  }

  std::array<Wide, 3> row{};
  std::array<std::array<Wide, 3>, 3> sums{};  // [order in s][order in u]
};

// Writes the four functions' jets in (u, w) to out[slot][function].
template <int Order, class Shape>
BK_INLINE void evaluate_cell(const Cell& cell, std::array<double, 4>* out) {
  // The patch is E(u, s) + w O(u, s), with s = w^2; a line holds terms of both.
  const double s = cell.w * cell.w;
  std::array<Line, 6> parts;
  // Each step of Horner's rule waits on the last, so two sums take turns.
  constexpr bool kTwo = kWidth < kLineWidth;
  for (int lane = 0; lane < kLineWidth; lane += 2 * kWidth) {
    LineSums<Order> first;
    LineSums<Order> second;
    BK_UNROLL for (int i = Shape::kRadialTerms - 1; i >= 0; --i) {
      BK_UNROLL for (int q = Shape::kPairs - 1; q >= 0; --q) {
        if (q > Shape::kLastPair[i]) continue;
        const double* line = cell.patch[Shape::kLineOf[q][i]].data() + lane;
        first.add_term(Shape::kLastPair[i] - q, splat<Wide>(s), line);
        if constexpr (kTwo) second.add_term(Shape::kLastPair[i] - q, splat<Wide>(s), line + kWidth);
      }
      first.add_row(Shape::kRadialTerms - 1 - i, splat<Wide>(cell.u));
      if constexpr (kTwo) second.add_row(Shape::kRadialTerms - 1 - i, splat<Wide>(cell.u));
    }
    first.write(parts, lane);
    if constexpr (kTwo) second.write(parts, lane + kWidth);
  }

  constexpr int kStep = std::min(kWidth, 4);
  using V = double __attribute__((vector_size(8 * kStep)));
  BK_UNROLL for (int f = 0; f < 4; f += kStep) {
    const V w = splat<V>(cell.w);
    std::array<V, 6> odd{};
    std::array<V, 6> whole{};
    BK_UNROLL for (int slot = 0; slot < Jet<double, Order>::kSlots; ++slot) {
      odd[slot] = load<V>(parts[slot].data() + 4 + f);
      whole[slot] = mul_add(w, odd[slot], load<V>(parts[slot].data() + f));
    }
    store(&out[kValue][f], whole[kValue]);
    if constexpr (Order >= 1) {
      store(&out[kR][f], whole[kR]);
      store(&out[kP][f], mul_add(w + w, whole[kP], odd[kValue]));
    }
    if constexpr (Order >= 2) {
      store(&out[kRR][f], 2 * whole[kRR]);
      store(&out[kRP][f], mul_add(w + w, whole[kRP], odd[kR]));
      store(&out[kPP][f], 2 * (whole[kP] + (w + w) * odd[kP] + 4 * s * whole[kPP]));
    }
  }
}

// Every formula shares these two, which keeps the build short.
template <int Order, class Shape>
[[gnu::noinline]] void evaluate_one_cell(const Cell& cell, std::array<double, 4>* out) {
  evaluate_cell<Order, Shape>(cell, out);
}

template <int Order, class Shape>
[[gnu::noinline]] void evaluate_cells(const Cells& cells, std::array<double, 4>* out) {
  for (int i = 0; i < kWidth; ++i)
    evaluate_cell<Order, Shape>(cells[i], out + i * slot_count(Order));
}

template <int Order>
BK_INLINE Deformation<double, Order> evaluate_patches(const Cell& cell) {
  std::array<std::array<double, 4>, slot_count(Order)> values;
  if constexpr (Order == 2 || kWidth == 2) {  // the sum is long beside a call
    (cell.is_coarse ? evaluate_one_cell<Order, CoarseShape>
                    : evaluate_one_cell<Order, FineShape>)(cell, values.data());
  } else if (cell.is_coarse) {
    evaluate_cell<Order, CoarseShape>(cell, values.data());
  } else {
    evaluate_cell<Order, FineShape>(cell, values.data());
  }
  Deformation<double, Order> h;
  BK_UNROLL for (int slot = 0; slot < Jet<double, Order>::kSlots; ++slot) {
    BK_UNROLL for (int f = 0; f < 4; ++f) h[f][slot] = values[slot][f];
  }
  return h;
}

template <int Order>
BK_INLINE Deformation<Wide, Order> evaluate_patches(const Cells& cells) {
  std::array<std::array<double, 4>, kWidth * slot_count(Order)> values;
  if (cells.is_coarse)
    evaluate_cells<Order, CoarseShape>(cells, values.data());
  else
    evaluate_cells<Order, FineShape>(cells, values.data());
  Deformation<Wide, Order> h;
  BK_UNROLL for (int slot = 0; slot < Jet<double, Order>::kSlots; ++slot) {
    const std::array<Wide, 4> functions = load_points(values[slot].data(), 4 * slot_count(Order));
    BK_UNROLL for (int f = 0; f < 4; ++f) h[f][slot] = functions[f];
  }
  return h;
}

// The same as jets in whatever x and chi are functions of.
template <int Order, class T>
BK_INLINE Deformation<T, Order> deformation_at(const CellOf<T>& cell, const Jet<T, Order>& x,
                                               const Jet<T, Order>& chi) {
  const Deformation<T, Order> h = evaluate_patches<Order>(cell);
  const Jet<T, Order> u = cell.du_dx * x;
  const Jet<T, Order> w = cell.dw_dchi * chi;
  return {substitute(h[0], u, w), substitute(h[1], u, w), substitute(h[2], u, w),
          substitute(h[3], u, w)};
}

template <class T>
BK_INLINE std::array<PackedJet<T>, 4> deformation_at(const CellOf<T>& cell, const PackedJet<T>& x,
                                                     const PackedJet<T>& chi) {
  const auto h = evaluate_patches<1>(cell);
  const auto chain = pair_of(cell.du_dx * x[kR], cell.dw_dchi * chi[kP]);
  std::array<PackedJet<T>, 4> packed;
  BK_UNROLL for (int f = 0; f < 4; ++f) {
    packed[f].value = pair_of(h[f][kValue], h[f][kValue]);
    packed[f].gradient = pair_of(h[f][kR], h[f][kP]) * chain;
  }
  return packed;
}

}  // namespace beyondkerr::BK_ISA
