#include "offline/numerics/matrix.h"

#include <algorithm>
#include <cmath>

#if defined(__x86_64__)
#define BK_CLONED_FOR_FMA __attribute__((target_clones("fma", "default")))
#else
#define BK_CLONED_FOR_FMA
#endif

namespace beyondkerr {
namespace {

// sum += factor * column, in double-double, on separate arrays of high and low parts so that the
// loop vectorises. Eigen's product of dd_real is ten times slower, and this is the solver's core.
BK_CLONED_FOR_FMA void add_multiple(Eigen::Index count, double factor_high, double factor_low,
                                    const double* __restrict high, const double* __restrict low,
                                    double* __restrict sum_high, double* __restrict sum_low) {
  for (Eigen::Index i = 0; i < count; ++i) {
    const double term = factor_high * high[i];
    const double term_error =
        std::fma(factor_high, high[i], -term) + (factor_high * low[i] + factor_low * high[i]);
    const double sum = sum_high[i] + term;
    const double added = sum - sum_high[i];
    sum_low[i] += (sum_high[i] - (sum - added)) + (term - added) + term_error;
    sum_high[i] = sum;
  }
}

}  // namespace

double largest(const Matrix<double>& m) {
  return m.size() == 0 ? 0 : m.cwiseAbs().maxCoeff<Eigen::PropagateNaN>();
}

RealMatrix resized(const RealMatrix& m, Eigen::Index rows, Eigen::Index columns) {
  RealMatrix result = RealMatrix::Zero(rows, columns);
  const auto common_rows = std::min(rows, m.rows());
  const auto common_columns = std::min(columns, m.cols());
  result.topLeftCorner(common_rows, common_columns) = m.topLeftCorner(common_rows, common_columns);
  return result;
}

RealMatrix padded_sum(const RealMatrix& a, const RealMatrix& b) {
  const auto rows = std::max(a.rows(), b.rows());
  const auto columns = std::max(a.cols(), b.cols());
  return resized(a, rows, columns) + resized(b, rows, columns);
}

Matrix<double> product(const Matrix<double>& a, const Matrix<double>& b) { return a * b; }

RealMatrix product(const RealMatrix& a, const RealMatrix& b) {
  const Matrix<double> high = rounded(a);
  const Matrix<double> low = a.unaryExpr([](const Real& x) { return x.x[1]; });
  RealMatrix result(a.rows(), b.cols());
  Eigen::VectorXd sum_high(a.rows());
  Eigen::VectorXd sum_low(a.rows());
  for (Eigen::Index j = 0; j < b.cols(); ++j) {
    sum_high.setZero();
    sum_low.setZero();
    for (Eigen::Index k = 0; k < a.cols(); ++k) {
      add_multiple(a.rows(), b(k, j).x[0], b(k, j).x[1], high.col(k).data(), low.col(k).data(),
                   sum_high.data(), sum_low.data());
    }
    for (Eigen::Index i = 0; i < a.rows(); ++i) result(i, j) = Real::add(sum_high[i], sum_low[i]);
  }
  return result;
}

}  // namespace beyondkerr
