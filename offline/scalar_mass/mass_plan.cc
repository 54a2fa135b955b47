#include "offline/scalar_mass/mass_plan.h"

#include <numbers>

#include "lib/tables/mass_table.h"
#include "offline/solver/solver.h"

namespace beyondkerr {
namespace {

// Rounded, so that every machine's libm names the same files.
double mass_at(const MassPlan& plan, double share) {
  return std::round(1e12 * plan.least_mass * std::pow(plan.most_mass / plan.least_mass, share)) /
         1e12;
}

}  // namespace

std::vector<double> MassPlan::fit_masses() const {
  const double span = std::log(most_mass / least_mass);
  std::vector<double> masses(
      span == 0 ? 1 : 2 + static_cast<int>(15 / std::asinh(std::numbers::pi / span)));
  const auto count = static_cast<double>(masses.size());
  for (int k = 0; k < count; ++k)
    masses[k] = mass_at(*this, 0.5 + 0.5 * std::cos(std::numbers::pi * (k + 0.5) / count));
  return masses;
}

std::vector<SpinAndMass> MassPlan::places() const {
  std::vector<SpinAndMass> all;
  for (const double spin : fit_spins()) {
    for (const double mass : fit_masses()) all.push_back({spin, mass});
  }
  // Both ends of the masses, and between them steps of the golden ratio.
  const std::vector<double> spins = check_spins();
  for (int i = 0; i < std::ssize(spins); ++i) {
    all.push_back({spins[i], mass_at(*this, i % 2)});
    if (least_mass == most_mass) continue;
    all.push_back({spins[i], mass_at(*this, std::fmod((i + 1) * std::numbers::phi, 1))});
    if (i == 0 || i + 1 == std::ssize(spins)) all.push_back({spins[i], mass_at(*this, 1 - i % 2)});
  }
  return all;
}

void MassPlan::validate() const {
  if (!(least_mass >= kLeastScalarMass && least_mass <= most_mass &&
        most_mass <= kMostScalarMass)) {
    throw Error(Status::kBadArgument, "the scalar mass must be one number, or LEAST:MOST, from " +
                                          to_text(kLeastScalarMass) + " to " +
                                          to_text(kMostScalarMass));
  }
  Plan::validate();
  if (terms > Table::kPatternTerms)
    throw Error(Status::kBadArgument, "with a scalar mass there may be at most 32 terms");
}

Json MassPlan::to_json() const {
  Json json = Plan::to_json();
  json.update({{"least_mass", least_mass}, {"most_mass", most_mass}});
  return json;
}

MassPlan MassPlan::from_json(const Json& json) {
  return {Plan::from_json(json), json.at("least_mass").get<double>(),
          json.at("most_mass").get<double>()};
}

int spin_terms_for(double max_spin) {
  const double span = -std::log(extremality(std::clamp(std::abs(max_spin), 0.01, 0.99999)));
  return std::min(Table::kPatternTerms, 4 + static_cast<int>(6 * std::sqrt(span)));
}

std::vector<const Theory*> theories_with_scalars(const std::vector<std::string>& names) {
  std::vector<const Theory*> theories = find_theories(names);
  for (const Theory* theory : theories) {
    if (!theory->scalar && !names.empty())
      throw Error(Status::kBadArgument, theory->name + " has no scalar of its own to give a mass");
  }
  std::erase_if(theories, [](const Theory* theory) { return !theory->scalar; });
  return theories;
}

}  // namespace beyondkerr
