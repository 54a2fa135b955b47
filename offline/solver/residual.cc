#include "offline/solver/residual.h"

#include <algorithm>
#include <cmath>

#include "lib/math/mass_mode.h"

namespace beyondkerr {
namespace {

// Half as fine again as the largest of the matrices, so that no node is one they were solved at.
Grid finer_grid(const Solution& solution, const std::vector<const RealMatrix*>& functions) {
  Eigen::Index rows = 0;
  Eigen::Index columns = 0;
  for (const RealMatrix* f : functions) {
    rows = std::max(rows, f->rows());
    columns = std::max(columns, f->cols());
  }
  return {solution.spin,
          {static_cast<int>(3 * rows / 2 + 8), static_cast<int>(3 * columns / 2 + 8)},
          solution.scalar_mass};
}

}  // namespace

double scalar_residual_norm(const Solution& solution, Profile profile) {
  const Grid grid = finer_grid(solution, {&solution.profiles[profile]});
  const NodeJets<Real> f = grid.expand(solution.profiles[profile], parity_of(profile));
  const RealMatrix source = scalar_source(grid, profile);
  double sum = 0;
  for (Eigen::Index node = 0; node < grid.size(); ++node) {
    const Real error = scalar_operator(grid.background<Real>(node), f[node]) - source(node);
    sum += to_double(sqr(error) / grid.point(node).sigma[kValue]) * grid.measure(node);
  }
  return std::sqrt(sum);
}

// Reversing the trace, from R_mn to G_mn, leaves E_mn E^mn as it is. That square is not positive
// definite, so its magnitude is integrated: an upper bound on the paper's figure.
double weighted_norm(const Grid& grid,
                     const std::function<FrameTensor<Real>(Eigen::Index node)>& error) {
  double sum = 0;
  for (Eigen::Index node = 0; node < grid.size(); ++node) {
    const KerrPoint& point = grid.point(node);
    const FrameTensor<Real> e = error(node);
    const Real square =
        sqr(e.tt) + sqr(e.rr) + sqr(e.hh) + sqr(e.pp) + 2.0 * (sqr(e.rh) - sqr(e.tp));
    const Real regulator =
        sqr(sqr(sqr(point.root_delta[kValue] / point.r[kValue]) * point.sin_theta[kValue]));
    sum += std::abs(to_double(square * regulator / point.sigma[kValue])) * grid.measure(node);
  }
  return std::sqrt(sum);
}

double metric_residual_norm(const Solution& solution, const std::vector<const Theory*>& theories) {
  std::vector<const RealMatrix*> functions;
  for (const RealMatrix& profile : solution.profiles) functions.push_back(&profile);
  for (const Theory* theory : theories) {
    for (const RealMatrix& h : solution.sectors.at(theory->name).h) functions.push_back(&h);
  }
  const Grid grid = finer_grid(solution, functions);
  const std::vector<SourceOnGrid> sources = metric_sources(grid, solution.profiles, theories);

  std::vector<std::array<RealJet, 4>> h(grid.size());
  Real c = 0.0;
  for (const Theory* theory : theories) {
    const SectorSolution& sector = solution.sectors.at(theory->name);
    c += 2.0 * sector.mass_shift / extremality(grid.a());
    for (int i = 0; i < 4; ++i) {
      const NodeJets<Real> jets = grid.expand(sector.h[i], sector.parity);
      for (Eigen::Index node = 0; node < grid.size(); ++node) h[node][i] = h[node][i] + jets[node];
    }
  }
  return weighted_norm(grid, [&](Eigen::Index node) {
    const KerrPoint& point = grid.point(node);
    std::array<RealJet, 4> published = mass_mode(grid.a(), reciprocal(point.r), point.chi);
    for (int i = 0; i < 4; ++i) published[i] = h[node][i] + c * published[i];
    FrameTensor<Real> error =
        linearised_ricci(grid.background<Real>(node), perturbation_of(point, published));
    for (const SourceOnGrid& source : sources) error = error + -1.0 * source[node];
    return error;
  });
}

}  // namespace beyondkerr
