// A Kerr orbit at the nodes on which a mode's source is averaged. M = 1.
#pragma once

#include <map>
#include <vector>

#include "lib/orbits/orbit_averages.h"

namespace beyondkerr::fluxes {

// The angle q of one motion, which grows evenly in Mino time, and the parts of t and phi that
// oscillate with it. A mode's phase there is (its harmonic) q + omega t - m phi.
struct Phases {
  double q, t, phi;
};

struct RadialNode {
  double r, weight;  // the weights give the mean in Mino time
  Phases phases;
};

struct PolarNode {
  double chi, sin, weight;
  Phases phases;  // phi includes the whole turn about the axis, so the harmonic is j and not k
};

// How fast r and the phases change along the radial rule's own angle.
struct RadialSlope {
  double r, dr;
  Phases phases;
};

class SampledOrbit {
 public:
  explicit SampledOrbit(const KerrOrbit& kerr);

  // From periastron to apastron, with at least `count` nodes on top of what the orbit itself needs.
  const std::vector<RadialNode>& radial_nodes(double count);

  // From the greatest latitude to the equator.
  [[nodiscard]] std::vector<PolarNode> polar_nodes(int count) const;

  KerrOrbit orbit;
  Frequencies frequencies;
  double gamma;  // the mean of dt / d lambda
  double r_peri, r_apo;
  std::vector<RadialSlope> slopes;

 private:
  // q, t and phi as sine series in a rule's angle, and the mean of d lambda / d angle.
  struct Motion {
    [[nodiscard]] Phases at(double angle) const;

    std::vector<Phases> sines;
    double mino_time = 0;
  };
  static Motion integrated(std::vector<Phases>& rates, int harmonic);

  RadialRule rule_;
  int fewest_nodes_;
  Motion radial_, polar_;
  std::map<int, std::vector<RadialNode>> grids_;
};

}  // namespace beyondkerr::fluxes
