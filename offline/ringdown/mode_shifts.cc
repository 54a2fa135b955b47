#include "offline/ringdown/mode_shifts.h"

#include "offline/perturbations/action.h"
#include "offline/ringdown/scalar_response.h"

namespace beyondkerr::ringdown {
namespace {

// What the lanes vary along. "Even" is h plus its mirror image, and "odd" h less it.
enum Lane { kEvenEven, kOddOdd, kOddEven, kSlopes };

// The integrals, over the northern half.
class Integrals {
 public:
  Integrals(const KerrMode& mode, const ContinuedSolution& solution, const Contour& contour)
      : mode_(mode), solution_(solution), contour_(contour), action_(solution.theories().size()) {
    for (const Theory* theory : solution.theories()) lagrangians_.emplace_back(formula_of(*theory));
  }

  void add_point(const ComplexPoint& point, Complex weight, const std::array<MetricJets, 2>& h,
                 const ContinuedSolution::AtNode& background) {
    const Complex omega = mode_.omega - static_cast<double>(mode_.label.m) * point.turning;
    const TensorField even = oscillating(h[0], omega, mode_.label.m);
    const TensorField odd = oscillating(h[1], omega, mode_.label.m);
    const std::array images = {reversed(even), reversed(odd)};
    const std::array slopes = {frequency_slope(even), frequency_slope(odd)};
    const VariedAction action(point, {&even, &odd, &odd, &slopes[0]},
                              {&images[0], &images[1], &images[0], &slopes[1]},
                              background.profiles);
    const Complex sigma = point.sigma[kValue];
    for (int i = 0; i < 16; ++i) {
      const Variation& g = action.einstein()[i / 4][i % 4];
      norm_[0] -= weight * sigma * images[0].value[i / 4][i % 4] * g.s[kSlopes];
      norm_[1] -= weight * sigma * images[1].value[i / 4][i % 4] * g.t[kSlopes];
    }
    for (std::size_t k = 0; k < action_.size(); ++k) {
      const MetricChange g1 = metric_change(point, background.h[k]);
      action_[k] = action_[k] + weight * action.density(lagrangians_[k], g1);
    }
    drive_.push_back({action.drive(kProfileF).s, action.drive(kProfileG).s});
  }

  // Adds kappa[x][y] int sqrt(-g) j_x psi_y, where box psi = -j. A harmonic of either parity is
  // driven through f by the mode of that parity, and through g by the other.
  void add_scalar_response() {
    const auto has_scalar = [](const Lagrangian& l) { return l.kinetic != KineticMatrix{}; };
    if (std::none_of(lagrangians_.begin(), lagrangians_.end(), has_scalar)) return;
    const int count = static_cast<int>(solution_.nodes().size()) + mode_.label.l;
    const auto harmonics =
        spheroidal_harmonics(0, mode_.label.m, mode_.a * mode_.omega, count + 10);
    for (int index = 0; index < count; ++index) {
      const Spheroidal& harmonic = harmonics[index];
      const int parity = (harmonic.at(0.3)[0] / harmonic.at(-0.3)[0]).real() > 0 ? 0 : 1;
      const std::array sources = {projected(0, parity, harmonic),
                                  projected(1, 1 - parity, harmonic)};
      for (int y = 0; y < 2; ++y) {
        const auto psi = scalar_response({mode_.a, mode_.omega, harmonic}, contour_, sources[y]);
        for (int x = 0; x <= y; ++x) {
          Complex overlap = 0;
          for (std::size_t i = 0; i < psi.size(); ++i) {
            overlap += 0.5 * contour_.nodes[i].weight * sources[x][i] * psi[i];
          }
          const int lane = x != y ? kOddEven : parity ^ x;
          for (std::size_t k = 0; k < action_.size(); ++k) {
            action_[k].set(lane, action_[k][lane] + lagrangians_[k].kinetic[x][y] * overlap);
          }
        }
      }
    }
  }

  [[nodiscard]] std::vector<ShiftMatrix> shifts() const {
    const int polar = std::abs(mode_.label.l + mode_.label.m) % 2;
    // The ratio stays in the upper half plane, so the root is continuous in the spin.
    const Complex mean_norm = kI * norm_[polar] * std::sqrt(-norm_[1 - polar] / norm_[polar]);
    std::vector<ShiftMatrix> result(action_.size());
    for (std::size_t k = 0; k < action_.size(); ++k) {
      if (solution_.theories()[k]->parity == Parity::kOdd) {
        result[k][kMixed] = -action_[k][kOddEven] / mean_norm;
      } else {
        result[k][kPolar] = -action_[k][polar] / norm_[polar];
        result[k][kAxial] = -action_[k][1 - polar] / norm_[1 - polar];
      }
    }
    return result;
  }

 private:
  [[nodiscard]] std::vector<Complex> projected(int field, int lane,
                                               const Spheroidal& harmonic) const {
    const auto& nodes = solution_.nodes();
    std::vector<Complex> source(contour_.nodes.size());
    for (std::size_t j = 0; j < nodes.size(); ++j) {
      const Complex weight = 2 * nodes[j].weight * harmonic.at(nodes[j].x)[0];
      for (std::size_t i = 0; i < source.size(); ++i) {
        source[i] += weight * drive_[i * nodes.size() + j][field][lane];
      }
    }
    return source;
  }

  const KerrMode& mode_;
  const ContinuedSolution& solution_;
  const Contour& contour_;
  std::vector<Lagrangian> lagrangians_;

  std::vector<ComplexLanes> action_;                // B of each theory
  std::array<Complex, 2> norm_{};                   // N of the even mode and of the odd
  std::vector<std::array<ComplexLanes, 2>> drive_;  // Sigma j for f and g, at each point
};

}  // namespace

std::vector<ShiftMatrix> mode_shifts(const KerrMode& mode, const ContinuedSolution& solution,
                                     const Contour& contour, const GaugeChange& gauge) {
  const RadialEquation equation = mode.equation();
  std::vector<std::array<Ladder, 2>> polar;
  for (const auto& node : solution.nodes()) {
    polar.push_back({polar_ladder(equation, node.x, mode.harmonic.at(node.x)),
                     polar_ladder(equation, -node.x, mode.harmonic.at(-node.x))});
  }
  Integrals integrals(mode, solution, contour);
  for (std::size_t i = 0; i < contour.nodes.size(); ++i) {
    const Contour::Node& node = contour.nodes[i];
    const Complex amplitude =
        i < kCircleNodes ? 1.0 : std::pow(node.x / contour.start(), -kI * equation.sigma);
    const auto background = solution.at(equation.horizon + node.x);
    const Ladder radial = radial_ladder(equation, node.x, node.radial);
    for (std::size_t j = 0; j < polar.size(); ++j) {
      const double chi = solution.nodes()[j].x;
      const double weight = solution.nodes()[j].weight;
      const auto h_at = [&](int south) {
        const ComplexPoint point(mode.a, node.x, south == 1 ? -chi : chi);
        HertzPotential potential;
        potential.add(radial, polar[j][south]);
        const MetricJets h = mode_metric(point, potential);
        return gauge ? combined(h, 1, gauge(point, amplitude)) : h;
      };
      const MetricJets h = h_at(0);
      const MetricJets image = mirrored(h_at(1));
      integrals.add_point({mode.a, node.x, chi}, node.weight * weight,
                          {combined(h, 1, image), combined(h, -1, image)}, background[j]);
    }
  }
  integrals.add_scalar_response();
  return integrals.shifts();
}

}  // namespace beyondkerr::ringdown
