#include "offline/fluxes/mode_block.h"

#include "lib/kernels/kernels.h"
#include "offline/numerics/harmonics.h"

namespace beyondkerr::fluxes {

PolarBasis::PolarBasis(int degree, int order, const std::vector<PolarNode>& polar_nodes)
    : l(degree), m(order), own(std::min(kReach, (l - std::abs(m)) / 2)), nodes(polar_nodes) {
  const HarmonicRecurrence y = {0, m};
  const int first = l - 2 * own;
  const int last = l + 2 * kReach;
  std::vector<double> steps(last + 3);
  for (int k = y.lowest(); k <= last + 2; ++k) steps[k] = y.step(k);
  for (int k = first; k <= last; k += 2) {
    harmonics.push_back({k * (k + 1.0), steps[k] * steps[k] + steps[k + 1] * steps[k + 1],
                         steps[k + 1] * steps[k + 2]});
  }

  double norm = 0.5;
  for (int k = 1; k <= y.lowest(); ++k) norm *= 1 + 0.5 / k;
  std::vector<double> here;
  std::vector<double> below(nodes.size());
  here.reserve(nodes.size());
  for (const PolarNode& node : nodes)
    here.push_back(std::sqrt(norm) * std::pow(node.sin, y.lowest()));
  values.resize(nodes.size() * harmonics.size());
  for (int k = y.lowest(); k <= last; ++k) {
    const bool is_kept = k >= first && (k - first) % 2 == 0;
    const double over_step = 1 / steps[k + 1];
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      if (is_kept) values[i * harmonics.size() + (k - first) / 2] = here[i];
      below[i] = (nodes[i].chi * here[i] - steps[k] * below[i]) * over_step;
    }
    std::swap(here, below);
  }
}

void solve_block(SampledOrbit& orbit, const PolarBasis& basis, ModeBlock& block) {
#if defined(__x86_64__)
  static const bool kHasAvx2 = available_kernels().size() > 1;
  if (kHasAvx2) return avx2::solve_block(orbit, basis, block);
#endif
  portable::solve_block(orbit, basis, block);
}

}  // namespace beyondkerr::fluxes
