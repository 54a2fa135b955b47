// The one rule for when a shift is trusted, and the one way in which it is resummed.
//
// A shift is the first term of a series in zeta. Each later term is smaller by some dimensionless
// change that the coupling makes, so those changes estimate the shift's relative error:
//  - The field equations' own next order, which nothing here has, goes as the deformation.
//  - Near extremality, results go as powers of delta = 1 - a^2, which the background changes.
//  - Near the separatrix, they go as powers of the distance to it, which the coupling moves.
// The last two come from solving for a path in a given metric. Resumming removes them, by taking
// that metric as exact. Far away a shift falls as 1 / r^2, and the tables' rounding does not.
// A shift warns when the sum of all that is left passes a fifth.
#pragma once

#include "lib/expansion/first_order.h"
#include "lib/math/blend.h"
#include "lib/observables/shifted.h"

namespace beyondkerr {

class Trust {
 public:
  // `fraction` is the plain shift over Kerr's value, and `whirl` how much more than that the
  // separatrix's nearness magnifies. `radius` is the least that the observable feels, in units of
  // M.
  Trust(const FirstOrder& first_order, double fraction, double radius, double whirl = 1)
      : is_resummed_(first_order.is_resummed()),
        deformation_(first_order.deformation()),
        fraction_(fraction),
        near_separatrix_(fraction * whirl),
        radius_(radius) {
    const PerturbedKerr* plain = first_order.plain_perturbation();
    has_plain_ = plain != nullptr;
    if (has_plain_) extremal_ = std::abs(plain->spin * plain->spin * plain->mass_mode_weight);

    // The throat of a fast hole is felt only within about r = 2.
    const double inverse2 = 4 / (radius * radius);
    felt_ = extremal_ * std::min(1.0, inverse2 * inverse2);
  }

  // The share that a resummed shift takes of what the exact metric has beyond first order. Most of
  // that only depends on how the metric is written, and far away it is all rounding. So it is taken
  // only where extremality or the separatrix magnifies it to about a percent.
  [[nodiscard]] double weight() const {
    if (!is_resummed_) return 0;
    return has_plain_ ? blend(1e-3, 4e-3, fraction_ + 0.1 * felt_) : 1;
  }

  // `departure` is that share over the plain shift, and `unsummed` any other relative error.
  [[nodiscard]] Status status(double departure = 0, double unsummed = 0) const {
    constexpr double kMostError = 0.2;
    constexpr double kPerDeformation = 5;  // as sgb_exact has it, without spin
    constexpr double kRounding = 2e-13;

    // Where first order happens to be small beside its usual size, the next need not be. That is
    // counted up to three times, so that a weak coupling's shift may pass through zero.
    const double usual = 0.5 * deformation_ * std::min(1.0, 4 / (radius_ * radius_));
    const double cancelled = fraction_ > 0 ? std::clamp(usual / fraction_, 1.0, 3.0) : 1;
    double error = kPerDeformation * deformation_ * cancelled + unsummed;
    if (fraction_ > 0) error += kRounding * radius_ * radius_;
    if (is_resummed_) {
      // What neither nearness explains is the metric's own term in zeta^2, which is no solution.
      const bool is_unexplained = has_plain_ && near_separatrix_ < 0.1 && felt_ < 0.1;
      error = std::max(error + 0.4 * fraction_, is_unexplained ? 2 * departure : 0);
    } else {
      error += extremal_ + near_separatrix_;
    }
    return error <= kMostError ? Status::kOk : Status::kLargeShift;
  }

 private:
  bool is_resummed_, has_plain_;
  double deformation_, fraction_, near_separatrix_, radius_, extremal_ = 0, felt_ = 0;
};

}  // namespace beyondkerr
