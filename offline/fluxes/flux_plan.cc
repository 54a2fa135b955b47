#include "offline/fluxes/flux_plan.h"

#include <numbers>

#include "lib/inspirals/flux_variables.h"
#include "lib/orbits/kerr_orbit.h"

namespace beyondkerr::fluxes {
namespace {

// Points that fill a cube evenly, however many are taken: multiples of the powers of the root of
// g^5 = g + 1. Cosines then give them Chebyshev's density, for which least squares is stable.
std::array<double, 4> spread_point(double index, double offset) {
  constexpr double kRoot = 1.1673039782614187;
  std::array<double, 4> point{};
  double step = 1;
  for (double& t : point) {
    step /= kRoot;
    t = std::cos(std::numbers::pi * std::fmod(offset + index * step, 1));
  }
  return point;
}

}  // namespace

std::vector<SpinPiece> FluxPlan::pieces() const {
  std::vector<SpinPiece> all = {{0, 0.85, 4, {1, 1.4, 1, 0.9}},
                                {0.8, 0.975, 6, {1.3, 1.3, 1, 0.7}},
                                {0.965, 0.998, 8, {1.6, 1.3, 1, 0.7}}};
  while (all.size() > 1 && all[all.size() - 2].to >= max_spin) all.pop_back();
  all.back().to = max_spin;
  double sum = 0;
  for (const SpinPiece& piece : all) sum += piece.share;
  for (SpinPiece& piece : all) piece.share /= sum;
  return all;
}

// The pieces take turns, so that the time left can be told from the start.
std::vector<Batch> FluxPlan::batches() const {
  const std::vector<SpinPiece> all = pieces();
  std::vector<std::pair<double, Batch>> order;
  for (std::size_t piece = 0; piece < all.size(); ++piece) {
    for (const bool is_check : {false, true}) {
      const double count =
          std::ceil((is_check ? 0.1 : 1) * all[piece].share * orbits / Batch::kOrbits - 1e-9);
      for (int number = 0; number < count; ++number)
        order.push_back({(number + 0.5) / count, {piece, is_check, number}});
    }
  }
  std::stable_sort(order.begin(), order.end(),
                   [](const auto& x, const auto& y) { return x.first < y.first; });
  std::vector<Batch> result;
  result.reserve(order.size());
  for (const auto& entry : order) result.push_back(entry.second);
  return result;
}

// The very edges are avoided, since the rates that vanish there are divided by e^2 and 1 - x^2.
Place FluxPlan::place(const Batch& batch, int index) const {
  const SpinPiece piece = pieces()[batch.piece];
  const auto t = spread_point(Batch::kOrbits * batch.number + index, batch.is_check ? 0.17 : 0.5);
  const double a = std::max(0.0, SpinVariable(piece.from, piece.to).spin_at(t[3]));
  const double e = std::max(1e-3, Stretch{0, kMostEccentricity}.from_unit(t[2]));
  const double x = std::clamp(TiltVariable(a).x_at(t[0]), -0.99999, 0.99999);
  return {a, separatrix(1, a, e, x) + std::min(1e5, GapVariable::gap_at(t[1])), e, x};
}

void check_sum_tolerance(double tolerance) {
  if (!(tolerance >= 1e-8 && tolerance <= 1e-2)) {
    throw Error(Status::kBadArgument,
                "the tolerance " + to_text(tolerance) + " must be from 1e-8 to 0.01");
  }
}

void FluxPlan::validate() const {
  check_sum_tolerance(tolerance);
  if (!(max_spin >= 0.01 && max_spin <= 0.998)) {
    throw Error(Status::kBadArgument,
                "the highest spin " + to_text(max_spin) + " must be from 0.01 to 0.998");
  }
  if (orbits < Batch::kOrbits || orbits > 50000) {
    throw Error(Status::kBadArgument,
                "the number of orbits, " + std::to_string(orbits) + ", must be from 50 to 50000");
  }
}

Json FluxPlan::to_json() const {
  return {{"max_spin", max_spin}, {"orbits", orbits}, {"tolerance", tolerance}};
}

FluxPlan FluxPlan::from_json(const Json& json) {
  return {json.at("max_spin").get<double>(), count_in(json.at("orbits")),
          json.at("tolerance").get<double>()};
}

}  // namespace beyondkerr::fluxes
