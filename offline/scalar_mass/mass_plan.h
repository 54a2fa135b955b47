// Which spins and scalar masses a set of tables needs.
#pragma once

#include "offline/fit/metric_campaign.h"

namespace beyondkerr {

struct MassPlan : Plan {
  static constexpr CampaignKind kKind = {"mass_plan.json", "beyondkerr-mass-plan",
                                         "solve --max-spin --scalar-mass", "spins",
                                         "--max-spin, --scalar-mass or --terms"};
  static constexpr double kTolerance = 1e-12;

  // Chebyshev's nodes in log(mass). exp(-mu r) is analytic within pi / 2 of the real axis of
  // log(mu), which sets how many give 1e-7.
  [[nodiscard]] std::vector<double> fit_masses() const;

  // Every mass at each spin; and then the places that are only checked.
  [[nodiscard]] std::vector<SpinAndMass> places() const;

  [[nodiscard]] bool continues(const MassPlan& other) const {
    return Plan::continues(other) && least_mass == other.least_mass && most_mass == other.most_mass;
  }
  [[nodiscard]] bool same_work(const MassPlan& other) const {
    return continues(other) && Plan::same_work(other);
  }

  void validate() const;
  [[nodiscard]] Json to_json() const;
  static MassPlan from_json(const Json& json);

  double least_mass = 0, most_mass = 0;
};

// The terms in log(delta) that give about 1e-7 up to this spin.
int spin_terms_for(double max_spin);

// Those of the named sectors, or by default every one with a scalar. Throws if one has none.
std::vector<const Theory*> theories_with_scalars(const std::vector<std::string>& names);

}  // namespace beyondkerr
