// Scalar Gauss-Bonnet gravity. On Kerr the Gauss-Bonnet invariant is C.
#include "offline/geometry/theory.h"

namespace beyondkerr {
namespace {

Terms terms(const OnKerr& k) {
  return {.L = k.f * k.C, .P = 2.0 * k.f * k.R, .kinetic = 0.5 * k.gradients(k.f, k.f)};
}

const Registered kTheory({
    .name = "sgb",
    .parity = Parity::kEven,
    .lagrangian = "alpha phi GaussBonnet - (grad phi)^2 / 2",
    .coupling = "alpha^2 / M^4",
    .citation = kLamChungYunes,
    .terms = terms,
    .scalar = kProfileF,
    .part_of = {"axidilaton"},
});

}  // namespace
}  // namespace beyondkerr
