// Waves on Kerr are worked in complex doubles, with M = 1.
#pragma once

#include <complex>

#include "lib/math/jet.h"

namespace beyondkerr {

using Complex = std::complex<double>;
using ComplexJet = Jet<Complex>;  // in (r, theta)

using ValueAndSlope = std::array<Complex, 2>;

constexpr Complex kI = {0, 1};

}  // namespace beyondkerr
