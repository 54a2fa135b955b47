#include "offline/perturbations/spheroidal.h"

#include <algorithm>

#include "offline/numerics/harmonics.h"
#include "offline/perturbations/linear_algebra.h"

namespace beyondkerr {

std::array<Complex, 2> Spheroidal::at(double chi) const {
  const HarmonicRecurrence y = {s, m};
  const int north = std::abs(m + s);
  const int south = std::abs(m - s);
  double norm = std::ldexp(north + 1, -north - 1);  // (n + s + 1)! / (n! s! 2^(n + s + 1))
  for (int k = 1; k <= south; ++k) norm *= (north + 1.0 + k) / (2 * k);
  const double lowest = std::sqrt(norm * std::pow(1 - chi, north) * std::pow(1 + chi, south));

  // Values and slopes in chi.
  std::array<double, 2> here = {lowest, 0.5 * lowest * (south / (1 + chi) - north / (1 - chi))};
  std::array<double, 2> below{};
  std::array<Complex, 2> sum{};
  int l = y.lowest();
  for (const Complex& coefficient : coefficients) {
    for (int k = 0; k < 2; ++k) {
      sum[k] += coefficient * here[k];
      below[k] =
          ((chi - y.middle(l)) * here[k] + k * here[0] - y.step(l) * below[k]) / y.step(l + 1);
    }
    std::swap(here, below);
    ++l;
  }
  return {sum[0], -std::sqrt((1 - chi) * (1 + chi)) * sum[1]};
}

std::vector<Spheroidal> spheroidal_harmonics(int s, int m, Complex c, int size) {
  const HarmonicRecurrence y = {s, m};
  Eigen::MatrixXd chi = Eigen::MatrixXd::Zero(size + 1, size + 1);
  for (int k = 0; k <= size; ++k) {
    chi(k, k) = y.middle(y.lowest() + k);
    if (k > 0) chi(k, k - 1) = chi(k - 1, k) = y.step(y.lowest() + k);
  }
  const Eigen::MatrixXd chi2 = chi.lazyProduct(chi);
  Eigen::MatrixXcd matrix = (2.0 * s * c * chi - c * c * chi2).topLeftCorner(size, size);
  for (int k = 0, l = y.lowest(); k < size; ++k, ++l) matrix(k, k) += l * (l + 1) - s * (s + 1);

  const Eigen::MatrixXcd vectors = eigenvectors(matrix);
  std::vector<Spheroidal> harmonics;
  for (int k = 0; k < size; ++k) {
    Eigen::VectorXcd v = vectors.col(k);
    v /= std::sqrt(v.array().square().sum());
    // Rayleigh's quotient is free of the rounding that the largest eigenvalues bring.
    const Complex eigenvalue = v.cwiseProduct(matrix.lazyProduct(v)).sum();
    harmonics.push_back({s, m, eigenvalue, {v.begin(), v.end()}});
  }
  std::sort(harmonics.begin(), harmonics.end(), [](const Spheroidal& x, const Spheroidal& z) {
    return x.eigenvalue.real() < z.eigenvalue.real();
  });
  return harmonics;
}

}  // namespace beyondkerr
