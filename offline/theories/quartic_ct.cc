// The product of the Kretschmann and Pontryagin invariants.
#include "offline/geometry/theory.h"

namespace beyondkerr {
namespace {

Terms terms(const OnKerr& k) {
  return {.L = k.C * k.C_dual, .P = 2.0 * k.C_dual * k.R + 2.0 * k.C * k.R_dual};
}

const Registered kTheory({
    .name = "quartic_ct",
    .parity = Parity::kOdd,
    .lagrangian = "lambda C C~",
    .coupling = "lambda / M^6",
    .citation = kMethodOfThePaper,
    .terms = terms,
});

}  // namespace
}  // namespace beyondkerr
