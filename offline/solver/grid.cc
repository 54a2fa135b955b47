#include "offline/solver/grid.h"

#include <algorithm>
#include <cmath>

namespace beyondkerr {
namespace {

constexpr double kNegligibleSpin = 1e-30;

RealJet evaluate(const PolynomialLadder<Real>& polynomial, const RealJet& x) {
  return compose(x, polynomial[0], polynomial[1], polynomial[2]);
}

void set_radial(Basis<Real>& basis, const std::vector<RealJet>& radii, const Real& horizon) {
  const int count = static_cast<int>(radii.size());
  for (auto& matrix : basis.radial) matrix.resize(count, count);
  basis.radial_projection.resize(count, count);
  for (int i = 0; i < count; ++i) {
    const RealJet z = -1.0 + (2.0 * horizon) * reciprocal(radii[i]);
    auto chebyshev = PolynomialLadder<Real>::chebyshev(z[kValue]);
    for (int n = 0; n < count; ++n, chebyshev.step()) {
      const RealJet t = evaluate(chebyshev, z);
      basis.radial[0](i, n) = t[kValue];
      basis.radial[1](i, n) = t[kR];
      basis.radial[2](i, n) = t[kRR];
      basis.radial_projection(n, i) = (n == 0 ? 1.0 : 2.0) * t[kValue] / static_cast<double>(count);
    }
  }
}

void set_polar(Basis<Real>& basis, const std::vector<QuadratureNode<Real>>& nodes, Parity parity) {
  const int count = static_cast<int>(nodes.size());
  for (auto& matrix : basis.polar) matrix.resize(count, count);
  basis.polar_projection.resize(count, count);
  for (int i = 0; i < count; ++i) {
    const RealJet chi = cosine_jet(nodes[i].x);
    auto legendre = PolynomialLadder<Real>::legendre(nodes[i].x);
    if (parity == Parity::kOdd) legendre.step();
    for (int j = 0; j < count; ++j, legendre.step(), legendre.step()) {
      const RealJet p = evaluate(legendre, chi);
      basis.polar[0](j, i) = p[kValue];
      basis.polar[1](j, i) = p[kP];
      basis.polar[2](j, i) = p[kPP];
      basis.polar_projection(i, j) =
          (2.0 * legendre_degree(parity, j) + 1) * nodes[i].weight * p[kValue];
    }
  }
}

Basis<double> rounded(const Basis<Real>& basis) {
  using beyondkerr::rounded;
  return {{rounded(basis.radial[0]), rounded(basis.radial[1]), rounded(basis.radial[2])},
          {rounded(basis.polar[0]), rounded(basis.polar[1]), rounded(basis.polar[2])},
          rounded(basis.radial_projection),
          rounded(basis.polar_projection)};
}

}  // namespace

Grid::Grid(double spin, Resolution resolution, double scalar_mass)
    : a_(std::max(std::abs(spin), kNegligibleSpin)),
      scalar_mass_(scalar_mass),
      resolution_(resolution),
      polar_nodes_(
          gauss_legendre(std::vector<QuadratureNode<Real>>(std::size_t{2} * resolution.polar))) {
  polar_nodes_.resize(resolution.polar);
  const Real horizon = outer_horizon(a_);
  std::vector<RealJet> radii;
  for (int i = 0; i < resolution.radial; ++i) {
    const Real z = cos(Real::_pi * (i + 0.5) / static_cast<double>(resolution.radial));
    radii.push_back(radius_jet(a_, 2.0 * horizon / (1.0 + z)));
  }

  auto& [exact, fast] = precisions_;
  set_radial(exact.bases[0], radii, horizon);
  exact.bases[1] = exact.bases[0];
  for (const Parity parity : {Parity::kEven, Parity::kOdd}) {
    const int index = static_cast<int>(parity);
    set_polar(exact.bases[index], polar_nodes_, parity);
    fast.bases[index] = rounded(exact.bases[index]);
  }
  for (const auto& node : polar_nodes_) {
    const RealJet chi = cosine_jet(node.x);
    for (const RealJet& r : radii) {
      points_.emplace_back(a_, r, chi);
      exact.backgrounds.push_back(background_at(points_.back()));
      exact.backgrounds.back().barrier = Real::sqr(scalar_mass) * points_.back().sigma[kValue];
      fast.backgrounds.push_back(beyondkerr::rounded(exact.backgrounds.back()));
    }
  }
}

double Grid::measure(Eigen::Index node) const {
  const double step = std::numbers::pi / resolution_.radial;
  const double dz = step * std::sin(step * (static_cast<double>(node % resolution_.radial) + 0.5));
  const double dr = to_double(sqr(points_[node].r[kValue]) / (2.0 * outer_horizon(a_))) * dz;
  return dr * 2 * to_double(polar_nodes_[node / resolution_.radial].weight);
}

NodeJets<Real> Grid::expand(const RealMatrix& stored, Parity parity) const {
  RealMatrix coefficients = resized(stored, resolution_.radial, resolution_.polar);
  if (parity == Parity::kOdd) coefficients *= a_;
  return basis<Real>(parity).jets(coefficients);
}

}  // namespace beyondkerr
