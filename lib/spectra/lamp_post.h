// A source at rest on the axis, which shines evenly in its own frame with a power law of photon
// index Gamma. Its photons at the polar angle delta first meet the disk at r(delta), and light it
// by
//   g^Gamma sin(delta) |ddelta/dr| / (4 pi u^t sqrt(-g_3)),   where g = u^t sqrt(-g_tt(height)).
#pragma once

#include "lib/spacetime/spacetime.h"

namespace beyondkerr {

// As bk_lamp_post. It throws.
Status lamp_post(const Spacetime& spacetime, int direction, double height, double photon_index,
                 std::span<const double> radii, double* emissivity);

// As bk_lamp_shares. It throws.
std::array<double, 4> lamp_shares(const Spacetime& spacetime, int direction, double height,
                                  double inner, double outer);

}  // namespace beyondkerr
