// Which orbits a table of scalar radiation is fitted to, and checked at.
#pragma once

#include <array>

#include "offline/campaign/campaign.h"

namespace beyondkerr::fluxes {

constexpr double kMostEccentricity = 0.8;

// Spins that share one series. Neighbours overlap, and the library blends them there.
struct SpinPiece {
  double from, to;
  double share;                   // of the plan's orbits
  std::array<double, 4> degrees;  // in x, the gap, e and the spin, relative to each other
};

using Place = std::array<double, 4>;  // a, p, e and x

// Orbits that are solved and saved together.
struct Batch {
  static constexpr int kOrbits = 50;

  std::size_t piece;
  bool is_check;  // they are not fitted
  int number;     // among the piece's batches of that kind
};

struct FluxPlan {
  static constexpr CampaignKind kKind = {"flux_plan.json", "beyondkerr-flux-plan", "solve-fluxes",
                                         "batches", "--max-spin"};

  double max_spin = 0.998;
  int orbits = 27000;  // to fit; a tenth more are for checking
  double tolerance = 3e-5;
  int shards = 1;

  [[nodiscard]] std::vector<SpinPiece> pieces() const;
  [[nodiscard]] std::vector<Batch> batches() const;
  [[nodiscard]] Place place(const Batch& batch, int index) const;

  // A batch's orbits do not depend on how many batches there are.
  [[nodiscard]] bool continues(const FluxPlan& earlier) const {
    return max_spin == earlier.max_spin;
  }
  [[nodiscard]] bool same_work(const FluxPlan& other) const {
    return max_spin == other.max_spin && orbits == other.orbits && tolerance == other.tolerance;
  }
  void validate() const;
  [[nodiscard]] Json to_json() const;
  static FluxPlan from_json(const Json& json);
};

// Throws unless a sum can reach it.
void check_sum_tolerance(double tolerance);

}  // namespace beyondkerr::fluxes
