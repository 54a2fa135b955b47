#include "lib/orbits/radial_well.h"

#include <algorithm>
#include <numbers>
#include <utility>

#include "lib/math/bisect.h"
#include "lib/math/polynomials.h"

namespace beyondkerr {
namespace {

constexpr int kNodes = RadialPotential::kNodes;

// A Chebyshev series in t = 2 u / top - 1.
struct Series : std::array<double, kNodes> {
  template <class Value>
  static Series through(Value value_at_node) {
    static const auto kAtNodes = [] {
      std::array<std::array<double, kNodes>, kNodes> table{};
      for (int i = 0; i < kNodes; ++i)
        fill_chebyshev(2 * RadialPotential{1, 0, 0}.node(i) - 1, table[i]);
      return table;
    }();
    Series f{};
    for (int i = 0; i < kNodes; ++i) {
      const double weight = 2.0 / kNodes * value_at_node(i);
      for (int k = 0; k < kNodes; ++k) f[k] += weight * kAtNodes[i][k];
    }
    f[0] /= 2;
    return f;
  }

  [[nodiscard]] double operator()(double t) const {
    double here = 0;
    double above = 0;
    for (int k = kNodes - 1; k > 0; --k)
      above = std::exchange(here, ((*this)[k] - above) + 2 * t * here);
    return (*this)[0] - above + t * here;
  }

  // (f(t) - f(root)) / (t - root), whose terms are those of Clenshaw's recurrence.
  [[nodiscard]] Series without(double root) const {
    Series quotient{};
    for (int k = kNodes - 2; k >= 0; --k) {
      quotient[k] =
          2 * ((*this)[k + 1] + root * quotient[k + 1]) - (k + 2 < kNodes ? quotient[k + 2] : 0);
    }
    quotient[0] /= 2;
    return quotient;
  }

  [[nodiscard]] double slope(double t) const { return without(t)(t); }
};

// Orbits lie between the bottom of the well, where they are circular, and the barrier inside it.
class Well {
 public:
  explicit Well(const RadialPotential& potential) : potential_(potential) {
    for (int k = 0; k < 3; ++k)
      parts_[k] = Series::through([&](int i) { return potential.parts[k][i].value; });
  }

  // The energy of an orbit that turns at t.
  [[nodiscard]] double level(double t) const {
    const double a = parts_[2](t);
    const double half = -0.5 * parts_[1](t) / a;
    return half + std::sqrt(std::max(0.0, half * half - parts_[0](t) / a));
  }

  // The level falls, rises and falls again. Its slope has one maximum, which a golden section nears
  // until it finds a rise.
  bool find() {
    constexpr double kGolden = std::numbers::phi - 1;
    const double end =
        1 - 0.05 * (1 - potential_.inner / potential_.outer);  // inside the light ring
    const auto rise = [&](double t) {
      const double energy = level(t);
      return -at_energy(energy).slope(t) / per_energy(energy, t);
    };
    double near = -1;
    double far = end;
    double best = near + kGolden * (far - near);
    double steepest = rise(best);
    while (!(steepest > 0)) {
      if (!(std::abs(far - near) > 1e-7)) return false;
      const double trial = near + kGolden * (best - near);
      const double there = rise(trial);
      if (there > steepest) {
        far = std::exchange(best, trial);
        steepest = there;
      } else {
        near = std::exchange(far, trial);
      }
    }
    bottom = root_between(-1, rise(-1), best, steepest, rise);
    barrier = rise(end) > 0 ? end : root_between(best, steepest, end, rise(end), rise);
    return true;
  }

  // Calls visit(t, weight, swing), where J_r is the sum of weight swing, and its change is half the
  // sum of weight times the change in U.
  template <class Visit>
  void integrate(double energy, Visit visit) const {
    const Series u = at_energy(energy);
    // U itself will not do, since next to a fast hole its other root in E passes this one.
    const auto depth = [&](double t) { return energy - level(t); };
    const double deepest = depth(bottom);
    const auto turning_point = [&](double end) {
      if (deepest <= 0) return bottom;
      const double at_end = depth(end);
      return at_end >= 0 ? end : root_between(end, at_end, bottom, deepest, depth);
    };
    const double apo = turning_point(-1);
    const double peri = turning_point(barrier);
    const Series rest = u.without(apo).without(peri);  // which is negative
    const double scale = 0.5 * potential_.top;
    const double to_root = std::abs(rest(peri) / rest.slope(peri));
    const double gap = std::min(scale * to_root, 1 / potential_.outer - scale * (1 + peri));
    const RadialRule rule(scale * (1 + peri), scale * (1 + apo), scale * (peri - apo),
                          std::max(gap, 1e-14), kOrbitEFolds);
    for (int i = 0; i < rule.size(); ++i) {
      const auto [sin2, cos2, weight] = rule[i];
      const double t = apo + cos2 * (peri - apo);
      const double over_r = scale * (1 + t);
      const double delta_u4 =
          over_r * over_r * (1 - potential_.outer * over_r) * (1 - potential_.inner * over_r);
      const double factor = std::max(-rest(t), 1e-20);
      visit(t, weight * scale / (delta_u4 * std::sqrt(factor)),
            factor * sin2 * cos2 * (peri - apo) * (peri - apo));
    }
  }

  [[nodiscard]] double per_energy(double energy, double t) const {
    return 2 * energy * parts_[2](t) + parts_[1](t);
  }

  double bottom = 0, barrier = 0;

 private:
  [[nodiscard]] Series at_energy(double energy) const {
    Series u{};
    for (int k = 0; k < kNodes; ++k)
      u[k] = parts_[0][k] + energy * (parts_[1][k] + energy * parts_[2][k]);
    return u;
  }

  const RadialPotential& potential_;
  std::array<Series, 3> parts_{};
};

}  // namespace

double RadialPotential::node(int index) const {
  return top * std::pow(std::sin(0.5 * std::numbers::pi * (index + 0.5) / kNodes), 2);
}

std::optional<OrbitDual> energy_with_action(const RadialPotential& potential,
                                            const OrbitDual& action, double least_u) {
  Well well(potential);
  if (!well.find()) return std::nullopt;
  const auto excess = [&](double energy) {
    double sum = -action.value;
    well.integrate(energy, [&](double, double weight, double swing) { sum += weight * swing; });
    return sum;
  };
  const double highest =
      std::min(well.level(well.barrier), well.level(2 * least_u / potential.top - 1));
  const double room = excess(highest);
  if (!(room > 0)) return std::nullopt;
  const double energy = root_between(well.level(well.bottom), -action.value, highest, room, excess);

  std::array<Series, 3> slopes{};
  for (int k = 0; k < 3; ++k) {
    slopes[k] = Series::through([&](int i) {
      const auto& parts = potential.parts;
      return parts[0][i].slope[k] + energy * (parts[1][i].slope[k] + energy * parts[2][i].slope[k]);
    });
  }
  OrbitDual result(energy, action.slope);
  double period = 0;
  well.integrate(energy, [&](double t, double weight, double) {
    period += 0.5 * weight * well.per_energy(energy, t);
    for (int k = 0; k < 3; ++k) result.slope[k] -= 0.5 * weight * slopes[k](t);
  });
  for (double& slope : result.slope) slope /= period;
  return result;
}

}  // namespace beyondkerr
