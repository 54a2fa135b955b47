// The loops over points.
#pragma once

#include "lib/kernels/simd/connection.h"
#include "lib/kernels/simd/patch_sums.h"

namespace beyondkerr::BK_ISA {

// A formula's components for a batch: in vectors where all their points are ordinary.
template <class Formula>
struct TensorLoop {
  template <int Order>
  static Status run(const Geometry& geometry, std::size_t count, const double* r,
                    const double* theta, const Outputs& out) {
    Status status = Status::kOk;
    for (std::size_t first = 0; first < count; first += kWidth) {
      const std::size_t end = std::min(first + kWidth, count);
      bool ordinary = end - first == kWidth;
      for (std::size_t i = first; i < end && ordinary; ++i) {
        ordinary = is_ordinary(geometry, r[i], theta[i]);
      }
      if (ordinary) {
        block<Order>(geometry, first, r, theta, out);
      } else {
        for (std::size_t i = first; i < end; ++i) {
          status = worse(status, single<Order>(geometry, i, r[i], theta[i], out));
        }
      }
    }
    return status;
  }

  template <int Order>
  [[gnu::noinline]] static void block(const Geometry& geometry, std::size_t first, const double* r,
                                      const double* theta, const Outputs& out) {
    Place<Wide> place;
    find_places(geometry, load<Wide>(r + first), load<Wide>(theta + first), place);
    const Components<Wide, Order> g = Formula::template at<Order>(geometry, place);
    for (int lane = 0; lane < kWidth; ++lane) write_point(out, first + lane, g, lane);
  }

  template <int Order>
  static Status single(const Geometry& geometry, std::size_t point, double r, double theta,
                       const Outputs& out) {
    Place<double> place;
    const Status status = find_place(geometry, r, theta, place);
    if (status == Status::kBadPoint)
      write_bad_point<5>(out, point);
    else
      write_point(out, point, Formula::template at<Order>(geometry, place));
    return status;
  }
};

struct DeformationLoop {
  template <int Order>
  static Status run(const Geometry& geometry, std::size_t count, const double* r, const double* chi,
                    const Outputs& out) {
    constexpr double kLargestCosine = 1 + 4 * std::numeric_limits<double>::epsilon();
    Status all = Status::kOk;
    for (std::size_t i = 0; i < count; ++i) {
      Place<double> place;
      Status status = Status::kOk;
      if (bits(chi[i]) << 1 > bits(kLargestCosine) << 1)
        status = Status::kBadPoint;
      else if (is_ordinary_radius(geometry, r[i]))
        set_radius(geometry, r[i], place);
      else
        status = locate_radius(geometry, r[i], place);
      all = worse(all, status);
      if (status == Status::kBadPoint) {
        write_bad_point<4>(out, i);
        continue;
      }
      const Cell cell = find_cell(*geometry.grid, place.x[kValue], chi[i]);
      auto h = deformation_at(cell, place.x, Jet<double, Order>::polar(chi[i], 1, 0));
      BK_UNROLL for (auto& function : h) function = with_units<0>(place, function);
      write_point(out, i, h);
    }
    return all;
  }
};

// Computes no higher derivative than was asked for.
template <class Loop>
Status to_needed_order(const Geometry& geometry, std::size_t count, const double* r,
                       const double* angle, const Outputs& out) {
  if (out[2] != nullptr) return Loop::template run<2>(geometry, count, r, angle, out);
  if (out[1] != nullptr) return Loop::template run<1>(geometry, count, r, angle, out);
  return Loop::template run<0>(geometry, count, r, angle, out);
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

BK_INLINE bool is_finite_state(const double* state) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  bool finite = true;
  BK_UNROLL for (int k = 0; k < 8; ++k) finite &= bits(state[k]) << 1 < bits(kInfinity) << 1;
  return finite;
}

[[gnu::noinline]] inline Status geodesic_loop(const Geometry& geometry, std::size_t count,
                                              const double* states, double* rate) {
  Status all = Status::kOk;
  for (std::size_t i = 0; i < count; ++i) {
    const double* state = states + 8 * i;
    Place<double> place;
    const Status status = is_finite_state(state) ? find_place(geometry, state[1], state[2], place)
                                                 : Status::kBadPoint;
    all = worse(all, status);
    if (rate == nullptr) continue;
    if (status == Status::kBadPoint)
      std::fill_n(rate + 8 * i, 8, kNotANumber);
    else
      write_geodesic_rate(geometry, place, state + 4, rate + 8 * i);
  }
  return all;
}

inline Status geodesic(const Geometry& geometry, std::size_t count, const double* state,
                       double* rate) {
  if (count != 1 || rate == nullptr || !is_finite_state(state) ||
      !is_ordinary(geometry, state[1], state[2])) [[unlikely]] {
    return geodesic_loop(geometry, count, state, rate);
  }
  Place<double> place;
  set_place(geometry, state[1], state[2], place);
  write_geodesic_rate(geometry, place, state + 4, rate);
  return Status::kOk;
}

constexpr Kernels kKernels = {BK_ISA_NAME,
                              to_needed_order<TensorLoop<MetricFormula<true>>>,
                              to_needed_order<TensorLoop<MetricFormula<false>>>,
                              to_needed_order<TensorLoop<InverseFormula>>,
                              to_needed_order<DeformationLoop>,
                              christoffel,
                              geodesic,
                              sum_polar,
                              sum_radial};

}  // namespace beyondkerr::BK_ISA
