#include "offline/solver/sources.h"

#include "offline/geometry/source.h"

namespace beyondkerr {

RealMatrix scalar_source(const Grid& grid, Profile profile) {
  return grid.tabulate([&](Eigen::Index node) {
    const OnKerr kerr(grid.point(node), {}, {});
    return -kerr.sigma * (profile == kProfileF ? kerr.C : kerr.C_dual)[kValue];
  });
}

std::vector<SourceOnGrid> metric_sources(const Grid& grid, const Profiles& profiles,
                                         const std::vector<const Theory*>& theories) {
  const NodeJets<Real> f = grid.expand(profiles[kProfileF], parity_of(kProfileF));
  const NodeJets<Real> g = grid.expand(profiles[kProfileG], parity_of(kProfileG));
  std::vector<SourceOnGrid> sources(theories.size(), SourceOnGrid(grid.size()));
  for (Eigen::Index node = 0; node < grid.size(); ++node) {
    const CarterFrame frame(grid.point(node));
    const OnKerr kerr(grid.point(node), f[node], g[node]);
    for (std::size_t k = 0; k < theories.size(); ++k) {
      Terms terms = terms_on_kerr(*theories[k], kerr);
      if (grid.scalar_mass() > 0)
        terms.L = terms.L - potential(*theories[k], kerr, grid.scalar_mass());
      sources[k][node] = ricci_source(frame, kerr, terms);
    }
  }
  return sources;
}

}  // namespace beyondkerr
