// The tasks of batch.h in Boyer-Lindquist coordinates, and the table of all the kernels.
#pragma once

#include "lib/kernels/simd/chart_loops.h"
#include "lib/kernels/simd/connection.h"
#include "lib/kernels/simd/fields.h"
#include "lib/kernels/simd/patch_sums.h"
#include "lib/kernels/simd/ray_step.h"
#include "lib/kernels/simd/series_sums.h"

namespace beyondkerr::BK_ISA {

// Fills in the place, unless one of the points is not ordinary.
template <class Angle>
BK_INLINE bool locate_vector(const Geometry& geometry, Wide r, Wide angle, Place<Wide>& place) {
  if (any_lane(is_odd_radius(geometry, r) | is_above(angle, Angle::kLargest))) return false;
  Angle::set(geometry, r, angle, place);
  return true;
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
  using Start = Site<Wide>;

  BK_INLINE bool locate(std::size_t first, Place<Wide>& place) const {
    return locate_vector<Formula>(geometry, load<Wide>(r + first), load<Wide>(angle + first),
                                  place);
  }

  [[gnu::noinline]] void block(std::size_t first, const Site<Wide>& site) const {
    write_block<Order>(out, first, Formula::template at<Order>(geometry, site));
  }

  [[nodiscard]] Status single(std::size_t i) const {
    Site<double> site;
    const Status status = Formula::find(geometry, r[i], angle[i], site);
    if (status == Status::kBadPoint) {
      write_bad_point<std::tuple_size_v<decltype(Formula::template at<0>(geometry, site))>>(out, i);
    } else {
      site.find_patch(geometry);
      write_point(out, i, Formula::template at<Order>(geometry, site));
    }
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
  if (out[2] != nullptr) return run(FieldTask<Formula, 2>{geometry, r, angle, out}, count);
  if (out[1] != nullptr) return run(FieldTask<Formula, 1>{geometry, r, angle, out}, count);
  return run(FieldTask<Formula, 0>{geometry, r, angle, out}, count);
}

struct ConnectionTask {
  using Start = Site<Wide>;

  BK_INLINE bool locate(std::size_t first, Place<Wide>& place) const {
    return gamma != nullptr && locate_vector<ByTheta>(geometry, load<Wide>(r + first),
                                                      load<Wide>(theta + first), place);
  }

  [[gnu::noinline]] void block(std::size_t first, const Site<Wide>& site) const {
    write_christoffel(geometry, site, gamma + 64 * first);
  }

  BK_INLINE void write(std::size_t i, Site<double>& site) const {
    site.find_patch(geometry);
    write_christoffel(geometry, site, gamma + 64 * i);
  }

  [[nodiscard]] Status single(std::size_t i) const {
    Site<double> site;
    const Status status = find_place(geometry, r[i], theta[i], site);
    if (gamma == nullptr) return status;
    if (status == Status::kBadPoint)
      std::fill_n(gamma + 64 * i, 64, kNotANumber);
    else
      write(i, site);
    return status;
  }

  const Geometry& geometry;
  const double *r, *theta;
  double* gamma;
};

// For one ordinary point the whole chain stays in registers.
inline Status christoffel(const Geometry& geometry, std::size_t count, const double* r,
                          const double* theta, double* gamma) {  // NOLINT(*-non-const-parameter)
  if (count != 1 || gamma == nullptr || !is_ordinary(geometry, *r, *theta)) [[unlikely]] {
    return run(ConnectionTask{geometry, r, theta, gamma}, count);
  }
  Site<double> site;
  set_place(geometry, *r, *theta, site);
  ConnectionTask{geometry, r, theta, gamma}.write(0, site);
  return Status::kOk;
}

struct GeodesicTask {
  using Start = Site<Wide>;

  BK_INLINE bool locate(std::size_t first, Place<Wide>& place) const {
    WideBits bad{};
    BK_UNROLL for (int k = 0; k < 8; ++k) bad |=
        is_not_finite(load<Wide>(states + 8 * first + kWidth * k));
    const std::array<Wide, 4> position = load_points(states + 8 * first, 8);
    return rates != nullptr && !any_lane(bad) &&
           locate_vector<ByTheta>(geometry, position[1], position[2], place);
  }

  [[gnu::noinline]] void block(std::size_t first, const Site<Wide>& site) const {
    BK_UNROLL for (int lane = 0; lane < kWidth; ++lane)  // for the next round of for_each_point
        __builtin_prefetch(states + 8 * (first + kVectorsAhead * kWidth + lane));
    const std::array<Wide, 4> momentum = load_points(states + 8 * first + 4, 8);
    store_points(rates + 8 * first, geodesic_rate(geometry, site, momentum.data()));
  }

  BK_INLINE void write(std::size_t i, Site<double>& site) const {
    site.find_patch(geometry);
    const std::array<double, 8> rate = geodesic_rate(geometry, site, states + 8 * i + 4);
    BK_UNROLL for (int k = 0; k < 8; ++k) rates[8 * i + k] = rate[k];
  }

  [[nodiscard]] Status single(std::size_t i) const {
    const double* state = states + 8 * i;
    Site<double> site;
    const Status status =
        are_finite<8>(state) ? find_place(geometry, state[1], state[2], site) : Status::kBadPoint;
    if (rates == nullptr) return status;
    if (status == Status::kBadPoint)
      std::fill_n(rates + 8 * i, 8, kNotANumber);
    else
      write(i, site);
    return status;
  }

  const Geometry& geometry;
  const double* states;
  double* rates;
};

inline Status geodesic(const Geometry& geometry, std::size_t count, const double* state,
                       double* rate) {  // NOLINT(*-non-const-parameter)
  if (count != 1 || rate == nullptr || !are_finite<8>(state) ||
      !is_ordinary(geometry, state[1], state[2])) [[unlikely]] {
    return run(GeodesicTask{geometry, state, rate}, count);
  }
  Site<double> site;
  set_place(geometry, state[1], state[2], site);
  GeodesicTask{geometry, state, rate}.write(0, site);
  return Status::kOk;
}

inline int table_row(const double* row, int columns, const double* weights, double small,
                     double* sums) {
  return sum_row<Wide>(row, columns, weights, small, sums);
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
    {kPatchSums<FineShape>, kPatchSums<CoarseShape>},
    table_row,
    kWidth,
    ray_rates,
    ray_step};

}  // namespace beyondkerr::BK_ISA
