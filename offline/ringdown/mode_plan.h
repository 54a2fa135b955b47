// Which modes a set of mode tables needs. `solve-modes` leaves it in its folder, for `fit-modes`.
#pragma once

#include "lib/tables/mode_table.h"
#include "offline/campaign/campaign.h"

namespace beyondkerr::ringdown {

// A mode for 0 <= a <= max_spin. (l, m, n) at -a is (l, -m, n) at a.
struct ModeRange {
  ModeLabel label;
  double max_spin;
  bool operator==(const ModeRange&) const = default;

  // The first pieces in atanh(a), which the fit then halves as it needs. They reach past max_spin,
  // and are the same for every mode, so that modes share the solver's solutions.
  [[nodiscard]] std::vector<double> edges() const;
};

struct ModePlan {
  static constexpr CampaignKind kKind = {"mode_plan.json", "beyondkerr-mode-plan", "solve-modes",
                                         "modes", "--mode or --max-spin"};

  std::vector<std::string> sectors;
  std::vector<ModeRange> modes;
  int shards = 1;

  [[nodiscard]] std::vector<Task> tasks() const;

  [[nodiscard]] bool continues(const ModePlan& earlier) const;  // it may add modes
  [[nodiscard]] bool same_work(const ModePlan& other) const {
    return modes == other.modes && std::ranges::is_permutation(sectors, other.sectors);
  }

  void validate() const;
  [[nodiscard]] Json to_json() const;
  static ModePlan from_json(const Json& json);
};

// Those of the shipped tables, the dearest first.
std::vector<ModeRange> standard_modes();

}  // namespace beyondkerr::ringdown
