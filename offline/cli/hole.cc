#include "offline/cli/hole.h"

#include <iostream>

namespace beyondkerr {
namespace {

using Sentence = std::array<char, 16384>;

void report(int status, const Sentence& sentence) {
  if (status < 0) throw Error(static_cast<Status>(status), sentence.data());
  if (status > 0) std::cerr << "beyondkerr: warning: " << sentence.data() << '\n';
}

}  // namespace

TablesHandle open_tables(const HoleOptions& hole) {
  bk_tables* tables = nullptr;
  Sentence sentence{};
  if (!hole.tables.empty()) {
    report(bk_tables_load(hole.tables.c_str(), &tables, sentence.data(), sentence.size()),
           sentence);
  }
  return {tables, bk_tables_free};
}

TableSet table_set(const HoleOptions& hole) {
  return hole.tables.empty() ? builtin_tables() : TableSet::load(hole.tables);
}

SpacetimeHandle open_spacetime(const bk_tables* tables, const HoleOptions& hole, double spin) {
  if (hole.theories.empty()) {
    throw Error(Status::kBadArgument, "--theory is required; `beyondkerr info` lists the theories");
  }
  const std::vector<double> zetas = numbers_in(hole.zetas, "--zeta");
  bk_spacetime* spacetime = nullptr;
  Sentence sentence{};
  report(
      bk_spacetime_new(tables, hole.theories.c_str(), zetas.data(), zetas.size(), hole.mass, spin,
                       static_cast<int>(hole.form), &spacetime, sentence.data(), sentence.size()),
      sentence);
  return {spacetime, bk_spacetime_free};
}

double single_spin(const HoleOptions& hole) {
  const std::vector<double> spins = numbers_in(hole.spins, "--spin");
  if (spins.size() != 1) {
    throw Error(Status::kBadArgument,
                "--spin must be one number here, such as 0.9, not " + in_quotes(hole.spins));
  }
  return spins[0];
}

void require_ok(int status, const std::string& what) {
  if (status < 0) throw Error(static_cast<Status>(status), what + ": " + bk_status_text(status));
}

}  // namespace beyondkerr
