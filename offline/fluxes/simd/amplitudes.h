// A mode's source, averaged over the orbit, and from it the quanta N that the mode carries away.
#pragma once

#include "offline/fluxes/simd/harmonics.h"
#include "offline/fluxes/simd/radial_waves.h"

namespace beyondkerr::BK_ISA {

BK_INLINE double largest_lane(Wide x) {
  double largest = x[0];
  BK_UNROLL for (int lane = 1; lane < kWidth; ++lane) largest = std::max(largest, x[lane]);
  return largest;
}

// The nodes must follow the turning of both the phase and R. Past that rate the integrand's
// spectrum dies as an Airy function.
inline double nodes_needed(const fluxes::SampledOrbit& orbit, const RadialEquation& equation,
                           Wide n, double m) {
  Wide fastest{};
  for (std::size_t i = 0; i < orbit.slopes.size(); i += 2) {
    const auto& [r, dr, rate] = orbit.slopes[i];
    fastest = larger(fastest, magnitude(n * rate.q + equation.omega * rate.t - m * rate.phi) +
                                  dr * equation.wavenumber(splat<Wide>(r)));
  }
  return 0.52 * largest_lane(fastest) + 2 * std::cbrt(largest_lane(fastest));
}

BK_INLINE Wide value_of(const std::array<Wide, kTaylorTerms>& terms, Wide s, Wide s2) {
  Wide even = terms[kTaylorTerms - 2];
  Wide odd = terms[kTaylorTerms - 1];
  BK_UNROLL for (int n = kTaylorTerms - 4; n >= 0; n -= 2) {
    even = mul_add(even, s2, terms[n]);
    odd = mul_add(odd, s2, terms[n + 1]);
  }
  return mul_add(odd, s, even);
}

inline void solve_lanes(fluxes::SampledOrbit& orbit, const fluxes::PolarBasis& basis,
                        fluxes::ModeBlock& block, int first) {
  const double a = orbit.orbit.a;
  const double m = basis.m;
  const Wide omega = load<Wide>(&block.omega[first]);
  Wide n{};
  for (int lane = 0; lane < kWidth; ++lane) n[lane] = block.first_n + first + lane;
  const PolarAverages polar = polar_averages(basis, block.j, a, omega);
  const double horizon = outer_horizon(a);
  const RadialEquation equation = {horizon, 2 * (horizon - 1), omega, a * (a * omega - m),
                                   polar.eigenvalue + a * omega * (a * omega - 2 * m)};
  ScaledWave in = ingoing_wave(equation, orbit.r_peri);
  ScaledWave up = outgoing_wave(equation, orbit.r_apo);
  carry_to(equation, orbit.r_peri, in);
  carry_to(equation, orbit.r_apo, up);

  // Across the orbit the lanes share their steps, and so their nodes. R_in grows outward, so it is
  // safe to carry along. R_up is not, so its source is gathered as the weights of its R and P at
  // the end of each step.
  const auto& nodes = orbit.radial_nodes(nodes_needed(orbit, equation, n, m));
  WideComplex in_source{};
  std::array<Wide, 2> up_weights{};
  TaylorStep step;
  auto node = nodes.begin();
  for (double r = orbit.r_peri; node != nodes.end() || r < orbit.r_apo;) {
    double half = 0;
    for (int pass = 0; pass < 2; ++pass)
      half = -largest_lane(-equation.reach(splat<Wide>(r + half)));
    const bool is_last = !(r + 2 * half < orbit.r_apo);
    if (is_last) half = std::max(0.5 * (orbit.r_apo - r), 1e-15 * r);
    const double centre = r + half;
    r = is_last ? orbit.r_apo : centre + half;
    step.expand(equation, splat<Wide>(centre), splat<Wide>(half));

    std::array<Wide, 2> sources{};
    for (; node != nodes.end() && (is_last || node->r <= r); ++node) {
      const Wide s = splat<Wide>((node->r - centre) * (1 / half));
      const Wide sigma = mul_add(splat<Wide>(node->r * node->r), polar.plain, a * a * polar.chi2);
      const Wide weight = node->weight * sigma * cos_of_phase(node->phases, n, omega, m);
      BK_UNROLL for (int i = 0; i < 2; ++i) sources[i] =
          mul_add(weight, value_of(step.terms[i], s, s * s), sources[i]);
    }
    const Wave middle = step.start.to_centre(in.wave);
    in_source = in_source + sources[0] * middle.r + sources[1] * middle.p;
    in.wave = step.end.from_centre(middle);
    BK_UNROLL for (int i = 0; i < 2; ++i) sources[i] +=
        up_weights[0] * step.start.r[i] + up_weights[1] * step.start.p[i];
    up_weights = {sources[0] * step.end.p[1] - sources[1] * step.end.p[0],
                  sources[1] * step.end.r[0] - sources[0] * step.end.r[1]};
  }
  const WideComplex up_source = up_weights[0] * up.wave.r + up_weights[1] * up.wave.p;

  const WideComplex wronskian = in.wave.r * up.wave.p - up.wave.r * in.wave.p;
  const Wide scale = 1 / size_of(wronskian);  // so that no square overflows
  const Wide factor = 0.5 / (orbit.gamma * orbit.gamma * norm(scale * wronskian));
  store(&block.at_infinity[first], factor * omega * norm(up.unit * (scale * in_source)));
  store(&block.at_horizon[first],
        factor * (omega - 0.5 * m * a / horizon) * norm(in.unit * (scale * up_source)));
}

}  // namespace beyondkerr::BK_ISA
