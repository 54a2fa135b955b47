// The square of the Pontryagin invariant.
#include "offline/geometry/theory.h"

namespace beyondkerr {
namespace {

Terms terms(const OnKerr& k) { return {.L = k.C_dual * k.C_dual, .P = 4.0 * k.C_dual * k.R_dual}; }

const Registered kTheory({
    .name = "quartic_tt",
    .parity = Parity::kEven,
    .lagrangian = "lambda C~^2",
    .coupling = "lambda / M^6",
    .citation = kMethodOfThePaper,
    .terms = terms,
});

}  // namespace
}  // namespace beyondkerr
