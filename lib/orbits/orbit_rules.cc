#include "lib/orbits/orbit_rules.h"

#include <algorithm>
#include <numbers>

namespace beyondkerr {
namespace {

constexpr double kPi = std::numbers::pi;

std::array<double, 2> next_means(const std::array<double, 2>& means) {
  return {0.5 * (means[0] + means[1]), std::sqrt(means[0] * means[1])};
}

double midpoint(int index, int count) { return 0.5 * kPi * (index + 0.5) / count; }

}  // namespace

RadialRule::RadialRule(double u_peri, double u_apo, double u_range, double gap, double e_folds)
    : near_(std::sqrt(gap / (gap + u_range))) {
  const double complement = near_ * std::sqrt(u_apo / u_peri);
  means_[0] = {1, complement};
  std::array<double, 2> dual = {1, std::sqrt(std::max(1e-20, 1 - complement * complement))};
  for (int step = 0; step < kMostSteps; ++step) dual = next_means(dual);
  // No step is taken once the means have met, since each one doubles the nodes' rounding errors.
  for (; steps_ < kMostSteps && means_[steps_][1] < (1 - 5e-16) * means_[steps_][0]; ++steps_) {
    means_[steps_ + 1] = next_means(means_[steps_]);
  }
  // The error is exp(-2 pi N K'/K), and 3/4 of that exponent for the poles on the ring Sigma = 0.
  size_ = 2 + static_cast<int>(e_folds * dual[0] / (1.5 * kPi * means_[steps_][0]));
}

RadialRule::Node RadialRule::operator[](int index) const {
  // Gauss's transformation, which keeps d phi / sqrt(a^2 cos^2 + b^2 sin^2), from a = b back up.
  double sin = std::sin(midpoint(index, size_));
  double cos = std::cos(midpoint(index, size_));
  const auto radical = [&](int step) {
    const double x = means_[step][0] * cos;
    const double y = means_[step][1] * sin;
    return std::sqrt(x * x + y * y);
  };
  for (int step = steps_ - 1; step >= 0; --step) {
    const auto [a, b] = means_[step];
    const double scale = 2 / (a + b + (a - b) * sin * sin);
    cos *= scale * radical(step + 1);
    sin *= scale * a;
  }
  // tan(psi / 2) = near tan(phi)
  const double opposite2 = near_ * near_ * sin * sin;
  const double norm = 1 / (cos * cos + opposite2);
  return {opposite2 * norm, cos * cos * norm,
          near_ * norm * radical(0) / (means_[steps_][0] * size_)};
}

PolarRule::PolarRule(const KerrOrbit& orbit, double e_folds) {
  // The singularities are the ring Sigma = 0 and the root of B, both far off when a z is small.
  const double x = orbit.x.value;
  const double az = std::max(1e-9, std::abs(orbit.a) * std::sqrt((1 - x) * (1 + x)));
  const double reach =
      std::min(1 / orbit.u_peri.value, orbit.ell.value / std::sqrt(orbit.beta.value));
  size_ = 2 + static_cast<int>(e_folds / (4 * std::asinh(reach / az)));
}

double PolarRule::angle(int index) const { return midpoint(index, size_); }

}  // namespace beyondkerr
