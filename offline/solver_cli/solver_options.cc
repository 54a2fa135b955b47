// The options of the subcommands that solve for one result.
#include "offline/cli/hole.h"
#include "offline/solver_cli/commands.h"

namespace beyondkerr {
namespace {

class Solvers {
 public:
  void add_to(Command& program) {
    add_verify(program);
    add_fluxes(program);
    add_power(program);
  }

 private:
  void add_verify(Command& program) {
    Command& app =
        program.subcommand("verify", "The paper's residual norms, for tables or for solutions",
                           [this] { return run_verify(hole_, verify_, format_); });
    app.add("--theory", &hole_.theories, "Names separated by commas, such as sgb,cubic_even");
    app.add("--spin", &hole_.spins, "Check the tables at these spins: A,B,C or FIRST:LAST:COUNT");
    app.add("--tables", &hole_.tables,
            "A table or a folder of them, in place of the built-in ones");
    app.add("--scalar-mass", &hole_.scalar_mass, "Check the tables with this scalar mass, times M");
    app.add("--solution", &verify_.solutions, "Check these files from `solve` instead");
    app.add("--max-residual", &verify_.max_residual, "Fail if a norm is above this");
    add_format(app, format_);
  }

  void add_fluxes(Command& program) {
    Command& app = program.subcommand(
        "fluxes", "Sum the scalar radiation of a unit charge on Kerr orbits, mode by mode",
        [this] { return run_fluxes(single_spin(hole_), orbits_, sum_tolerance_, format_); });
    app.add("--spin", &hole_.spins, "a = J / M^2").required();
    app.add("--orbit", &orbits_, "P,E,X; may be repeated").required();
    app.add("--tolerance", &sum_tolerance_, "The relative error to aim for").show_default();
    add_format(app, format_);
  }

  void add_power(Command& program) {
    Command& app = program.subcommand(
        "power", "Solve for the power of one circular orbit and its shifts, by m",
        [this] { return run_power(hole_, power_, format_); });
    app.add("--theory", &hole_.theories, "Names separated by commas; by default, every even one");
    app.add("--spin", &hole_.spins, "a = J / M^2; negative for a retrograde orbit").required();
    Command& orbit = app.at_most_one_of("The orbit", "", true);
    orbit.add("--radius", &power_.radius,
              "The one with the frequency of Kerr's orbit of this radius");
    orbit.add("--omega", &power_.omega, "The one with this dphi/dt");
    app.add("--harmonics", &power_.harmonics, "Solve for at least this many").within(1, 100);
    app.add("--tolerance", &power_.tolerance, "The error allowed in the sum over m")
        .within(1e-8, 1e-2)
        .show_default();
    add_format(app, format_);
  }

  HoleOptions hole_;
  Format format_ = Format::kTable;
  VerifyOptions verify_;
  std::vector<std::string> orbits_;
  double sum_tolerance_ = 1e-5;
  PowerOptions power_;
};

}  // namespace

void add_solvers(Command& program) {
  static Solvers solvers;
  solvers.add_to(program);
  add_solve_hole(program);
  add_campaigns(program);
  add_families(program);
}

}  // namespace beyondkerr
