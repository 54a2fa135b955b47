// What one harmonic of a whole waveform is multiplied by: exp(-i delta Psi), ended smoothly.
//
// With u = M f of the loudest waves, delta Psi is followed along a slowed u, which stops at `end`,
// and is continued from there by its tangent. That last tangent is then taken from all of it. So
// the merger stays as it was, and the factor is 1 from 1.2 `end` on.
#pragma once

#include <span>

#include "lib/binaries/binary_phase.h"

namespace beyondkerr {

// `per_frequency` turns each frequency into u. `terms` are already divided by eta, and scaled for
// the harmonic. `factors` gets real and imaginary parts in turn.
void waveform_factors(const BinarySeries& terms, double per_frequency, double end,
                      std::span<const double> frequencies, double* factors);

}  // namespace beyondkerr
