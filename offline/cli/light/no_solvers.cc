// In a build without Eigen and QD, the solvers' subcommands say how to get them.
#include "offline/cli/options.h"

namespace beyondkerr {

void add_solvers(Command& program) {
  for (const char* name : {"verify", "fluxes", "power", "solve", "fit", "regenerate", "solve-modes",
                           "fit-modes", "solve-fluxes", "fit-fluxes", "solve-power", "fit-power"}) {
    const auto refuse = [name]() -> int {
      throw std::runtime_error(std::string("this build lacks `") + name +
                               "`, which solves equations. In a checkout, run `tools/run " + name +
                               "`, or install with CMake or Bazel, as docs/install.md says");
    };
    program.subcommand(name, "Only in the full command, or through tools/run", refuse, true);
  }
}

}  // namespace beyondkerr
