// The options of the subcommands that make a family's table.
#include "lib/tables/names.h"
#include "offline/families/family_campaign.h"
#include "offline/solver_cli/commands.h"
#include "offline/support/parallel.h"

namespace beyondkerr {
namespace {

class FamilyCommands {
 public:
  void add_to(Command& program) {
    Command& solve = program.subcommand(
        "solve-family", "Solve and tile a family of exact holes, and write one file for each strip",
        [this] { return run(); });
    solve.add("--name", &plan_.name, "Your family's; or, with no --function, a built-in one's")
        .required();
    const Option& function = solve.add("--function", &plan_.function, "f, as a formula in phi");
    solve.add("--potential", &plan_.potential, "U, likewise").show_default().needs(function);
    solve.add("--max-spin", &plan_.max_spin, "The highest spin of the Kerr background")
        .show_default();
    solve.add("--margin", &plan_.margin, "Go on until the margin falls to this").show_default();
    solve.add("--least-zeta", &plan_.least_zeta, "Or until zeta falls to this").show_default();
    solve.add("--most-zeta", &plan_.most_zeta, "Or rises to this").show_default();
    solve
        .add("--accuracy", &plan_.accuracy,
             "Relative to the correction; ten times this above a spin of 0.9")
        .show_default();
    solve.add("--shard", &shard_, "I/N: only the I-th of N shares of the work, from 1")
        .show_default();
    solve.add("--out", &folder_, "The folder of results; by default, family_NAME");
    solve.add("--jobs", &jobs_, "Threads; by default, one for each core").within(1, 4096);

    Command& fit =
        program.subcommand("fit-family", "Gather those, check them, and write a table", [this] {
          exact::fit_family({folders_.begin(), folders_.end()}, folder_);
          return 0;
        });
    fit.add("folders", &folders_, "Where `solve-family` wrote").required();
    fit.add("--out", &folder_, "The folder of tables; this one goes into its folder families")
        .required();
  }

 private:
  int run() {
    plan_.name = normalised_name(plan_.name);
    if (plan_.function.empty()) {
      const auto shipped = exact::shipped_plan(plan_.name);
      if (!shipped)
        throw Error(Status::kBadArgument,
                    "give a --function, or the name sgb_exact, dilatonic or scalarised");
      plan_.function = shipped->function;
      plan_.first_order = shipped->first_order;
      plan_.edge_share = shipped->edge_share;
      if (plan_.margin == exact::FamilyPlan().margin) plan_.margin = shipped->margin;
    }
    const auto [shard, shards] = shard_in(shard_);
    exact::solve_family(plan_,
                        {folder_.empty() ? "family_" + plan_.name : folder_, jobs_, shard, shards});
    return 0;
  }

  exact::FamilyPlan plan_;
  std::string shard_ = "1/1", folder_;
  std::vector<std::string> folders_;
  int jobs_ = available_cores();
};

}  // namespace

void add_families(Command& program) {
  static FamilyCommands commands;
  commands.add_to(program);
}

}  // namespace beyondkerr
