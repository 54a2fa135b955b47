// The square of the Kretschmann invariant.
#include "offline/geometry/theory.h"

namespace beyondkerr {
namespace {

Terms terms(const OnKerr& k) { return {.L = k.C * k.C, .P = 4.0 * k.C * k.R}; }

const Registered kTheory({
    .name = "quartic_cc",
    .parity = Parity::kEven,
    .lagrangian = "lambda C^2",
    .coupling = "lambda / M^6",
    .citation = kMethodOfThePaper,
    .terms = terms,
});

}  // namespace
}  // namespace beyondkerr
