// Eigen matrices of doubles and of double-doubles.
#pragma once

#include <Eigen/Core>

#include "offline/numerics/real.h"

template <>
struct Eigen::NumTraits<dd_real> : Eigen::GenericNumTraits<dd_real> {
  enum { RequireInitialization = 1, ReadCost = 2, AddCost = 11, MulCost = 24 };
};

namespace beyondkerr {

template <class T>
using Matrix = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic>;
using RealMatrix = Matrix<Real>;

inline Matrix<double> rounded(const RealMatrix& m) {
  return m.unaryExpr([](const Real& x) { return x.x[0]; });
}

// The largest magnitude; NaN if there is one.
double largest(const Matrix<double>& m);
inline double largest(const RealMatrix& m) { return largest(rounded(m)); }

// m, cut or padded with zeros.
RealMatrix resized(const RealMatrix& m, Eigen::Index rows, Eigen::Index columns);

// a + b, the smaller padded with zeros.
RealMatrix padded_sum(const RealMatrix& a, const RealMatrix& b);

// The x that makes |basis^T x - values| least. It goes by the normal equations, so the basis, which
// has a column for each point, must be well conditioned.
Matrix<double> least_squares(const Matrix<double>& basis, const Matrix<double>& values);

Matrix<double> product(const Matrix<double>& a, const Matrix<double>& b);
RealMatrix product(const RealMatrix& a, const RealMatrix& b);

}  // namespace beyondkerr
