// The four variables of the table of scalar radiation. Each runs from -1 to 1, and is stretched
// where the rates change fastest. They are part of the table's format.
#pragma once

#include <cmath>

namespace beyondkerr {

// An interval as [-1, 1], and back.
struct Stretch {
  [[nodiscard]] double to_unit(double y) const { return (2 * y - from - to) / (to - from); }
  [[nodiscard]] double from_unit(double t) const { return 0.5 * (from + to + t * (to - from)); }

  double from, to;
};

// Near extremality, radii move as (1 - a)^(1/3).
class SpinVariable {
 public:
  SpinVariable(double lowest, double highest) : roots_{root(lowest), root(highest)} {}
  [[nodiscard]] double of(double a) const { return roots_.to_unit(root(a)); }
  [[nodiscard]] double spin_at(double t) const { return 1 - std::pow(roots_.from_unit(t), 3); }

 private:
  static double root(double a) { return std::cbrt(1 - a); }
  Stretch roots_;
};

// Around a fast hole, the separatrix drops to the horizon as x passes about 0.78.
class TiltVariable {
 public:
  explicit TiltVariable(double a)
      : width_(0.1 + 0.8 * std::cbrt(1 - a)), ends_{stretched(-1), stretched(1)} {}
  [[nodiscard]] double of(double x) const { return ends_.to_unit(stretched(x)); }
  [[nodiscard]] double x_at(double t) const {
    return kMiddle + width_ * std::sinh(ends_.from_unit(t));
  }

 private:
  static constexpr double kMiddle = 0.78;
  [[nodiscard]] double stretched(double x) const { return std::asinh((x - kMiddle) / width_); }
  double width_;
  Stretch ends_;
};

// Of the gap p - p_sep: its logarithm beside the separatrix, and p^(-1/2) far away.
struct GapVariable {
  static constexpr double kLeastGap = 0.004;

  // What the series are multiplied by, so that far away only the leading term is left.
  static double strength(double gap) { return 1 / (1 + gap / 4); }

  static double of(double gap) { return 1 - 2 * logarithm(gap) / logarithm(kLeastGap); }
  static double gap_at(double t) {
    return 4 / std::pow(std::expm1(0.5 * (1 - t) * logarithm(kLeastGap)), 2) - 4;
  }

 private:
  static double logarithm(double gap) { return std::log1p(-std::sqrt(strength(gap))); }
};

}  // namespace beyondkerr
