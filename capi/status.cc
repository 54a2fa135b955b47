#include "capi/beyondkerr.h"
#include "lib/error.h"

using beyondkerr::Status;

const char* bk_version(void) { return BK_VERSION; }

const char* bk_status_text(int status) {
  switch (static_cast<Status>(status)) {
    case Status::kOk:
      return "success";
    case Status::kInsideHorizon:
      return "a point is inside the horizon, where the correction is only a smooth continuation";
    case Status::kLargeCoupling:
      return "the coupling is too large for first order";
    case Status::kLargeShift:
      return "first order does not hold for this shift, which may be off by a fifth: the coupling "
             "is large, or the "
             "orbit is near the separatrix, or the spin is so high that it must be "
             "resummed";
    case Status::kStepLimit:
      return "a geodesic was still running after the limit of 100000 steps";
    case Status::kNoSlicing:
      return "the slices of constant t are not spacelike at a point";
    case Status::kBadArgument:
      return "an argument is NULL or outside its range";
    case Status::kBadPoint:
      return "a point is not finite, or is outside its range: r > 0, p > 0, e >= 0, |chi| <= 1, "
             "|x| <= 1, omega not 0";
    case Status::kSpinOutOfRange:
      return "the spin is outside the tables' range, or there is no Kerr hole of that spin to "
             "compare with";
    case Status::kUnknownName:
      return "the name is unknown";
    case Status::kFileError:
      return "a file cannot be read";
    case Status::kBadTable:
      return "a table is damaged or inconsistent";
    case Status::kOutOfMemory:
      return "there is not enough memory";
    case Status::kUnboundOrbit:
      return "the orbit is unbound: e must be below 1";
    case Status::kPlungingOrbit:
      return "the orbit plunges: it is on or inside Kerr's separatrix";
    case Status::kNoRealScalar:
      return "there is no real scalar field when its zeta is negative";
    case Status::kUnsupported:
      return "that is not available. Ingoing charts and exact observables need the uniform form, "
             "and the entropy a family or Kerr. "
             "Moments and inspiral rates need tables with multipoles (run `beyondkerr fit` again), "
             "and circular inspirals and "
             "binaries the sector's table of power (`beyondkerr solve-power`). A mode must be "
             "tabulated, and an instruction set must be this processor's. "
             "A family is exact in the coupling, so it lacks what is known only at first order: "
             "ringdown, radiation, multipoles and generic orbits' shifts. "
             "Ringdown, radiation, multipoles and binaries are known only for a scalar without a "
             "mass";
    case Status::kNoHole:
      return "the family's table has no hole of that spin and zeta; bk_coupling_range says which "
             "it has";
    case Status::kInternal:
      return "an internal error; please report it";
  }
  return "an unknown status";
}
