// `beyondkerr solve-hole`. It needs Eigen and no more, so pip's command has it too.
#include <iostream>

#include "lib/tables/names.h"
#include "offline/cli/options.h"
#include "offline/exact/branch.h"
#include "offline/exact/family_file.h"
#include "offline/support/atomic_file.h"
#include "offline/support/progress.h"

namespace beyondkerr {
namespace {

struct SolveHoleOptions {
  std::string function, potential = "0", name = "mine", out;
  double zeta = 0, spin = 0, tolerance = 1e-8;
};

int run_solve_hole(const SolveHoleOptions& options) {
  const exact::Lagrangian theory(options.function, options.potential);
  const std::string name = normalised_name(options.name);
  if (!is_sector_name(name))
    throw Error(Status::kBadArgument,
                "the name " + in_quotes(name) + " must be " + kSectorNameRule);
  if (!options.out.empty()) check_writable(options.out);
  const auto report = [](const exact::Hole& hole, double margin) {
    if (Progress::is_quiet) return;
    std::cerr << "zeta " + to_text(hole.zeta(), 5) + ", spin " + to_text(hole.spin(), 5) +
                     ": margin " + to_text(margin, 2) + ", " + std::to_string(hole.rows()) + " x " +
                     std::to_string(hole.columns()) + " modes, error " +
                     to_text(exact::truncation_of(hole), 1) + '\n';
  };
  const exact::Hole hole =
      exact::solve_hole(theory, options.spin, options.zeta, options.tolerance, report);
  if (hole.rows() == 0 && options.zeta != 0)
    std::cerr << "beyondkerr: warning: at this spin no onset comes before this zeta, so the hole "
                 "is Kerr\n";
  const std::string text = exact::single_hole_text(name, theory, options.spin, options.zeta, hole);
  if (options.out.empty())
    std::cout << text;
  else
    write_atomically(options.out, text);
  return 0;
}

}  // namespace

void add_solve_hole(Command& program) {
  static SolveHoleOptions options;
  Command& app = program.subcommand(
      "solve-hole", "One hole, exact in the coupling, for any coupling function and potential",
      [] { return run_solve_hole(options); });
  app.add("--function", &options.function, "f, as a formula in phi").required();
  app.add("--potential", &options.potential, "U, likewise").show_default();
  app.add("--zeta", &options.zeta, "sign(alpha) alpha^2 / M^4").required();
  app.add("--spin", &options.spin, "a = J / M^2").required();
  app.add("--tolerance", &options.tolerance, "The error allowed, relative to the correction")
      .show_default();
  app.add("--name", &options.name, "What --theory will call it").show_default();
  app.add("--out", &options.out, "The table's file; by default, standard output");
}

}  // namespace beyondkerr
