// The parity-odd cubic invariant.
#include "offline/geometry/theory.h"

namespace beyondkerr {
namespace {

Terms terms(const OnKerr& k) {
  return {.L = contract(k.R * k.R, k.R_dual), .P = 3.0 * k.R * k.R_dual};
}

const Registered kTheory({
    .name = "cubic_odd",
    .parity = Parity::kOdd,
    .lagrangian = "lambda R_ab^cd R_cd^ef R~_ef^ab",
    .coupling = "lambda / M^4",
    .citation = kCanoRuiperez,
    .terms = terms,
});

}  // namespace
}  // namespace beyondkerr
