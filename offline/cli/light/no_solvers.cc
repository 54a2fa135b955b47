// In a build without QD, the solvers' subcommands say how to get them. pip's has solve-hole.
#include "offline/cli/options.h"

namespace beyondkerr {

void add_solvers(Command& program) {
  std::vector names = {"verify",      "fluxes",      "power",        "solve",        "fit",
                       "regenerate",  "solve-modes", "fit-modes",    "solve-fluxes", "fit-fluxes",
                       "solve-power", "fit-power",   "solve-family", "fit-family"};
#if defined(BK_HAS_SOLVE_HOLE)
  add_solve_hole(program);
#else
  names.push_back("solve-hole");
#endif
  for (const char* name : names) {
    const auto refuse = [name]() -> int {
      throw std::runtime_error(std::string("this build lacks `") + name +
                               "`, which solves equations. In a checkout, run `tools/run " + name +
                               "`, or install with CMake or Bazel, as docs/install.md says");
    };
    program.subcommand(name, "Only in the full command, or through tools/run", refuse, true);
  }
}

}  // namespace beyondkerr
