#include <iostream>

#include "lib/tables/names.h"
#include "offline/cli/hole.h"
#include "offline/fit/fit.h"
#include "offline/fit/solution_file.h"
#include "offline/solver/residual.h"
#include "offline/solver/solver.h"
#include "offline/solver_cli/commands.h"

namespace beyondkerr {
namespace {

class Verifier {
 public:
  Verifier(Format format, std::optional<double> max_residual)
      : report_(std::cout, format, {"theory", "spin", "residual", "scalar_residual"}),
        max_residual_(max_residual) {}

  void check(const std::string& name, const Solution& solution) {
    const std::vector<const Theory*> theories = find_theories({name});
    double scalar = 0;
    for (const Theory* theory : theories) {
      if (!solution.sectors.contains(theory->name)) {
        throw Error(Status::kUnknownName, "the solution has no sector " + theory->name);
      }
      if (theory->scalar)
        scalar = std::hypot(scalar, scalar_residual_norm(solution, *theory->scalar));
    }
    const double metric = metric_residual_norm(solution, theories);
    report_.add({name, solution.spin, metric, scalar});
    passed_ &=
        metric <= max_residual_.value_or(HUGE_VAL) && scalar <= max_residual_.value_or(HUGE_VAL);
  }

  int finish() {
    report_.finish();
    if (!passed_)
      std::cerr << "beyondkerr: error: a residual is above --max-residual, or not a number\n";
    return passed_ ? 0 : 1;
  }

 private:
  Report report_;
  std::optional<double> max_residual_;
  bool passed_ = true;
};

void verify_tables(const HoleOptions& hole, std::vector<std::string> names, Verifier& verifier) {
  const TableSet tables = table_set(hole);
  if (names.empty()) {
    for (const TheoryInfo& info : tables.theories()) {
      if (tables.scalar_mass() == 0) names.push_back(info.name);
    }
    for (const Table& table : tables.tables()) {
      if (table.scalar_mass > 0) names.push_back(table.sector);
    }
  }
  for (const double spin : numbers_in(hole.spins, "--spin")) {
    // A sector may need a scalar that its own table does not hold.
    const Profiles solved = solve(spin, {}, Plan().tolerance).profiles;
    for (const std::string& name : names) {
      Solution solution = {spin, solved, {}, tables.scalar_mass()};
      for (const Coupling& coupling : tables.select(name, std::array{1.0})) {
        evaluate_table(*coupling.table, solution);
      }
      verifier.check(name, solution);
    }
  }
}

}  // namespace

int run_verify(const HoleOptions& hole, const VerifyOptions& options, Format format) {
  if (options.solutions.empty() == hole.spins.empty()) {
    throw Error(Status::kBadArgument, "give either --spin, to check tables, or --solution FILE");
  }
  std::vector<std::string> names;
  if (!hole.theories.empty()) names = split_theory_names(hole.theories);
  Verifier verifier(format, options.max_residual);
  if (options.solutions.empty()) verify_tables(hole, names, verifier);
  for (const std::string& path : options.solutions) {
    const Solution solution = read_solution(path);
    for (const std::string& name : names) verifier.check(name, solution);
    if (!names.empty()) continue;
    for (const auto& entry : solution.sectors) verifier.check(entry.first, solution);
  }
  return verifier.finish();
}

}  // namespace beyondkerr
