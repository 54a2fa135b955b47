// The parity-even cubic invariant.
#include "offline/geometry/theory.h"

namespace beyondkerr {
namespace {

Terms terms(const OnKerr& k) { return {.L = contract(k.R * k.R, k.R), .P = 3.0 * k.R * k.R}; }

const Registered kTheory({
    .name = "cubic_even",
    .parity = Parity::kEven,
    .lagrangian = "lambda R_ab^cd R_cd^ef R_ef^ab",
    .coupling = "lambda / M^4",
    .citation = kCanoRuiperez,
    .terms = terms,
});

}  // namespace
}  // namespace beyondkerr
