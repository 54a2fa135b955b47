#include "offline/exact/lagrangian.h"

#include <cmath>

#include "lib/error.h"

namespace beyondkerr::exact {
namespace {

// What is below this, beside the other derivatives, is the rounding of a zero.
constexpr double kRounding = 1e-14;

Derivatives at_origin(const Formula& formula, const std::string& what) {
  Derivatives found = formula(0);
  const double size = std::abs(found[1]) + std::abs(found[2]) + std::abs(found[3]);
  if (!std::isfinite(size + found[0]))
    throw Error(Status::kBadArgument, what + " must have three finite derivatives at phi = 0");
  for (double& x : found) x = std::abs(x) <= kRounding * size ? 0 : x;
  return found;
}

}  // namespace

Lagrangian::Lagrangian(const std::string& function, const std::string& potential)
    : f_(function, "the function"),
      u_(potential, "the potential"),
      f_at_zero_(at_origin(f_, "the function")),
      u_at_zero_(at_origin(u_, "the potential")) {
  if (u_at_zero_[0] != 0 || u_at_zero_[1] != 0 || u_at_zero_[2] < 0) {
    throw Error(Status::kBadArgument,
                "the potential must have U(0) = 0, U'(0) = 0 and U''(0) >= 0, since far away the "
                "scalar vanishes and space is flat; they are " +
                    to_text(u_at_zero_[0], 3) + ", " + to_text(u_at_zero_[1], 3) + " and " +
                    to_text(u_at_zero_[2], 3));
  }
  if (f_at_zero_[1] == 0 && f_at_zero_[2] == 0) {
    throw Error(
        Status::kUnsupported,
        "with f'(0) = f''(0) = 0 no branch of holes leaves Kerr, so there is none to follow");
  }
}

// A formula such as exp(phi) - 1 cancels next to zero. There its Taylor series is good to phi^4.
Derivatives Lagrangian::at(const Formula& formula, const Derivatives& at_zero, double phi) {
  Derivatives found = formula(phi);
  found[0] -= at_zero[0];
  if (std::abs(phi) < 1e-4)
    found[0] = phi * (at_zero[1] + phi / 2 * (at_zero[2] + phi / 3 * at_zero[3]));
  if (std::abs(phi) < 1e-5) found[1] = at_zero[1] + phi * (at_zero[2] + phi / 2 * at_zero[3]);
  return found;
}

bool Lagrangian::is_symmetric(double sign) const {
  const auto agree = [](double x, double y) {
    return std::abs(x - y) <= 100 * kRounding * std::abs(x);
  };
  for (const double phi : {0.13, 0.37, 0.91}) {
    if (!agree(f(phi)[0], sign * f(-phi)[0]) || !agree(u(phi)[0], u(-phi)[0])) return false;
  }
  return true;
}

}  // namespace beyondkerr::exact
