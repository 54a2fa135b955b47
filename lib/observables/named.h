// The numbers that are asked for by name, in the black hole's own units.
#pragma once

#include <span>
#include <string_view>

#include "lib/observables/perturbation.h"
#include "lib/spacetime.h"

namespace beyondkerr {

struct Property {
  const char* name;
  double (*value)(const Spacetime&);
};

struct Observable {
  const char* name;
  Shifted (*value)(const Spacetime&);  // NaN for the scalar of a negative zeta
};

std::span<const Property> properties();
std::span<const Observable> observables();

}  // namespace beyondkerr
