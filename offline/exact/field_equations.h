// The field equations of lagrangian.h at one point, for any stationary, axisymmetric hole.
//
// 1. The metric. With rho defined by d rho = dr / sqrt(Delta), the uniform form is
//      ds^2 = -e^(2 nu) dt^2 + e^(2 psi) (dphi - omega dt)^2 + e^(2 mu) (d rho^2 + d theta^2).
//    The unknowns are the scalar, and four changes from Kerr:
//      2 (nu + psi) gains w,   2 psi gains y,   omega gains the factor 1 + h,   2 mu gains g.
//    In these, Kerr's linearised equations are nearly triangular.
//
// 2. The curvature. Take the frame that does not rotate locally, with 0 along time, 1 along phi,
//    and i, j in the plane. Let Q_i = (1/2) e^(psi - nu) omega_i, and let ";" be the plane's
//    covariant derivative. Reducing along the two Killing vectors gives, each times e^(2 mu),
//      A_ij = R^0i_0j = 3 Q_i Q_j - nu_;ij - nu_i nu_j        C = R^01_01 = -nu.psi - Q.Q
//      B_ij = R^1i_1j = -Q_i Q_j - psi_;ij - psi_i psi_j      K = R^23_23 = -mu_ii
//      X_ij = R_0i1j = (1/2) e^(psi - nu) omega_;ij + Q_i (2 psi - nu)_j + psi_i Q_j,
//    and R_0123 is the antisymmetric part of X, up to its sign.
//
// 3. The equations. Riemann's double dual P swaps each pair of indices for the other two, so it
//    swaps C with K, and A with the cofactor of B. Einstein's tensor is minus its trace. So
//      P^ac_bd m_c^d + T^a_b = 0,   with   m = 1 - 4 alpha grad grad f,
//    where T is the scalar's stress. The scalar obeys box phi = V' - alpha f' GB, with GB = P.R.
//
// Lengths are in units of the horizon's radius, so x = 1 / r, and q = r_- / r_+ = (a M)^2. Q, X and
// the equation in (0, 1) are odd in the spin, and are divided by sqrt(q).
#pragma once

#include "lib/math/jet.h"
#include "offline/exact/lagrangian.h"

namespace beyondkerr::exact {

// Each has an equation that starts with its Laplacian in the plane.
enum Unknown { kPhi, kW, kY, kH, kG, kUnknowns };

// The last two have no second derivative in rho alone. They follow from the others, and check them.
constexpr int kEquations = kUnknowns + 2;

using Fields = std::array<Jet<double>, kUnknowns>;  // as jets in (rho, theta)

struct KerrPoint {
  KerrPoint(double inner_ratio, double x, double theta);

  // d/d rho of x, and of chi = cos(theta), as jets.
  static Jet<double> x_along_rho(double q, double x);

  double q;
  Jet<double> nu, psi, mu;
  Jet<double> drag;  // omega, times (1/2) e^(psi - nu) at the point, over sqrt(q)
};

// Each is zero for Kerr, exactly, so that a tiny coupling keeps its digits.
std::array<double, kEquations> residuals(const Lagrangian& theory, double alpha,
                                         const KerrPoint& kerr, const Fields& u);

// [equation][unknown][slot]: their derivatives in each slot of each jet. The slot after the last
// of the scalar's is that in alpha.
constexpr int kAlphaSlot = 6;
using Linearised = std::array<std::array<std::array<double, 8>, kUnknowns>, kEquations>;
Linearised linearised(const Lagrangian& theory, double alpha, const KerrPoint& kerr,
                      const Fields& u);

}  // namespace beyondkerr::exact
