// The subcommands that solve equations, and so need Eigen and QD. The command that pip installs
// leaves them out.
#pragma once

#include "offline/cli/commands.h"
#include "offline/cli/options.h"

namespace beyondkerr {

int run_fluxes(double spin, const std::vector<std::string>& orbits, double tolerance,
               Format format);

struct PowerOptions {
  std::string radius, omega;  // one of the two
  int harmonics = 0;
  double tolerance = 1e-6;
};
int run_power(const HoleOptions& hole, const PowerOptions& options, Format format);

struct VerifyOptions {
  std::vector<std::string> solutions;
  std::optional<double> max_residual;
};
int run_verify(const HoleOptions& hole, const VerifyOptions& options, Format format);

void add_campaigns(Command& program);
void add_families(Command& program);

}  // namespace beyondkerr
