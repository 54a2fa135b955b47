#include "lib/tables/conventions.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "lib/error.h"
#include "lib/tables/names.h"

namespace beyondkerr {
namespace {

struct Convention {
  struct Term {
    std::string_view theory;
    double zeta;  // ours, for their unit length around a unit mass
    int power;
  };

  const char* name;
  std::array<Term, 2> terms;  // none if every length is ours
};

constexpr Convention::Term kYunesStein = {"sgb", 16 * std::numbers::pi, 4};
constexpr Convention::Term kYagiYunesTanaka = {"dcs", std::numbers::pi, 4};
constexpr std::array<Convention, 8> kConventions = {{
    {"beyondkerr", {}},
    {"lam-chung-yunes", {}},
    {"cano-ruiperez", {}},
    {"ligo", {kYunesStein, kYagiYunesTanaka}},
    {"yunes-stein", {kYunesStein}},
    {"yagi-yunes-tanaka", {kYagiYunesTanaka}},
    {"emri", {{{"sgb", 1.0 / 16, 4}}}},
    {"cardoso", {{{"quartic_cc", -1, 6}, {"quartic_tt", -4, 6}}}},
}};

}  // namespace

const char* convention_name(std::size_t index) {
  return index < kConventions.size() ? kConventions[index].name : nullptr;
}

double length_factor(const std::string& theory, std::string_view convention) {
  std::string wanted = normalised_name(convention);
  std::replace(wanted.begin(), wanted.end(), '_', '-');
  std::vector<std::string_view> known;
  for (const auto& [name, terms] : kConventions) {
    known.emplace_back(name);
    if (name != wanted) continue;
    if (terms[0].theory.empty()) return 1;
    std::vector<std::string_view> covered;
    for (const auto& [own, zeta, power] : terms) {
      if (own.empty()) continue;
      // These families share sgb's Lagrangian to first order in phi, and so its lengths.
      if (own == theory || (own == "sgb" && (theory == "sgb_exact" || theory == "dilatonic")))
        return std::copysign(std::pow(std::abs(zeta), 1.0 / power), zeta);
      covered.push_back(own);
    }
    throw Error(Status::kUnsupported, "the convention " + in_quotes(name) + " has a length for " +
                                          listed(covered) + " alone, and none for " +
                                          in_quotes(theory));
  }
  throw Error(Status::kUnknownName,
              "unknown convention " + in_quotes(convention) + "; there are " + listed(known));
}

}  // namespace beyondkerr
