#include "offline/solver/solver.h"

#include <algorithm>
#include <cmath>

#include "lib/error.h"
#include "offline/solver/equations.h"
#include "offline/solver/sources.h"
#include "offline/solver/spin_series.h"

namespace beyondkerr {
namespace {

// In odd sectors the tp source is of order a^2, left over from terms of order one. Below this spin
// too few of its digits survive, and the solution is continued from larger spins instead.
constexpr double kSmallSpin = 1e-3;

// Chebyshev and Legendre coefficients fall as rho^-n, where rho measures the distance to the
// nearest singularity: the ring Sigma = 0, and in z also the inner horizon. The offsets allow for
// the high-order poles of the quartic sectors, so that a second attempt is rare.
Resolution first_guess(double spin, double tolerance) {
  const double a = std::abs(spin);
  const double horizon = outer_horizon(a);
  const double log_rho_ring = std::asinh(horizon / a);
  const double log_rho_inner = std::acosh(2 * horizon * horizon / (a * a) - 1);
  const double digits = -std::log(tolerance);
  const double radial =
      std::max((digits + 8) / (log_rho_ring + 0.68) + 13, (digits - 3) / log_rho_inner + 8);
  return {static_cast<int>(radial), static_cast<int>((digits + 26) / (2 * log_rho_ring) + 3)};
}

// The n-th term of exp(-mu r) / r is about exp(-6 - 1.6 (n^2 mu)^(1/3)), as measured.
int rows_for_mass(double scalar_mass, double tolerance) {
  return static_cast<int>(std::sqrt(std::pow((-std::log(tolerance) - 6) / 1.6, 3) / scalar_mass));
}

// The last coefficients in each direction, relative to the largest.
struct Tails {
  double radial = 0;
  double polar = 0;

  template <class Functions>
  void include(const Functions& functions) {
    double scale = 0;
    for (const RealMatrix& f : functions) scale = std::max(scale, largest(f));
    for (const RealMatrix& f : functions) {
      if (!std::isfinite(largest(f))) throw Error(Status::kInternal, "the solution is not finite");
      if (scale == 0) return;
      radial = std::max(radial, largest(RealMatrix(f.bottomRows(3))) / scale);
      polar = std::max(polar, largest(RealMatrix(f.rightCols(1))) / scale);
    }
  }
};

int grown(int count, double tail, double tolerance) {
  if (tail <= tolerance) return count;
  const double factor = tail < 0.5 ? std::log(tolerance) / std::log(tail) : 2;
  return static_cast<int>(count * std::clamp(factor, 1.1, 2.0)) + 2;
}

struct Attempt {
  Solution solution;
  Tails tails;
  std::map<std::string, double> residuals;
};

Attempt attempt(double spin, const std::vector<const Theory*>& theories, Resolution resolution,
                double tolerance, double scalar_mass = 0) {
  const Grid grid(spin, resolution, scalar_mass);
  const std::array<FieldEquations, 2> equations = {FieldEquations(grid, Parity::kEven, tolerance),
                                                   FieldEquations(grid, Parity::kOdd, tolerance)};
  Attempt result;
  result.solution.spin = spin;
  result.solution.scalar_mass = scalar_mass;
  for (const Profile profile : {kProfileF, kProfileG}) {
    result.solution.profiles[profile] =
        equations[static_cast<int>(parity_of(profile))].solve_scalar(scalar_source(grid, profile));
  }
  result.tails.include(result.solution.profiles);
  const auto sources = metric_sources(grid, result.solution.profiles, theories);
  for (std::size_t k = 0; k < theories.size(); ++k) {
    auto [sector, residual] =
        equations[static_cast<int>(theories[k]->parity)].solve_metric(sources[k]);
    sector.fingerprint = fingerprint(*theories[k]);
    result.tails.include(sector.h);
    result.residuals[theories[k]->name] = residual;
    result.solution.sectors[theories[k]->name] = std::move(sector);
  }
  return result;
}

void require_consistent(const Attempt& result, double tolerance) {
  // Second derivatives magnify the truncation error by up to the fourth power of the resolution.
  const double allowed = std::min(1e7 * tolerance, 0.1);
  for (const auto& [name, residual] : result.residuals) {
    if (!(residual <= allowed)) {
      throw Error(Status::kBadArgument,
                  "the field equations of " + name + " at spin " + to_text(result.solution.spin) +
                      " keep a relative residual of " + to_text(residual, 2) +
                      "; check that its P is dL/dRiemann, and that its parity is right");
    }
  }
}

Solution solve_adaptively(double spin, const std::vector<const Theory*>& theories, double tolerance,
                          Resolution limit, double scalar_mass) {
  Resolution wanted = first_guess(spin, tolerance);
  int enough_rows = kHighestResolution.radial + 1;
  if (scalar_mass > 0) {
    // The same for every mass from 0.01 up, so that a fit across them meets no noise.
    enough_rows =
        std::max(wanted.radial, static_cast<int>(21 / std::sqrt(std::min(0.01, scalar_mass))));
    limit.radial = std::min(limit.radial, enough_rows);
    wanted = {std::max(wanted.radial, rows_for_mass(scalar_mass, tolerance)),
              3 + 2 * wanted.polar / 3};
  }
  while (true) {
    const Resolution used = {std::min(wanted.radial, limit.radial),
                             std::min(wanted.polar, limit.polar)};
    Attempt result = attempt(spin, theories, used, tolerance, scalar_mass);
    auto [radial, polar] = result.tails;
    const double reached = std::max(tolerance, radial);
    if (used.radial == enough_rows && radial < 1e-6) radial = 0;
    if (radial <= tolerance && polar <= tolerance) {
      require_consistent(result, reached);
      return std::move(result.solution);
    }
    if ((radial > tolerance && used.radial == limit.radial) ||
        (polar > tolerance && used.polar == limit.polar)) {
      throw Error(Status::kUnsupported,
                  "tolerance " + to_text(tolerance) + " is out of reach at spin " + to_text(spin) +
                      ": with " + std::to_string(used.radial) + " x " + std::to_string(used.polar) +
                      " modes the last coefficients are still " +
                      to_text(std::max(radial, polar), 2) +
                      " of the largest. For a new theory, check its P and its parity");
    }
    wanted = {grown(used.radial, radial, tolerance), grown(used.polar, polar, tolerance)};
  }
}

}  // namespace

void check_solvable(double spin, double tolerance) {
  if (!(std::abs(spin) < 1)) {
    throw Error(Status::kSpinOutOfRange, "spin " + to_text(spin) + " is outside -1 < a < 1");
  }
  if (!(tolerance >= kFinestTolerance && tolerance <= kCoarsestTolerance)) {
    throw Error(Status::kBadArgument, "tolerance " + to_text(tolerance) + " is outside " +
                                          to_text(kFinestTolerance) + " to " +
                                          to_text(kCoarsestTolerance));
  }
}

Solution solve(double spin, const std::vector<const Theory*>& theories, double tolerance,
               Resolution limit, double scalar_mass) {
  check_solvable(spin, tolerance);
  if (std::abs(spin) >= kSmallSpin)
    return solve_adaptively(spin, theories, tolerance, limit, scalar_mass);
  constexpr int kOrder = 4;
  std::vector<Solution> nearby;
  for (int k = 1; k <= kOrder + 1; ++k) {
    nearby.push_back(solve_adaptively(k * kSmallSpin, theories, tolerance, limit, scalar_mass));
  }
  return series_in_spin(nearby, kOrder, spin);
}

Solution solve_at(double spin, const std::vector<const Theory*>& theories, Resolution resolution) {
  constexpr double kIterationTolerance = 1e-21;
  check_solvable(spin, kIterationTolerance);
  Attempt result = attempt(spin, theories, resolution, kIterationTolerance);
  for (auto& entry : result.solution.sectors) {
    entry.second.tolerance = std::max(result.tails.radial, result.tails.polar);
  }
  return std::move(result.solution);
}

}  // namespace beyondkerr
