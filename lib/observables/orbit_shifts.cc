#include "lib/observables/orbit_shifts.h"

#include "lib/orbits/actions.h"

namespace beyondkerr {
namespace {

// The polar nodes are taken two at a time, in a vector that every processor has.
using Pair = double __attribute__((vector_size(16)));
using D = OrbitDual;
using DualPair = Dual<3, Pair>;

BK_INLINE void set_lane(DualPair& pair, int lane, const D& x) {
  pair.value[lane] = x.value;
  BK_UNROLL for (int i = 0; i < 3; ++i) pair.slope[i][lane] = x.slope[i];
}

BK_INLINE DualPair twice(const D& x) {
  DualPair pair;
  BK_UNROLL for (int lane = 0; lane < 2; ++lane) set_lane(pair, lane, x);
  return pair;
}

BK_INLINE D sum_of_lanes(const DualPair& pair) {
  D sum = pair.value[0] + pair.value[1];
  BK_UNROLL for (int i = 0; i < 3; ++i) sum.slope[i] = pair.slope[i][0] + pair.slope[i][1];
  return sum;
}

// The integrals of Sigma delta g_mn u^m u^n and of dt / d lambda, over Mino time.
class CouplingSum {
 public:
  CouplingSum(const PerturbedKerr& hole, const KerrOrbit& orbit, double e_folds)
      : hole_(hole), orbit_(orbit), momentum_(orbit.x * orbit.ell), e_folds_(e_folds) {}

  void add(const PolarPoint& point) {
    if (count_ == kMostPolarNodes) return;
    const int lane = count_ % 2;
    PolarPair& pair = lane == 0 ? pairs_[count_ / 2].emplace() : *pairs_[count_ / 2];
    set_lane(pair.chi, lane, point.chi);
    set_lane(pair.sin2, lane, point.sin2);
    set_lane(pair.time, lane, point.time);
    if (point.sin2.value >= GeodesicAtRadius<D>::kOnAxis) {
      set_lane(pair.pole, lane, momentum_ * momentum_ / point.sin2);
    }
    chi_[count_ / 4][count_ % 4] = point.chi.value;
    ++count_;
    polar_time_ += point.time;
  }

  void add(const RadialRule::Node& node, const RadialPoint& point) {
    const DualPair u = twice(point.u);
    const GeodesicAtRadius<DualPair> geodesic(orbit_.a, twice(1 / point.u), twice(orbit_.energy),
                                              twice(momentum_), 1);
    const double horizon = outer_horizon(orbit_.a);
    const RadialSlice slice(hole_.even, horizon * point.u.value, 1, columns_at(point.u.value));
    RadialSlice::AtFour sums;
    DualPair coupling;
    DualPair t;
    for (int j = 0; j < count_; j += 2) {
      if (j % 4 == 0) sums = slice.at_four(chi_[j / 4]);
      const PolarPair& at = *pairs_[j / 2];
      const auto sum = [&](int slot, int f) {
        return Pair{sums[4 * slot + f][j % 4], sums[4 * slot + f][j % 4 + 1]};
      };
      std::array<DualPair, 4> h;
      BK_UNROLL for (int f = 0; f < 4; ++f) h[f] =
          chain(sum(kValue, f), horizon * sum(kR, f), u, sum(kP, f), at.chi);
      h[kH2].value -= hole_.mass_shift;
      coupling +=
          at.time * (geodesic.regular_coupling(at.chi, at.sin2, h) + (h[3] - h[2]) * at.pole);
      t += at.time * geodesic.t_rate(at.sin2);
    }
    coupling_ += point.time * (sum_of_lanes(coupling) + polar_time_ * of_mass_mode(node, point));
    t_ += point.time * sum_of_lanes(t);
  }

  [[nodiscard]] D energy_shift() const { return -0.5 * coupling_ / t_; }

 private:
  static constexpr int kMostPolarNodes = 64;  // the rule needs no more than 2 + e_folds / 3.5

  struct PolarPair {
    DualPair chi, sin2, time, pole;  // the last is L_z^2 / sin^2
  };

  // The term in P_l falls as (2 r / a)^-l times a power of l, for which 1.5 in place of 2 allows.
  [[nodiscard]] int columns_at(double u) const {
    return 2 + static_cast<int>(0.5 * e_folds_ / std::log(1.5 / (1e-9 + std::abs(orbit_.a) * u)));
  }

  // The mass mode is a change of r, which shifts nothing but would cancel digits away, and of
  // Kerr's M at fixed J / M. That one adds 2 r (P^2 + (dr/dlambda)^2) / Delta^2 to the coupling.
  [[nodiscard]] D of_mass_mode(const RadialRule::Node& node, const RadialPoint& point) const {
    const D swing = node.sin2 * node.cos2 * (orbit_.u_range * orbit_.u_range);
    const D u2 = point.u * point.u;
    const D p_u2 = orbit_.energy + orbit_.a * (orbit_.a * orbit_.energy - momentum_) * u2;
    return hole_.mass_mode_weight * extremality(orbit_.a) *
           ((p_u2 * p_u2 + swing * point.root_g * point.root_g) * u2 * point.u) /
           (point.delta_u4 * point.delta_u4);
  }

  const PerturbedKerr& hole_;
  const KerrOrbit& orbit_;
  D momentum_;
  double e_folds_;
  std::array<std::optional<PolarPair>, kMostPolarNodes / 2> pairs_;
  std::array<Kernels::Quad, kMostPolarNodes / 4> chi_{};
  int count_ = 0;
  D polar_time_, coupling_, t_;
};

}  // namespace

ShiftedOrbit frequency_shifts(const PerturbedKerr& hole, const KerrOrbit& orbit, double e_folds) {
  CouplingSum sum(hole, orbit, e_folds);
  const OrbitAverages kerr(orbit, e_folds, [&](const auto&... node) { sum.add(node...); });
  Frequencies shifts = slopes_in(kerr.actions(), sum.energy_shift());
  shifts[2] += orbit.sense() * shifts[1];
  return {kerr, shifts};
}

}  // namespace beyondkerr
