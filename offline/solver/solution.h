#pragma once

#include <array>
#include <map>
#include <string>

#include "offline/geometry/source.h"
#include "offline/numerics/matrix.h"

namespace beyondkerr {

// One sector at one spin, per unit zeta. Matrices hold the coefficients (n, j) of
// T_n(z) P_l(chi), l = 2j + parity. Odd ones are divided by a, so that all are even in a.
struct SectorSolution {
  Parity parity = Parity::kEven;
  std::array<RealMatrix, 4> h;  // the uniform form's H~1...H~4
  Real mass_shift = 0.0;        // epsilon; the published form is H~ + (2 epsilon / delta) K
  double tolerance = 0;         // what it was solved to
  double fingerprint = 0;       // of the theory that it solves
};

// Whether a solution from an earlier run is of this theory as it now stands, and fine enough.
inline bool solves(const SectorSolution& sector, const Theory& theory, double tolerance) {
  return sector.parity == theory.parity && sector.tolerance <= tolerance &&
         has_fingerprint(theory, sector.fingerprint);
}

using Profiles = std::array<RealMatrix, 2>;  // f and g

struct Solution {
  double spin = 0;
  Profiles profiles;
  std::map<std::string, SectorSolution> sectors;
  double scalar_mass = 0;  // times M
};

}  // namespace beyondkerr
