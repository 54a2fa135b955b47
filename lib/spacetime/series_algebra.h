// Arithmetic on the coefficients of one function. Unlike arithmetic on its values, this keeps the
// small coefficients accurate, and divides by a factor that vanishes without making a pole.
#pragma once

#include <functional>

#include "lib/spacetime/solved_hole.h"

namespace beyondkerr {

using Function2 = Series<1>;  // of x and chi

Function2 constant_function(double value);
Function2 component(const Series<4>& series, int index);
Series<4> side_by_side(const std::array<Function2, 4>& functions);

Function2 operator+(Function2 f, const Function2& g);
Function2 operator-(Function2 f, const Function2& g);
Function2 operator*(double factor, Function2 f);
Function2 times_x(const Function2& f, double factor = 1);
Function2 times_chi2(const Function2& f);

// These drop the remainder, which is rounding if f vanishes where the divisor does.
Function2 over_x_less(double end, Function2 f);  // f / (x - end), for end = 0 or 1
Function2 over_sin2(Function2 f);
Function2 over_chi(const Function2& odd);

// f / (1 - x). The remainder is taken from f next to the horizon, so that none of it spoils the
// fall-off far away.
Function2 over_height(Function2 f);

// f / (1 - q x), for 0 <= q < 1.
Function2 over_linear(double q, Function2 f);

// f / g to the size of f, where `times_g` multiplies by a g that lies between 1 and `largest`.
Function2 quotient(const Function2& f, const std::function<Function2(const Function2&)>& times_g,
                   double largest, double tolerance);

Function2 slope_in_x(const Function2& f);
Function2 slope_in_chi2(const Function2& even);

// Makes even series obey the conditions far away, by the least change in their terms. That is as
// small as their errors. For a tall series, it is also kept away from the horizon.
void obey(const FarField& far_field, Series<4>& metric, bool is_tall);

// Likewise a tall series that vanishes there with its slope.
Function2 flat_at_infinity(const Function2& f);

// No more than the largest of the functions from `first` to `last`, and close to it.
double rough_size(const Series<4>& even, const Series<4>& odd, int first = 0, int last = 3);

// The mean over chi at x = 0 or 1.
double mean_at(double end, const Function2& f);

}  // namespace beyondkerr
