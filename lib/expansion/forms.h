// From the tables' H~ to the series that the patches hold, in either form and for the scalars.
#pragma once

#include "lib/expansion/expansion.h"

namespace beyondkerr {

// The even series of the published form, H~ + c K.
Series<4> published_even_series(const Expansion& expansion);

// Makes H4 equal to H3 on the axis again, once terms have been left out.
Series<4> with_regular_axis(Series<4> h);

// The uniform form in functions that leave no way to spoil the horizon or the axis:
//   k = k_+ x^2 + (1 - x) kappa / sigma^2,   h = h_+ x^2 + (1 - x) eta,   H4 = H3 + sin^2 D,
// with sigma = Sigma / r^2. lib/kernels/simd/metric.h says what k and h are.
struct RegularSeries {
  Series<4> functions;  // kappa, eta, H3 and D
  double horizon_k, horizon_h;
};
RegularSeries regular_series(const Series<4>& h, double spin);

// A reduced profile over chi^parity, which is even, beside its slopes in x and in chi^2.
Series<4> scalar_series(const Series<1>& profile);

}  // namespace beyondkerr
