#pragma once

#include "offline/campaign/campaign.h"

namespace beyondkerr {

// Which spins a set of tables needs. `solve` leaves it beside its solutions, for `fit`.
struct Plan {
  static constexpr CampaignKind kKind = {"plan.json", "beyondkerr-plan", "solve --max-spin",
                                         "spins", "--max-spin or --terms"};

  std::vector<std::string> sectors;
  double max_spin = 0.9999;
  int terms = 48;  // Chebyshev polynomials of log(delta), and so spins to fit
  double tolerance = 1e-21;
  int shards = 1;

  // The fit reaches past max_spin, because the uniform form's background may spin a little faster
  // than the black hole.
  [[nodiscard]] double log_delta_min() const;

  // The Chebyshev nodes in log(delta).
  [[nodiscard]] std::vector<double> fit_spins() const;

  // Spins that are solved but not fitted: both ends, and points half-way between nodes.
  [[nodiscard]] std::vector<double> check_spins() const;

  // Both kinds, the dearest first.
  [[nodiscard]] std::vector<double> all_spins() const;

  [[nodiscard]] bool continues(const Plan& other) const {
    return max_spin == other.max_spin && terms == other.terms;
  }
  [[nodiscard]] bool same_work(const Plan& other) const {
    return continues(other) && std::ranges::is_permutation(sectors, other.sectors);
  }

  void validate() const;
  [[nodiscard]] Json to_json() const;
  static Plan from_json(const Json& json);
};

}  // namespace beyondkerr
