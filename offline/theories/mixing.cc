// The cross term when one scalar couples to both the Gauss-Bonnet and the Pontryagin invariant.
#include "offline/geometry/theory.h"

namespace beyondkerr {
namespace {

Terms terms(const OnKerr& k) {
  return {.L = k.g * k.C + k.f * k.C_dual,
          .P = 2.0 * k.g * k.R + 2.0 * k.f * k.R_dual,
          .kinetic = k.gradients(k.f, k.g)};
}

const Registered kTheory({
    .name = "mixing",
    .parity = Parity::kOdd,
    .lagrangian = "g C + f C~ - grad f . grad g",
    .coupling = "alpha_1 alpha_2 sin(theta_m) / M^4",
    .citation = kCanoRuiperez,
    .terms = terms,
});

}  // namespace
}  // namespace beyondkerr
