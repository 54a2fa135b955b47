// scalar_modes SECTOR SPIN L M N prints the shift, per unit zeta, of a massless test scalar's mode.
// Others have published these up to a = 0.99. They check the contour and the metric at complex r,
// on which the gravitational shifts rest.
#include <cstdio>

#include "lib/math/mass_mode.h"
#include "offline/perturbations/continued_solution.h"
#include "offline/ringdown/contour.h"
#include "offline/solver/solver.h"

using namespace beyondkerr;
using namespace beyondkerr::ringdown;

namespace {

// With D = g_tp^2 - g_tt g_pp and W = g_pp omega^2 + 2 g_tp omega m + g_tt m^2, the action's
// density for psi = R S is  (sqrt(D) / sin) (Delta psi_r^2 + psi_theta^2) - g_thth W psi^2 /
// (sqrt(D) sin). These are its change under H1...H4, and its slope in omega.
std::array<Complex, 2> densities(const KerrMode& mode, const Contour::Node& node, double chi,
                                 const std::array<Complex, 4>& h) {
  const double a = mode.a;
  const double m = mode.label.m;
  const double sin2 = (1 - chi) * (1 + chi);
  const Complex omega = mode.omega;
  const Complex r = outer_horizon(a) + node.x;
  const Complex delta = node.x * (node.x + 2 * std::sqrt(extremality(a)));
  const Complex sigma = r * r + a * a * chi * chi;
  const Complex tt = 2.0 * r / sigma - 1.0;
  const Complex tp = -2 * a * sin2 * r / sigma;
  const Complex pp = (r * r + a * a - a * tp) * sin2;
  const Complex d = delta * sin2;
  const Complex w = pp * omega * omega + 2 * m * tp * omega + m * m * tt;
  const Complex w_change = h[3] * pp * omega * omega + 2 * m * h[1] * tp * omega + m * m * h[0];
  const Complex root_change = (tp * tp * h[1] - 0.5 * pp * (h[0] + tt * h[3])) / d;

  const auto polar = mode.harmonic.at(chi);
  const Complex psi_r = node.radial[1] * polar[0];
  const Complex psi_theta = node.radial[0] * polar[1];
  const Complex psi = node.radial[0] * polar[0];
  const Complex of_w = -sigma * psi * psi / d;
  return {root_change * (delta * psi_r * psi_r + psi_theta * psi_theta) +
              of_w * (w_change + (h[2] - root_change) * w),
          2.0 * of_w * (pp * omega + m * tp)};
}

Complex shift_of(const KerrMode& mode, const std::string& sector) {
  const auto theories = find_theories({sector});
  const Solution solution = solve(mode.a, theories, 1e-21);
  const ContinuedSolution continued(solution, theories, northern_rule(polar_nodes_for(mode.a)));
  const double c = 2 * to_double(solution.sectors.at(sector).mass_shift) / extremality(mode.a);
  std::array<Complex, 2> integrals{};
  for (const Contour::Node& node : contour_for(mode).nodes) {
    const Complex r = outer_horizon(mode.a) + node.x;
    const auto uniform = continued.at(r);
    for (std::size_t j = 0; j < uniform.size(); ++j) {
      const auto [chi, weight] = continued.nodes()[j];
      std::array<Complex, 4> h = mass_mode<Complex>(mode.a, 1.0 / r, chi);
      for (int f = 0; f < 4; ++f) h[f] = uniform[j].h[0][f] + c * h[f];
      const auto density = densities(mode, node, chi, h);
      for (int k = 0; k < 2; ++k) integrals[k] += node.weight * weight * density[k];
    }
  }
  return -integrals[0] / integrals[1];
}

}  // namespace

int main(int count, char** words) {
  if (count != 6) return 2;
  const ModeLabel label = {std::stoi(words[3]), std::stoi(words[4]), std::stoi(words[5])};
  const Complex shift = shift_of(ModeTrack(label, 0).at(std::stod(words[2])), words[1]);
  std::printf("%.17g%+.17gj\n", shift.real(), shift.imag());
}
