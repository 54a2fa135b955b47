#pragma once

#include <complex>

#include "lib/expansion/first_order.h"

namespace beyondkerr {

// Z_l = M_l + i S_l in the hole's own units: Kerr's M (i a M)^l, and its shift.
struct Multipole {
  std::complex<double> kerr, shift;
};

// Throws if l is not from 0 to 4, if there is no Kerr to compare with, or if a table has no
// moments.
Multipole multipole(const FirstOrder& first_order, int l);

}  // namespace beyondkerr
