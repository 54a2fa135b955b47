// From first-order tables and couplings to a solved hole, in either form.
#pragma once

#include "lib/expansion/expansion.h"
#include "lib/spacetime/solved_hole.h"

namespace beyondkerr {

// With a loose tolerance, the series are cut short. Throws if there is no such hole.
SolvedHole first_order_hole(std::span<const Coupling> couplings, KerrParameters own, Form form,
                            double tolerance);

// The even series of the published form, H~ + c K.
Series<4> published_even_series(const Expansion& expansion);

}  // namespace beyondkerr
