#include "lib/rays/disk_flux.h"

#include <numbers>
#include <numeric>

#include "lib/math/polynomials.h"

namespace beyondkerr {

double DiskFlux::integrand(double v) const {
  const double height = (isco_ - orbits_.horizon()) * std::exp(v);
  const CircularOrbit orbit = orbits_.at(orbits_.horizon() + height);
  return height * orbit.momentum_slope / orbit.u_t;
}

void DiskFlux::add_panel() {
  std::array<double, kNodes + 2> terms{};
  std::array<double, kNodes> chebyshev{};
  for (int i = 0; i < kNodes; ++i) {
    const double t = std::cos(std::numbers::pi * (i + 0.5) / kNodes);
    const double value = integrand(panel_count_ + 0.5 * (1 + t)) / kNodes;  // dv = dt / 2
    fill_chebyshev(t, chebyshev);
    for (int k = 0; k < kNodes; ++k) terms[k] += value * chebyshev[k];
  }
  Panel& panel = panels_[panel_count_];
  const Panel& before = panels_[std::max(0, panel_count_ - 1)];
  panel[0] = panel_count_ == 0 ? 0 : std::accumulate(before.begin(), before.end(), 0.0);
  for (int k = 1; k <= kNodes; ++k) {
    panel[k] = (terms[k - 1] - terms[k + 1]) / (2 * k);
    panel[0] -= k % 2 == 0 ? panel[k] : -panel[k];
  }
  ++panel_count_;
}

double DiskFlux::integral(double v) {
  // Next to the ISCO it is so small that it needs a rule of its own.
  if (v < 0.02) {
    const double node = 0.5 * std::sqrt(0.6);
    return v / 18 *
           (5 * integrand((0.5 - node) * v) + 8 * integrand(0.5 * v) +
            5 * integrand((0.5 + node) * v));
  }
  if (!(v < kMostPanels)) return kNotANumber;
  const int index = static_cast<int>(v);
  while (panel_count_ <= index) add_panel();
  Panel chebyshev{};
  fill_chebyshev(2 * (v - index) - 1, chebyshev);
  return std::inner_product(chebyshev.begin(), chebyshev.end(), panels_[index].begin(), 0.0);
}

double DiskFlux::at(double r, const CircularOrbit& orbit) {
  if (r <= isco_) return 0;
  const double torque = integral(std::log1p((r - isco_) / (isco_ - orbits_.horizon())));
  return -orbit.omega_slope * orbit.u_t * orbit.u_t * torque / (4 * std::numbers::pi * orbit.area);
}

}  // namespace beyondkerr
