// The options of the subcommands that make tables.
#include "lib/tables/names.h"
#include "offline/fit/metric_campaign.h"
#include "offline/fluxes/flux_campaign.h"
#include "offline/input/fields.h"
#include "offline/power/power_campaign.h"
#include "offline/ringdown/mode_campaign.h"
#include "offline/scalar_mass/mass_fit.h"
#include "offline/solver_cli/commands.h"
#include "offline/support/parallel.h"

namespace beyondkerr {
namespace {

class Campaigns {
 public:
  void add_to(Command& program) {
    add_solve(program);
    add_fit(program);
    add_regenerate(program);
    add_solve_modes(program);
    add_fit_modes(program);
    add_solve_fluxes(program);
    add_fit_fluxes(program);
    add_solve_power(program);
    add_fit_power(program);
  }

 private:
  void add_jobs(Command& app) {
    app.add("--jobs", &jobs_, "Threads; by default, one for each core").within(1, 4096);
  }

  // What every campaign that solves has.
  void add_run(Command& app, std::string& folder) {
    app.add("--shard", &shard_, "I/N: only the I-th of N shares of the work, from 1")
        .show_default();
    app.add("--out", &folder, "The folder of results").show_default();
    add_jobs(app);
  }

  Run run_in(const std::string& folder) const {
    const auto [shard, shards] = shard_in(shard_);
    return {folder, jobs_, shard, shards};
  }

  Folders folders_or(const std::string& usual) const {
    return fit_folders_.empty() ? Folders{usual}
                                : Folders(fit_folders_.begin(), fit_folders_.end());
  }

  std::vector<std::string> sectors() const {
    return theories_.empty() ? std::vector<std::string>() : split_theory_names(theories_);
  }

  void solve_with_mass() {
    const std::vector<std::string> ends = split_fields(scalar_masses_, ':');
    const auto end = [&](const std::string& text) {
      return ends.size() <= 2 ? to_number(text).value_or(0) : 0;
    };
    MassPlan plan = {plan_, end(ends.front()), end(ends.back())};
    if (!terms_->is_given()) plan.terms = spin_terms_for(plan.max_spin);
    if (!tolerance_->is_given()) plan.tolerance = MassPlan::kTolerance;
    plan.validate();
    const std::vector<const Theory*> theories = theories_with_scalars(plan.sectors);
    plan.sectors = names_of(theories);
    std::vector<SpinAndMass> places;
    if (spins_.empty()) {
      start_plan(plan, run_in(solutions_));
      places = plan.places();
    }
    for (const double spin : numbers_in(spins_, "--spin")) {
      for (const double mass : plan.fit_masses()) places.push_back({spin, mass});
    }
    solve_places(places, theories, plan.tolerance, run_in(solutions_));
  }

  int solve() {
    plan_.sectors = sectors();
    if (!scalar_masses_.empty() && to_number(scalar_masses_) != 0.0) {
      solve_with_mass();
    } else if (spins_.empty()) {
      solve_plan(plan_, run_in(solutions_));
    } else {
      solve_spins(numbers_in(spins_, "--spin"), find_theories(plan_.sectors), plan_.tolerance,
                  run_in(solutions_));
    }
    return 0;
  }

  void add_solve(Command& program) {
    Command& app =
        program.subcommand("solve", "Solve the field equations, and write one file for each spin",
                           [this] { return solve(); });
    app.add("--theory", &theories_, "Names separated by commas; by default, all");
    Command& which = app.at_most_one_of("Which spins", "", true);
    const Option& spins = which.add("--spin", &spins_, "These spins: A,B,C or FIRST:LAST:COUNT");
    which.add("--max-spin", &plan_.max_spin,
              "The spins that `fit` needs for tables up to this one");
    app.add("--scalar-mass", &scalar_masses_,
            "The scalar's mass times M, or a range LEAST:MOST. It lowers the next two defaults");
    terms_ = &app.add("--terms", &plan_.terms, "Terms in log(delta) of those tables")
                  .show_default()
                  .excludes(spins);
    tolerance_ =
        &app.add("--tolerance", &plan_.tolerance, "The last coefficients, relative to the largest")
             .show_default();
    add_run(app, solutions_);
  }

  int fit() {
    if (precision_) fit_.precision = fit_.scalar_precision = *precision_;
    const Folders folders = folders_or(solutions_);
    const bool has_masses = !copies_in(folders, MassPlan::kKind.plan_file).empty();
    if (has_masses)
      fit_masses(folders, precision_.value_or(2e-9), max_error_->is_given() ? fit_.max_error : 1e-6,
                 tables_out_, jobs_);
    if (!has_masses || !copies_in(folders, Plan::kKind.plan_file).empty())
      fit_plan(folders, fit_, tables_out_, jobs_);
    return 0;
  }

  void add_fit(Command& program) {
    Command& app =
        program.subcommand("fit", "Fit solutions in log(delta), check the fit, and write tables",
                           [this] { return fit(); });
    app.add("folders", &fit_folders_, "Where `solve --max-spin` wrote").show_default(solutions_);
    app.add("--out", &tables_out_, "The folder of tables").required();
    max_error_ = &app.add("--max-error", &fit_.max_error,
                          "Fail above this error at the check spins; with a scalar mass, 1e-6")
                      .show_default();
    app.add("--precision", &precision_,
            "Round the coefficients to this fraction of the largest, for a smaller table")
        .within(1e-25, 1e-3);
    add_jobs(app);
  }

  void add_regenerate(Command& program) {
    Command& app = program.subcommand(
        "regenerate", "Solve and fit every theory with the shipped settings", [this] {
          solve();
          return fit();
        });
    app.add("--out", &tables_out_, "The folder of tables").required();
    app.add("--solutions", &solutions_, "Where finished spins are kept").show_default();
    add_jobs(app);
  }

  int solve_modes() {
    ringdown::ModePlan plan = {sectors(), modes_.empty() ? ringdown::standard_modes()
                                                         : std::vector<ringdown::ModeRange>()};
    for (const std::string& text : modes_) {
      // Negative spins are those of the opposite m.
      const ModeLabel label = mode_in(text);
      for (const int m : {label.m, -label.m}) {
        const ringdown::ModeRange range = {{label.l, m, label.n}, mode_max_spin_.value_or(0.99)};
        if (std::find(plan.modes.begin(), plan.modes.end(), range) == plan.modes.end())
          plan.modes.push_back(range);
      }
    }
    for (auto& mode : plan.modes)
      mode.max_spin = std::min(mode.max_spin, mode_max_spin_.value_or(1));
    ringdown::solve_modes(plan, run_in(mode_solutions_));
    return 0;
  }

  void add_solve_modes(Command& program) {
    Command& app =
        program.subcommand("solve-modes", "Compute quasinormal modes, and write one file for each",
                           [this] { return solve_modes(); });
    app.add("--theory", &theories_, "Names separated by commas; by default, all");
    app.add("--mode", &modes_, "L,M,N; may be repeated; by default, those of the shipped tables");
    app.add("--max-spin", &mode_max_spin_, "The highest |a|, at most 0.999; by default, 0.99");
    add_run(app, mode_solutions_);
  }

  void add_fit_modes(Command& program) {
    Command& app = program.subcommand(
        "fit-modes", "Fit those in the spin, check the fit, and write tables", [this] {
          ringdown::fit_modes(folders_or(mode_solutions_), mode_max_error_, tables_out_);
          return 0;
        });
    app.add("folders", &fit_folders_, "Where `solve-modes` wrote").show_default(mode_solutions_);
    app.add("--out", &tables_out_, "The folder of tables; these go into its folder ringdown")
        .required();
    app.add("--max-error", &mode_max_error_, "Fail above this error at the check spins")
        .show_default();
  }

  void add_solve_fluxes(Command& program) {
    Command& app = program.subcommand(
        "solve-fluxes", "Sum the scalar radiation of many orbits, and write them in batches",
        [this] {
          fluxes::solve_fluxes(flux_plan_, run_in(flux_solutions_));
          return 0;
        });
    app.add("--orbits", &flux_plan_.orbits, "How many to fit; a tenth more are for checking")
        .show_default();
    app.add("--max-spin", &flux_plan_.max_spin, "The highest |a|").show_default();
    app.add("--tolerance", &flux_plan_.tolerance, "The relative error of each sum").show_default();
    add_run(app, flux_solutions_);
  }

  void add_fit_fluxes(Command& program) {
    Command& app =
        program.subcommand("fit-fluxes", "Fit those, check the fit, and write a table", [this] {
          fluxes::fit_fluxes(folders_or(flux_solutions_), flux_max_error_, tables_out_, jobs_);
          return 0;
        });
    app.add("folders", &fit_folders_, "Where `solve-fluxes` wrote").show_default(flux_solutions_);
    app.add("--out", &tables_out_, "The folder of tables; this one goes into its folder fluxes")
        .required();
    app.add("--max-error", &flux_max_error_, "Fail above this error in dE/dt at the check orbits")
        .show_default();
    add_jobs(app);
  }

  void add_solve_power(Command& program) {
    Command& app = program.subcommand(
        "solve-power",
        "Compute the power of many circular orbits, and write one file for each spin", [this] {
          power_plan_.sectors = sectors();
          power::solve_power(power_plan_, run_in(power_solutions_));
          return 0;
        });
    app.add("--theory", &theories_, "Names separated by commas; by default, every even one");
    app.add("--max-spin", &power_plan_.max_spin, "The highest |a|").show_default();
    app.add("--spins", &power_plan_.spins, "How many signed spins to fit").show_default();
    app.add("--orbits", &power_plan_.orbits, "How many orbits to fit at each").show_default();
    add_run(app, power_solutions_);
  }

  void add_fit_power(Command& program) {
    Command& app =
        program.subcommand("fit-power", "Fit those, check the fit, and write tables", [this] {
          power::fit_power(folders_or(power_solutions_), power_max_error_, tables_out_);
          return 0;
        });
    app.add("folders", &fit_folders_, "Where `solve-power` wrote").show_default(power_solutions_);
    app.add("--out", &tables_out_, "The folder of tables; these go into its folder power")
        .required();
    app.add("--max-error", &power_max_error_, "Fail above this error at the check orbits")
        .show_default();
  }

  std::string theories_, spins_, scalar_masses_;
  const Option *terms_ = nullptr, *tolerance_ = nullptr, *max_error_ = nullptr;
  Plan plan_;
  FitOptions fit_;
  std::optional<double> precision_;
  std::string solutions_ = "solutions";

  std::vector<std::string> modes_;
  std::optional<double> mode_max_spin_;
  double mode_max_error_ = 1e-7;
  std::string mode_solutions_ = "mode_solutions";

  fluxes::FluxPlan flux_plan_;
  double flux_max_error_ = 5e-3;
  std::string flux_solutions_ = "flux_solutions";

  power::PowerPlan power_plan_;
  double power_max_error_ = 1e-3;
  std::string power_solutions_ = "power_solutions";

  std::string shard_ = "1/1";
  std::vector<std::string> fit_folders_;
  std::string tables_out_;
  int jobs_ = available_cores();
};

}  // namespace

void add_campaigns(Command& program) {
  static Campaigns campaigns;
  campaigns.add_to(program);
}

}  // namespace beyondkerr
