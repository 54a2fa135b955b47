#include "lib/inspirals/multipoles.h"

namespace beyondkerr {

Multipole multipole(const FirstOrder& first_order, int l) {
  if (l < 0 || l >= kFirstMultipole + kMultipoles)
    throw Error(Status::kBadArgument, "l must be from 0 to 4");
  const PerturbedKerr* hole = first_order.perturbation();
  if (hole == nullptr) throw Error(Status::kSpinOutOfRange, "no Kerr hole has this spin");
  require_massless(first_order.scalar_mass(),
                   "what multipoles a hole has, and how a small body radiates,");
  if (!hole->multipole_ratios)
    throw Error(Status::kUnsupported, "a table has no multipole moments");
  std::complex<double> kerr = first_order.mass();
  for (int k = 0; k < l; ++k) kerr *= std::complex(0.0, first_order.spin() * first_order.mass());
  return {kerr, l < kFirstMultipole ? 0 : kerr * (*hole->multipole_ratios)[l - kFirstMultipole]};
}

}  // namespace beyondkerr
