// The radial integral of a product of two modes, which on the real line diverges at both ends.
// It starts with a circle about the horizon. From there a path leads through the complex plane to
// where exp(2 i omega r) has died away.
#pragma once

#include "offline/perturbations/horizon_circle.h"
#include "offline/ringdown/kerr_mode.h"

namespace beyondkerr::ringdown {

struct Contour {
  static constexpr int kPanel = 20;  // Gauss-Lobatto intervals on each straight piece in log x

  struct Node {
    Complex x, weight;
    ValueAndSlope radial;  // the mode's R and R'
  };

  // The circle, and then the path, which starts where the circle does.
  std::vector<Node> nodes;

  [[nodiscard]] Complex start() const { return nodes[0].x; }
  [[nodiscard]] int panels() const {
    return (static_cast<int>(nodes.size()) - kCircleNodes) / kPanel;
  }
};

// On [-1, 1], in increasing order.
struct LobattoRule {
  std::array<double, Contour::kPanel + 1> x, weight;
  std::array<std::array<double, Contour::kPanel + 1>, Contour::kPanel + 1> derivative;
};
const LobattoRule& lobatto_rule();

// Of a family of contours, the one on which the integrand stays smallest, so that least cancels. A
// detour of order one gives a different contour that is nearly as good.
Contour contour_for(const KerrMode& mode, double detour = 0);

}  // namespace beyondkerr::ringdown
