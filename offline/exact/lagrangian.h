// The paper's whole Lagrangian, with Gauss-Bonnet's invariant GB:
//   16 pi L = R - (1/2) (grad phi)^2 - U(phi) / |alpha| + alpha f(phi) GB,
// and zeta = sign(alpha) alpha^2 / M^4.
#pragma once

#include "offline/exact/formula.h"

namespace beyondkerr::exact {

class Lagrangian {
 public:
  // Throws unless both are smooth at phi = 0, and empty space with phi = 0 is a stable solution.
  Lagrangian(const std::string& function, const std::string& potential);

  // f less f(0), and U. They keep their digits at a tiny phi.
  [[nodiscard]] Derivatives f(double phi) const { return at(f_, f_at_zero_, phi); }
  [[nodiscard]] Derivatives u(double phi) const { return at(u_, u_at_zero_, phi); }

  [[nodiscard]] const std::string& function() const { return f_.text(); }
  [[nodiscard]] const std::string& potential() const { return u_.text(); }

  // If f'(0) = 0, Kerr is a solution, and holes with a scalar leave it only at an onset.
  [[nodiscard]] bool has_onsets() const { return f_at_zero_[1] == 0; }

  // Whether phi -> -phi leaves U alone, and multiplies f by `sign`.
  [[nodiscard]] bool is_symmetric(double sign) const;

 private:
  static Derivatives at(const Formula& formula, const Derivatives& at_zero, double phi);

  Formula f_, u_;
  Derivatives f_at_zero_, u_at_zero_;
};

}  // namespace beyondkerr::exact
