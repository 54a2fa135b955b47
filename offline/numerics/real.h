// The offline tool's number: double-double, about 32 digits.
#pragma once

#include <qd/dd_real.h>

#include "lib/math/jet.h"
#include "lib/math/kerr.h"

namespace beyondkerr {

using Real = dd_real;
using RealJet = Jet<Real>;

inline bool is_zero(const Real& x) { return x.x[0] == 0.0; }

template <int Order>
bool is_zero(const Jet<Real, Order>& f) {
  for (const Real& slot : f.slots.all) {
    if (!is_zero(slot)) return false;
  }
  return true;
}

using ::sqrt;

inline RealJet sqrt(const RealJet& f) {
  const Real root = ::sqrt(f[kValue]);
  return compose(f, root, 0.5 / root, -0.25 / (root * f[kValue]));
}

}  // namespace beyondkerr
