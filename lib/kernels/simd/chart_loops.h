// The ingoing charts' task for batch.h.
#pragma once

#include "lib/kernels/simd/batch.h"
#include "lib/kernels/simd/charts.h"

namespace beyondkerr::BK_ISA {

template <std::size_t Count>
BK_INLINE void store_points(double* to, const std::array<double, Count>& values) {
  BK_UNROLL for (std::size_t i = 0; i < Count; ++i) to[i] = values[i];
}

template <class T>
BK_INLINE std::array<T, 16> unpacked(const Symmetric<T>& packed) {
  std::array<T, 16> matrix;
  BK_UNROLL for (int i = 0; i < 16; ++i) matrix[i] = packed[kPacked[i]];
  return matrix;
}

inline Status write_bad_event(const Outputs& out, std::size_t i) {
  for (int k = 0; k < 3; ++k) {
    const std::size_t size = k < 2 ? 16 : 64;
    if (out[k] != nullptr) std::fill_n(out[k] + size * i, size, kNotANumber);
  }
  return Status::kBadPoint;
}

template <class T>
BK_INLINE std::array<T, 4> load_event(const double* x) {
  if constexpr (std::is_same_v<T, Wide>)
    return load_points(x, 4);
  else
    return {x[0], x[1], x[2], x[3]};
}

// Points `first` onward, as many as T holds. Their coordinates are finite.
template <class Chart, class T>
[[gnu::noinline]] Status write_events(const Geometry& geometry, const double* x, std::size_t first,
                                      T r, const Outputs& out) {
  const ChartPoint<T, 1> point = Chart::template at<1>(geometry, load_event<T>(x + 4 * first), r);
  if (out[0] != nullptr) store_points(out[0] + 16 * first, unpacked(point.g));
  if (out[1] != nullptr) store_points(out[1] + 16 * first, unpacked(point.inverse));
  if (out[2] != nullptr) {
    BK_UNROLL for (int lane = 0; lane < kLanes<T>; ++lane)
        clear_matrix(out[2] + 64 * (first + lane));
    BK_UNROLL for (int i = 0; i < 3; ++i) {
      if constexpr (kLanes<T> == 1)
        store_points(out[2] + 64 * first + kMatrix * (i + 1), unpacked(point.dg[i]));
      else
        store_points(out[2] + 64 * first + kMatrix * (i + 1), unpacked(point.dg[i]), 64);
    }
  }
  Status status = Status::kOk;
  if (!any_lane((point.r > 0.0 && point.margin > 0.0) == 0)) return status;
  for (int lane = 0; lane < kLanes<T>; ++lane) {
    if (!(lane_of(point.r, lane) > 0))
      status = worse(status, write_bad_event(out, first + lane));
    else if (!(lane_of(point.margin, lane) > 0))
      status = worse(status, Status::kLargeCoupling);
  }
  return status;
}

template <class Chart>
struct ChartTask {
  using Start = Wide;  // the radius

  BK_INLINE bool locate(std::size_t first, Wide& r) const {
    const auto event = load_event<Wide>(x + 4 * first);
    if (any_lane(is_not_finite(event[0]) | is_not_finite(event[1]) |
                 is_above(event[2], Chart::kLargestThird) | is_not_finite(event[3])))
      return false;
    r = Chart::radius_of(geometry, event);
    return true;
  }

  [[nodiscard]] BK_INLINE Status block(std::size_t first, Wide r) const {
    return write_events<Chart>(geometry, x, first, r, out);
  }

  [[nodiscard]] BK_INLINE Status single(std::size_t i) const {
    if (!are_finite<4>(x + 4 * i)) return write_bad_event(out, i);
    return write_events<Chart>(geometry, x, i,
                               Chart::radius_of(geometry, load_event<double>(x + 4 * i)), out);
  }

  const Geometry& geometry;
  const double* x;
  const Outputs& out;
};

template <class Chart>
Status chart_metric(const Geometry& geometry, std::size_t count, const double* x,
                    const Outputs& out) {
  return run(ChartTask<Chart>{geometry, x, out}, count);
}

template <class Chart>
void chart_second_derivatives(const Geometry& geometry, const double* x, double* ddg) {
  const auto point = Chart::template at<2>(geometry, load_event<double>(x),
                                           Chart::radius_of(geometry, load_event<double>(x)));
  for (int i = 0; i < 9 * 16; ++i) ddg[i] = point.ddg[i / 16][kPacked[i % 16]];
}

}  // namespace beyondkerr::BK_ISA
