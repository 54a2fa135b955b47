// The one rule for when a shift is trusted, and the one way in which it is resummed.
//
// A shift is the first term of a series in zeta. Each later term is smaller by some dimensionless
// change that the coupling makes, so those changes estimate the shift's relative error:
//  - The field equations' own next order, which nothing here has, goes as the coupling over the
//    largest that there is.
//  - Near extremality, results go as powers of delta = 1 - a^2, which the background changes.
//  - Near the separatrix, they go as powers of the distance to it, which the coupling moves.
// The last two come from solving for a path in a given metric. Resumming removes them, by taking
// that metric as exact. A shift warns when any estimate that is left passes a fifth.
#pragma once

#include "lib/expansion/background.h"
#include "lib/expansion/first_order.h"
#include "lib/math/blend.h"
#include "lib/math/kerr.h"

namespace beyondkerr {

class Trust {
 public:
  struct Hole {
    double strength;  // as FirstOrder's
    std::optional<double>
        change;  // the background's in delta, relatively, if there is a plain shift
    bool is_resummed;
  };

  static double change_in_delta(double mass_shift, double spin) {
    return 2 * spin * spin * mass_shift / extremality(spin);
  }

  static Hole of(const FirstOrder& first_order) {
    const PerturbedKerr* plain = first_order.plain_perturbation();
    Hole hole = {first_order.strength(), std::nullopt, first_order.is_resummed()};
    if (plain != nullptr) hole.change = change_in_delta(plain->mass_shift, plain->spin);
    return hole;
  }

  // `fraction` is the plain shift over Kerr's value, and `whirl` how much more than that the
  // separatrix's nearness magnifies. `radius` is the least that the observable feels, over M.
  Trust(const Hole& hole, double fraction, double radius, double whirl = 1)
      : is_resummed_(hole.is_resummed),
        has_plain_(hole.change.has_value()),
        fraction_(fraction),
        of_separatrix_(fraction * whirl) {
    // At the end of sgb_exact's holes the error is a half, and a usual shift is 0.025 of Kerr's
    // value. Where first order happens to be smaller, the next need not be. That is counted up to
    // three times, so that a weak coupling's shift may pass through zero.
    const double falloff = std::min(1.0, 4 / (radius * radius));
    const double usual = 0.025 * hole.strength * falloff;
    of_equations_ = 0.5 * hole.strength;
    cancelled_ = fraction > 0 ? std::clamp(usual / fraction, 1.0, 3.0) : 1;

    const double change = hole.change.value_or(0);
    of_extremality_ = std::abs(change) / std::max(1.0, 1 + change);  // over the larger delta
    felt_ = std::abs(change) * falloff * falloff;  // the throat reaches to about r = 2
  }

  // A curve's shift is judged by its largest part, since it always passes through zero somewhere.
  Trust& as_part_of_curve() {
    cancelled_ = 1;
    return *this;
  }

  // The share that a resummed shift takes of what the exact metric has beyond first order. Most of
  // that only depends on how the metric is written, and far away it is all rounding. So it is taken
  // only where extremality or the separatrix magnifies it to about a percent.
  [[nodiscard]] double weight() const {
    if (!is_resummed_) return 0;
    return has_plain_ ? blend(1e-3, 4e-3, fraction_ + 0.1 * felt_) : 1;
  }

  [[nodiscard]] Status status() const { return status(fraction_, 0, 0); }

  // `fraction` is that of the shift as it is given, `departure` is that share over the plain shift,
  // and `unsummed` is any other relative error.
  [[nodiscard]] Status status(double fraction, double departure, double unsummed) const {
    constexpr double kMostError = 0.2;
    constexpr double kRivalFraction = 0.5;  // a resummed shift of this size rivals Kerr's value
    double error = std::max(of_extremality_, of_separatrix_);
    if (is_resummed_) {
      // What neither nearness explains is the metric's own term in zeta^2, which is no solution.
      const bool is_unexplained = has_plain_ && std::max(of_separatrix_, 0.8 * felt_) <= kMostError;
      error = std::max({kMostError * fraction / kRivalFraction, is_unexplained ? departure : 0});
    }
    return std::max({error, unsummed, cancelled_ * of_equations_}) <= kMostError
               ? Status::kOk
               : Status::kLargeShift;
  }

 private:
  bool is_resummed_, has_plain_;
  double fraction_, of_separatrix_, of_equations_, cancelled_, of_extremality_, felt_;
};

}  // namespace beyondkerr
