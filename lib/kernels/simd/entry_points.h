// The loops over points.
#pragma once

#include "lib/kernels/simd/chart_loops.h"
#include "lib/kernels/simd/fields.h"
#include "lib/kernels/simd/patch_sums.h"
#include "lib/kernels/simd/ray_step.h"
#include "lib/kernels/simd/series_sums.h"

namespace beyondkerr::BK_ISA {

// Runs a batch: in vectors where all their points are ordinary, and otherwise one by one.
template <class Task>
BK_INLINE Status for_each_point(const Task& task, std::size_t count) {
  Status status = Status::kOk;
  for (std::size_t first = 0; first < count; first += kWidth) {
    const std::size_t end = std::min(first + kWidth, count);
    bool ordinary = end - first == kWidth;
    for (std::size_t i = first; i < end && ordinary; ++i) ordinary = task.is_ordinary(i);
    if (ordinary) {
      task.block(first);
    } else {
      for (std::size_t i = first; i < end; ++i) status = worse(status, task.single(i));
    }
  }
  return status;
}

template <int Wanted, int Order, std::size_t Count>
BK_INLINE void write_block(const Outputs& out, std::size_t first,
                           const std::array<Jet<Wide, Order>, Count>& jets) {
  if constexpr (Wanted > 0) write_block<Wanted - 1>(out, first, jets);
  if (out[Wanted] == nullptr) return;
  std::array<Wide, (Wanted + 1) * Count> flat;
  BK_UNROLL for (std::size_t i = 0; i < flat.size(); ++i) {
    flat[i] = jets[i % Count][slot_count(Wanted - 1) + static_cast<int>(i / Count)];
  }
  store_points(out[Wanted] + first * flat.size(), flat);
}

template <class Formula, int Order>
struct FieldTask {
  [[nodiscard]] BK_INLINE bool is_ordinary(std::size_t i) const {
    return Formula::is_ordinary(geometry, r[i], angle[i]);
  }

  [[gnu::noinline]] void block(std::size_t first) const {
    Place<Wide> place;
    Formula::set(geometry, load<Wide>(r + first), load<Wide>(angle + first), place);
    write_block<Order>(out, first, Formula::template at<Order>(geometry, place));
  }

  [[nodiscard]] Status single(std::size_t i) const {
    Place<double> place;
    const Status status = Formula::find(geometry, r[i], angle[i], place);
    if (status == Status::kBadPoint)
      write_bad_point<std::tuple_size_v<decltype(Formula::template at<0>(geometry, place))>>(out,
                                                                                             i);
    else
      write_point(out, i, Formula::template at<Order>(geometry, place));
    return status;
  }

  const Geometry& geometry;
  const double *r, *angle;
  const Outputs& out;
};

// Computes no higher derivative than was asked for.
template <class Formula>
Status field(const Geometry& geometry, std::size_t count, const double* r, const double* angle,
             const Outputs& out) {
  if (out[2] != nullptr)
    return for_each_point(FieldTask<Formula, 2>{geometry, r, angle, out}, count);
  if (out[1] != nullptr)
    return for_each_point(FieldTask<Formula, 1>{geometry, r, angle, out}, count);
  return for_each_point(FieldTask<Formula, 0>{geometry, r, angle, out}, count);
}

[[gnu::noinline]] inline Status christoffel_loop(const Geometry& geometry, std::size_t count,
                                                 const double* r, const double* theta,
                                                 double* gamma) {
  Status all = Status::kOk;
  for (std::size_t i = 0; i < count; ++i) {
    Place<double> place;
    const Status status = find_place(geometry, r[i], theta[i], place);
    all = worse(all, status);
    if (gamma == nullptr) continue;
    if (status == Status::kBadPoint)
      std::fill_n(gamma + 64 * i, 64, kNotANumber);
    else
      write_christoffel(geometry, place, gamma + 64 * i);
  }
  return all;
}

// One ordinary point is the usual call, and is spared the loop.
inline Status christoffel(const Geometry& geometry, std::size_t count, const double* r,
                          const double* theta, double* gamma) {
  if (count != 1 || gamma == nullptr || !is_ordinary(geometry, *r, *theta)) [[unlikely]] {
    return christoffel_loop(geometry, count, r, theta, gamma);
  }
  Place<double> place;
  set_place(geometry, *r, *theta, place);
  write_christoffel(geometry, place, gamma);
  return Status::kOk;
}

struct GeodesicTask {
  [[nodiscard]] BK_INLINE bool is_ordinary(std::size_t i) const {
    const double* state = states + 8 * i;
    return rates != nullptr && are_finite<8>(state) &&
           BK_ISA::is_ordinary(geometry, state[1], state[2]);
  }

  [[gnu::noinline]] void block(std::size_t first) const {
    const std::array<Wide, 4> position = load_points(states + 8 * first, 8);
    const std::array<Wide, 4> momentum = load_points(states + 8 * first + 4, 8);
    Place<Wide> place;
    set_place(geometry, position[1], position[2], place);
    store_points(rates + 8 * first, geodesic_rate(geometry, place, momentum.data()));
  }

  BK_INLINE void write(std::size_t i, const Place<double>& place) const {
    const std::array<double, 8> rate = geodesic_rate(geometry, place, states + 8 * i + 4);
    BK_UNROLL for (int k = 0; k < 8; ++k) rates[8 * i + k] = rate[k];
  }

  [[nodiscard]] Status single(std::size_t i) const {
    const double* state = states + 8 * i;
    Place<double> place;
    const Status status =
        are_finite<8>(state) ? find_place(geometry, state[1], state[2], place) : Status::kBadPoint;
    if (rates == nullptr) return status;
    if (status == Status::kBadPoint)
      std::fill_n(rates + 8 * i, 8, kNotANumber);
    else
      write(i, place);
    return status;
  }

  const Geometry& geometry;
  const double* states;
  double* rates;
};

[[gnu::noinline]] inline Status geodesic_loop(const Geometry& geometry, std::size_t count,
                                              const double* states, double* rates) {
  return for_each_point(GeodesicTask{geometry, states, rates}, count);
}

inline Status geodesic(const Geometry& geometry, std::size_t count, const double* state,
                       double* rate) {
  const GeodesicTask task = {geometry, state, rate};
  if (count != 1 || !task.is_ordinary(0)) [[unlikely]] {
    return geodesic_loop(geometry, count, state, rate);
  }
  Place<double> place;
  set_place(geometry, state[1], state[2], place);
  task.write(0, place);
  return Status::kOk;
}

constexpr Kernels kKernels = {
    BK_ISA_NAME,
    field<MetricFormula<true>>,
    field<MetricFormula<false>>,
    field<InverseFormula>,
    field<DeformationFormula>,
    field<ScalarFormula>,
    christoffel,
    geodesic,
    {chart_metric<SphericalChart>, chart_metric<CartesianChart>},
    {chart_second_derivatives<SphericalChart>, chart_second_derivatives<CartesianChart>},
    {sum_block<0>, sum_block<1>, sum_block<2>},
    {sum_columns<0>, sum_columns<1>, sum_columns<2>},
    sum_columns_at_four,
    {sum_polar<FineShape>, sum_polar<CoarseShape>},
    {sum_radial<FineShape>, sum_radial<CoarseShape>},
    kWidth,
    ray_rates,
    ray_step};

}  // namespace beyondkerr::BK_ISA
