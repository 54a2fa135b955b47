// What a distant companion feels of a hole, straight from the tables. Nothing here allocates.
#pragma once

#include "lib/tables/power_table.h"

namespace beyondkerr {

// For M = 1. The first two are per unit sqrt(zeta), and the others per unit zeta.
struct HoleMoments {
  double charge = 0, dipole = 0;  // the scalar is charge / r + dipole cos(theta) / r^2
  double quadrupole = 0;          // the shift of M_2
  double heating = 0;             // the term of delta F / F in v^5; zero if there is a charge
};

// Whether the tables have all that an even sector's moments need, and up to which spin.
bool has_moments(const Table& table);
double highest_moment_spin(const Table& table);

// At one signed spin. Sectors that were fitted alike share its polynomials.
class MomentsAtSpin {
 public:
  explicit MomentsAtSpin(double spin);

  // An odd sector has none.
  HoleMoments of(const Table& table);

 private:
  // Chebyshev polynomials of a variable that depends on one number of the table.
  template <int Size>
  struct Basis {
    template <class Variable>
    double sum(Coefficients terms, double wanted_key, Variable variable);

    double key = 0;
    std::size_t count = 0;
    std::array<double, Size> values;
  };

  double spin_, root_delta_;
  Basis<kMostSpinTerms> of_metric_;
  Basis<kMostPowerTerms> of_power_;
};

}  // namespace beyondkerr
