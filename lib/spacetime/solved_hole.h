// A black hole as plain data, with no trace of the theory or the method that gave it.
#pragma once

#include "lib/math/kerr.h"
#include "lib/tables/series.h"

namespace beyondkerr {

enum class Form { kPublished = 0, kUniform = 1 };

struct KerrParameters {
  double mass, spin;
};

// What the boundary conditions fix far away: each function is at_infinity + slope x + O(x^2), with
// x = r_+ / r, but the second one's slope is free. The patches take these as exact, and so a
// correction keeps its relative accuracy as it falls off.
struct FarField {
  std::array<double, 4> at_infinity, slope;
};

// For a hole whose mass is 1 - epsilon times its background's, and whose J / M is the background's.
inline FarField uniform_far_field(double epsilon, double background_spin) {
  const double slope = -2 * epsilon / outer_horizon(background_spin);  // of H1, H3 and H4
  return {{0, -epsilon, 0, 0}, {-2 * slope, 0, slope, 0}};
}

// The field is sqrt(strength2) x^(1 + parity) times the profile. It is not real if that is
// negative.
struct SolvedScalar {
  double strength2 = 0;
  Series<1> profile;
};

struct SolvedHole {
  KerrParameters own, background;
  Form form;

  // The published form's H1...H4. Or the uniform form's kappa, eta, H3 and D, which leave no way to
  // spoil the horizon or the axis:
  //   k = horizon_k x^2 + (1 - x) kappa / sigma^2,   h = horizon_h x^2 + (1 - x) eta,
  //   H4 = H3 + sin^2 D,   with sigma = Sigma / r^2.
  // lib/kernels/simd/uniform.h says what k and h are.
  Series<4> even = {Parity::kEven};
  Series<4> odd = {Parity::kOdd};
  double horizon_k = 0, horizon_h = 0;
  FarField far_field{};

  std::array<SolvedScalar, 2> scalars{};  // the even field and the odd

  // Each relative to the largest function.
  double accuracy = 0;   // of the series, against the true hole
  double rounding = 0;   // the noise in their terms, which the patches need not follow
  double tolerance = 0;  // what the patches may be off by, beyond that
  double size = 0;       // no more than the largest |H|, and close to it; needed with a tolerance
};

// Whether a tolerance is loose enough to save any work on series with this rounding.
inline bool is_loose(double tolerance, double rounding) {
  return tolerance >= std::max(1e-10, 300 * rounding);
}

}  // namespace beyondkerr
