// The numbers that are asked for by name.
#pragma once

#include <span>
#include <string_view>

#include "lib/holes/black_hole.h"
#include "lib/observables/shifted.h"

namespace beyondkerr {

struct Property {
  const char* name;
  double (*value)(const BlackHole&);
};

struct Observable {
  const char* name;
  int dimension;                           // as a power of the mass
  Shifted (*value)(const PerturbedKerr&);  // for M = 1; NaN for the scalar of a negative zeta
  double (*exact)(const Spacetime&);
  double radius = 1;  // where it is decided on an extremal hole, over M
  bool is_of_scalar = false;
};

std::span<const Property> properties();
std::span<const Observable> observables();

}  // namespace beyondkerr
