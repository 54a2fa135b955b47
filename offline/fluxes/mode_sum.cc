// The sum follows Drasco, Flanagan and Hughes, gr-qc/0505075.
#include "offline/fluxes/mode_sum.h"

#include <set>
#include <utility>

#include "lib/error.h"
#include "lib/inspirals/flux_scales.h"
#include "offline/fluxes/mode_block.h"

namespace beyondkerr::fluxes {
namespace {

constexpr int kHighestL = 140;  // past it a radial solution could overflow

// Adds size(start), size(start + step), ... as far as `last`. A spectrum has lobes and zeros, so a
// term below `small` ends it only if the one before was too, and it is not on its way up.
template <class Size>
double walk(int start, int step, int last, double previous, double small, Size size) {
  double sum = 0;
  for (int i = start; (last - i) * step >= 0; i += step) {
    const double here = size(i);
    sum += here;
    if (previous < small && here < std::max(previous, 0.03 * small)) break;
    previous = here;
  }
  return sum;
}

// A mode's frequency is m (Omega_phi - sense Omega_theta) + j Omega_theta + n Omega_r. Only those
// above zero are solved, since a mode and its mirror image are equal. Each function returns the
// size of what it added, which is its weight in the worst of the rates, relative to dG/dt.
class Summation {
 public:
  Summation(const KerrOrbit& orbit, double tolerance, const ModeReport& report)
      : orbit_(orbit), report_(report), small_(2e-3 * tolerance), x_(orbit.x.value) {
    const FluxScales scales{OrbitAverages(orbit)};
    constexpr double kFloor = 1e-6;  // on circular or equatorial orbits, one rate is zero
    total_scale_ = scales.total;
    tilting_scale_ = scales.total * std::max(kFloor, scales.tilting);
    radial_scale_ = scales.total * std::max(kFloor, scales.radial * orbit.e() * orbit.e());
  }

  // The power lies in islands in (j, m): one about j = l and m = l x, and others that the horizon
  // takes. Each is followed from the shell before, and then out to its shore.
  double add_shell(int l, ModeSum& shell) {
    const double widening = 1 + std::abs(orbit_.orbit.a) / (1 + orbit_.r_peri);
    const auto nodes = orbit_.polar_nodes(7 + static_cast<int>(0.5 * l * widening));
    std::map<int, PolarBasis> bases;
    std::set<Line> seen;
    std::vector<Line> waiting = std::exchange(seeds_, {});
    double sum = 0;
    while (!waiting.empty()) {
      const auto [j, m] = waiting.back();
      waiting.pop_back();
      if (std::abs(m) > l || std::abs(j) > 2 * l + 20 || !seen.insert({j, m}).second) continue;
      const double size = add_line(bases.try_emplace(m, l, m, nodes).first->second, j, shell);
      sum += size;
      if (size > small_)
        waiting.insert(waiting.end(), {{j - 2, m}, {j + 2, m}, {j, m - 1}, {j, m + 1}});
      if (size > 10 * small_ || l < 2)
        seeds_.insert(seeds_.end(), {{j + 1, m - 1}, {j + 1, m + 1}, {j - 1, m}});
      // On the equator only the line j = m x has any power, so no neighbour leads along it.
      if (size > 10 * small_ && std::abs(x_) > 0.99999)
        seeds_.emplace_back(j - 1, m - (x_ > 0 ? 1 : -1));
    }
    return sum;
  }

 private:
  using Line = std::pair<int, int>;  // j and m

  double add_line(const PolarBasis& basis, int j, ModeSum& shell) {
    const double omega_r = orbit_.frequencies[0];
    const double omega_theta = orbit_.frequencies[1];
    const double omega_phi = orbit_.frequencies[2];
    const double base =
        basis.m * (omega_phi - orbit_.orbit.sense() * omega_theta) + j * omega_theta;
    const int lowest = static_cast<int>(std::floor(-base / omega_r)) + 1;
    const auto add_block = [&](int index) {
      ModeBlock block = {j, lowest + kBlock * index, {}, {}, {}};
      for (int i = 0; i < kBlock; ++i)
        block.omega[i] = std::max(base + (block.first_n + i) * omega_r, 1e-7 * omega_theta);
      solve_block(orbit_, basis, block);
      double size = 0;
      for (int i = 0; i < kBlock; ++i) {
        const double n = block.first_n + i;
        const double rate = -2 * (block.at_infinity[i] + block.at_horizon[i]);
        shell.radial += n * rate;
        shell.total += j * rate;
        shell.tilting += (basis.m - x_ * j) * rate;
        shell.energy += block.omega[i] * rate;
        shell.horizon_energy -= 2 * block.omega[i] * block.at_horizon[i];
        size +=
            2 * (block.at_infinity[i] + std::abs(block.at_horizon[i])) *
            std::max({std::max<double>(std::abs(j), block.omega[i] / omega_theta) / total_scale_,
                      std::abs(basis.m - x_ * j) / tilting_scale_, std::abs(n) / radial_scale_});
      }
      shell.modes += kBlock;
      if (report_) report_(kBlock);
      return size;
    };
    // The power is greatest where the phase stands still at periastron.
    const Phases& rate = orbit_.slopes[0].phases;
    const double peak = (basis.m * rate.phi - base * rate.t) / (rate.q + omega_r * rate.t);
    const int start = std::max(0, static_cast<int>(std::lround(peak) - lowest) / kBlock);
    const double first = add_block(start);
    if (first < 1e-3 * small_ && basis.l > 1) return first;
    return first + walk(start + 1, 1, 4 * start + 1000, first, small_, add_block) +
           walk(start - 1, -1, 0, first, small_, add_block);
  }

  SampledOrbit orbit_;
  const ModeReport& report_;
  std::vector<Line> seeds_ = {{2, 0}, {0, 0}};  // a circular orbit has nothing at j = m = 0
  double small_, x_;
  double radial_scale_, total_scale_, tilting_scale_;
};

void add(ModeSum& sum, double weight, const ModeSum& shell) {
  sum.radial += weight * shell.radial;
  sum.total += weight * shell.total;
  sum.tilting += weight * shell.tilting;
  sum.energy += weight * shell.energy;
}

}  // namespace

KerrOrbit stable_orbit(double a, const OrbitLabel& label) {
  const auto [p, e, x] = label;
  if (!(std::abs(a) < 1))
    throw Error(Status::kSpinOutOfRange, "the spin " + to_text(a) + " must have |a| < 1");
  if (!(e >= 0 && e < 1 && std::abs(x) <= 1 && p <= 1e12)) {
    throw Error(Status::kBadPoint, "the orbit " + to_text(p) + ',' + to_text(e) + ',' + to_text(x) +
                                       " must have p <= 1e12, 0 <= e < 1 and |x| <= 1");
  }
  const std::optional<KerrOrbit> orbit = KerrOrbit::find(a, p, e, x);
  if (!orbit) {
    throw Error(Status::kPlungingOrbit, "the orbit plunges: p = " + to_text(p) +
                                            " must be above the separatrix, at " +
                                            to_text(separatrix(1, a, e, x)));
  }
  return *orbit;
}

ModeSum sum_modes(const KerrOrbit& orbit, double tolerance, const ModeReport& report) {
  Summation summation(orbit, tolerance, report);
  ModeSum sum;
  double previous = 0;
  for (int l = 0; l <= kHighestL && std::isfinite(previous); ++l) {
    ModeSum shell;
    const double size = summation.add_shell(l, shell);
    add(sum, 1, shell);
    sum.horizon_energy += shell.horizon_energy;
    sum.modes += shell.modes;
    sum.highest_l = l;
    // The shells end as a geometric series, which gives their tail to a tenth or better.
    const double tail = size == 0 ? 0 : size / (previous - size);
    if (l >= 3 && tail >= 0 && size * tail < 10 * tolerance) {
      add(sum, tail, shell);
      return sum;
    }
    previous = size;
  }
  throw Error(Status::kUnsupported, "the sum of modes has not converged at l = " +
                                        std::to_string(sum.highest_l) + "; try a larger tolerance");
}

}  // namespace beyondkerr::fluxes
