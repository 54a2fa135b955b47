#include "offline/fit/plan.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "lib/math/kerr.h"
#include "lib/tables/table.h"

namespace beyondkerr {
namespace {

// Rounded, so that every machine's libm names the same files.
double spin_at(const Plan& plan, double node) {
  const double t = std::cos(std::numbers::pi * (node + 0.5) / plan.terms);
  return std::round(1e10 * std::sqrt(-std::expm1(0.5 * (1 - t) * plan.log_delta_min()))) / 1e10;
}

}  // namespace

double Plan::log_delta_min() const {
  return std::floor(-0.5 + 64 * 1.08 * std::log(extremality(max_spin))) / 64;
}

std::vector<double> Plan::fit_spins() const {
  std::vector<double> spins(terms);
  for (int node = 0; node < terms; ++node) spins[node] = spin_at(*this, node);
  return spins;
}

std::vector<double> Plan::check_spins() const {
  std::vector<double> spins = {0};
  for (int node = 0; node + 1 < terms; node += std::max(1, terms / 8)) {
    if (const double spin = spin_at(*this, node + 0.5); spin < max_spin) spins.push_back(spin);
  }
  spins.push_back(max_spin);
  return spins;
}

std::vector<double> Plan::all_spins() const {
  std::vector<double> spins = fit_spins();
  for (const double spin : check_spins()) spins.push_back(spin);
  std::sort(spins.rbegin(), spins.rend());
  spins.erase(std::unique(spins.begin(), spins.end()), spins.end());
  return spins;
}

void Plan::validate() const {
  if (!(max_spin >= 0.01 && max_spin <= 0.99999)) {
    throw Error(Status::kBadArgument,
                "the highest spin " + to_text(max_spin) + " must be from 0.01 to 0.99999");
  }
  if (terms < 2 || terms > kMostSpinTerms) {
    throw Error(Status::kBadArgument, std::to_string(terms) + " terms: there must be 2 to " +
                                          std::to_string(kMostSpinTerms));
  }
}

Json Plan::to_json() const {
  return {{"sectors", sectors}, {"max_spin", max_spin}, {"terms", terms}, {"tolerance", tolerance}};
}

Plan Plan::from_json(const Json& json) {
  return {json.at("sectors").get<std::vector<std::string>>(), json.at("max_spin").get<double>(),
          count_in(json.at("terms")), json.at("tolerance").get<double>()};
}

}  // namespace beyondkerr
