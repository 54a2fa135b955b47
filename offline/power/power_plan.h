// Which circular orbits the tables of power are fitted to, and checked at.
#pragma once

#include "offline/campaign/campaign.h"

namespace beyondkerr::power {

// Orbits at one signed spin, which are solved and saved together.
struct PowerRow {
  // A sector's first orbits are far away, and give the term in v^5.
  static constexpr std::array kSlowSpeeds = {0.01, 0.016, 0.025, 0.034, 0.04};

  std::string name;
  bool is_kerr, is_check;
  double spin;
  std::vector<double> speeds;  // v = Omega^(1/3)
};

struct PowerPlan {
  static constexpr CampaignKind kKind = {"power_plan.json", "beyondkerr-power-plan", "solve-power",
                                         "spins", "--max-spin, --spins or --orbits"};

  std::vector<std::string> sectors;
  double max_spin = 0.99;
  int spins = 36, orbits = 16;  // to fit, for a shift; Kerr's cheaper table has half as many again
  int shards = 1;

  [[nodiscard]] std::vector<PowerRow> rows() const;

  [[nodiscard]] bool continues(const PowerPlan& earlier) const {
    return max_spin == earlier.max_spin && spins == earlier.spins && orbits == earlier.orbits;
  }
  [[nodiscard]] bool same_work(const PowerPlan& other) const {
    return continues(other) && std::ranges::is_permutation(sectors, other.sectors);
  }

  void validate() const;
  [[nodiscard]] Json to_json() const;
  static PowerPlan from_json(const Json& json);
};

}  // namespace beyondkerr::power
