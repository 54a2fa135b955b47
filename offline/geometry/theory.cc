#include "offline/geometry/theory.h"

#include <algorithm>
#include <map>
#include <set>

#include "lib/error.h"
#include "lib/tables/names.h"

namespace beyondkerr {
namespace {

std::map<std::string, Theory>& registry() {
  static std::map<std::string, Theory> theories;
  return theories;
}

}  // namespace

OnKerr::OnKerr(const KerrPoint& point, const RealJet& f_profile, const RealJet& g_profile)
    : R(Curvature::riemann(point)),
      R_dual(R.dual()),
      C(contract(R, R)),
      C_dual(contract(R, R_dual)),
      f(f_profile),
      g(g_profile),
      sigma(point.sigma[kValue]) {}

FrameTensor<Real> OnKerr::gradients(const RealJet& x, const RealJet& y) const {
  return {.rr = x[kR] * y[kR] / sigma,
          .hh = x[kP] * y[kP] / sigma,
          .rh = 0.5 * (x[kR] * y[kP] + x[kP] * y[kR]) / sigma};
}

Registered::Registered(Theory theory) {
  const std::string name = theory.name;
  if (!is_sector_name(name) || !registry().emplace(name, std::move(theory)).second) {
    throw Error(Status::kBadArgument,
                "the theory name " + in_quotes(name) + " is taken, or is not " + kSectorNameRule);
  }
}

std::vector<const Theory*> all_theories() {
  std::vector<const Theory*> theories;
  for (const auto& entry : registry()) theories.push_back(&entry.second);
  return theories;
}

std::vector<std::string> names_of(const std::vector<const Theory*>& theories) {
  std::vector<std::string> names;
  names.reserve(theories.size());
  for (const Theory* theory : theories) names.push_back(theory->name);
  return names;
}

std::vector<const Theory*> find_theories(const std::vector<std::string>& names) {
  std::set<std::string> wanted;
  for (const std::string& name : names) wanted.insert(normalised_name(name));
  std::set<std::string> known;
  std::vector<const Theory*> found;
  for (const Theory* theory : all_theories()) {
    std::vector<std::string> own = theory->part_of;
    own.push_back(theory->name);
    known.insert(own.begin(), own.end());
    const auto is_wanted = [&](const std::string& name) { return wanted.contains(name); };
    if (names.empty() || std::any_of(own.begin(), own.end(), is_wanted)) found.push_back(theory);
  }
  for (const std::string& name : wanted) {
    if (!known.contains(name)) {
      throw Error(Status::kUnknownName,
                  "unknown theory " + in_quotes(name) + "; the solver knows " + listed(known));
    }
  }
  return found;
}

}  // namespace beyondkerr
