#include "offline/families/family_plan.h"

#include "lib/math/kerr.h"
#include "lib/tables/names.h"

namespace beyondkerr::exact {
namespace {

// In ln(1 - a0^2). The third is a0 = 0.911, which is past a = 0.9 at any coupling.
constexpr std::array kEdges = {0.0, -0.6, -1.77, -3.5, -HUGE_VAL};

}  // namespace

std::vector<Strip> FamilyPlan::strips() const {
  const Lagrangian lagrangian = theory();
  const double end = std::floor(1e6 * std::log(extremality(max_spin))) / 1e6;
  std::vector<Strip> all;
  for (std::size_t k = kEdges.size() - 1; k > 0; --k) {
    // A negative alpha only mirrors the scalar of an odd function.
    for (const double sign : {1.0, -1.0}) {
      if (kEdges[k - 1] <= end ||
          (sign > 0 ? most_zeta == 0 : least_zeta == 0 || lagrangian.is_symmetric(-1)))
        continue;
      all.push_back({sign, kEdges[k - 1], std::max(kEdges[k], end),
                     (sign > 0 ? "positive_" : "negative_") + std::to_string(k)});
    }
  }
  return all;
}

std::vector<Task> FamilyPlan::tasks() const {
  std::vector<Task> all;
  for (const Strip& strip : strips()) all.push_back({strip.name});
  return all;
}

double FamilyPlan::goal_on(const Strip& strip) const {
  return strip.first <= kEdges[2] ? 10 * accuracy : accuracy;
}

void FamilyPlan::validate() const {
  const auto check = [](bool holds, const std::string& rule) {
    if (!holds) throw Error(Status::kBadArgument, rule);
  };
  check(is_sector_name(name), "the name " + in_quotes(name) + " must be " + kSectorNameRule);
  check(max_spin >= 0.01 && max_spin <= 0.999, "the highest spin must be from 0.01 to 0.999");
  check(margin >= 0.3 && margin < 1, "the margin must be from 0.3 to below 1");
  check(edge_share > 0 && edge_share <= 1, "the share of the edge must be above 0 and at most 1");
  check(least_zeta <= 0 && most_zeta >= 0 && most_zeta - least_zeta <= 1e3,
        "the zetas must include zero, and span at most 1000");
  check(accuracy >= 1e-7 && accuracy <= 1e-2, "the accuracy must be from 1e-7 to 1e-2");
  check(!strips().empty(), "these zetas leave no hole to solve");
}

Json FamilyPlan::to_json() const {
  return {{"name", name},
          {"function", function},
          {"potential", potential},
          {"max_spin", max_spin},
          {"margin", margin},
          {"edge_share", edge_share},
          {"least_zeta", least_zeta},
          {"most_zeta", most_zeta},
          {"accuracy", accuracy},
          {"first_order", first_order}};
}

FamilyPlan FamilyPlan::from_json(const Json& json) {
  const auto text = [&](const char* key) { return json.at(key).get<std::string>(); };
  const auto number = [&](const char* key) { return json.at(key).get<double>(); };
  return {text("name"),       text("function"),     text("potential"),    number("max_spin"),
          number("margin"),   number("edge_share"), number("least_zeta"), number("most_zeta"),
          number("accuracy"), text("first_order")};
}

std::optional<FamilyPlan> shipped_plan(const std::string& name) {
  FamilyPlan plan;
  plan.name = name;
  if (name == "sgb_exact") {
    plan.function = "phi";
    plan.first_order = "sgb";
    plan.margin = 0.33;
    plan.edge_share = 0.955;  // at one background spin, which is over 0.9 at one true spin
  } else if (name == "dilatonic") {
    plan.function = "exp(phi) - 1";
  } else if (name == "scalarised") {
    plan.function = "(1 - exp(-3*phi^2/2))/3";
  } else {
    return std::nullopt;
  }
  return plan;
}

}  // namespace beyondkerr::exact
