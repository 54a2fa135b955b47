// Which holes a family's table is to have.
#pragma once

#include "offline/campaign/campaign.h"
#include "offline/exact/lagrangian.h"

namespace beyondkerr::exact {

// One task: the holes of one sign of zeta, between two values of ln(1 - a0^2).
struct Strip {
  double sign, first, last;
  std::string name;
};

struct FamilyPlan {
  static constexpr CampaignKind kKind = {"family_plan.json", "beyondkerr-family-plan",
                                         "solve-family", "strips",
                                         "name, formula, limit or precision"};

  std::string name, function, potential = "0";
  double max_spin = 0.998;  // of the background

  // At each spin the table goes on until the margin or zeta passes these, or zeta reaches this
  // share of the edge's.
  double margin = 0.45, edge_share = 1;
  double least_zeta = -50, most_zeta = 25;

  // What the holes are to be good to, relative to the correction; ten times that above a0 = 0.9.
  double accuracy = 1e-6;

  std::string first_order;  // the sector that is its first order, if any
  int shards = 1;

  [[nodiscard]] Lagrangian theory() const { return {function, potential}; }
  [[nodiscard]] std::vector<Strip> strips() const;
  [[nodiscard]] std::vector<Task> tasks() const;
  [[nodiscard]] double goal_on(const Strip& strip) const;

  [[nodiscard]] bool continues(const FamilyPlan& other) const {
    return to_json() == other.to_json();
  }
  [[nodiscard]] bool same_work(const FamilyPlan& other) const { return continues(other); }
  void validate() const;
  [[nodiscard]] Json to_json() const;
  static FamilyPlan from_json(const Json& json);
};

// The plans of the built-in families. Empty for any other name.
std::optional<FamilyPlan> shipped_plan(const std::string& name);

}  // namespace beyondkerr::exact
