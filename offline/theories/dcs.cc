// Dynamical Chern-Simons gravity.
#include "offline/geometry/theory.h"

namespace beyondkerr {
namespace {

Terms terms(const OnKerr& k) {
  return {.L = k.g * k.C_dual, .P = 2.0 * k.g * k.R_dual, .kinetic = 0.5 * k.gradients(k.g, k.g)};
}

const Registered kTheory({
    .name = "dcs",
    .parity = Parity::kEven,
    .lagrangian = "alpha phi C~ - (grad phi)^2 / 2",
    .coupling = "alpha^2 / M^4",
    .citation = kLamChungYunes,
    .terms = terms,
    .scalar = kProfileG,
    .part_of = {"axidilaton"},
});

}  // namespace
}  // namespace beyondkerr
