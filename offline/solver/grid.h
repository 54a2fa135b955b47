// The paper's basis on a grid of nodes. A function is a matrix: of coefficients (n, j), where
// l = 2j + parity, or of values (radial node, polar node).
#pragma once

#include <array>
#include <vector>

#include "lib/math/polynomials.h"
#include "lib/tables/parity.h"
#include "offline/geometry/linearised_ricci.h"
#include "offline/numerics/matrix.h"

namespace beyondkerr {

struct Resolution {
  int radial;  // Chebyshev polynomials
  int polar;   // Legendre polynomials of one parity
};

// A function and its derivatives at every node. Nodes are numbered down the columns.
template <class T>
struct NodeJets {
  std::array<Matrix<T>, slot_count(2)> slots;

  Jet<T> operator[](Eigen::Index node) const {
    Jet<T> f;
    for (int slot = 0; slot < f.kSlots; ++slot) f[slot] = slots[slot](node);
    return f;
  }
};

// The basis functions of one parity and their first two xi and theta derivatives at the nodes.
template <class T>
struct Basis {
  std::array<Matrix<T>, 3> radial;  // (node, n)
  std::array<Matrix<T>, 3> polar;   // (j, node)
  Matrix<T> radial_projection;      // (n, node)
  Matrix<T> polar_projection;       // (node, j)

  [[nodiscard]] NodeJets<T> jets(const Matrix<T>& coefficients) const {
    const std::array<Matrix<T>, 3> rows = {product(radial[0], coefficients),
                                           product(radial[1], coefficients),
                                           product(radial[2], coefficients)};
    return {{product(rows[0], polar[0]), product(rows[1], polar[0]), product(rows[0], polar[1]),
             product(rows[2], polar[0]), product(rows[1], polar[1]), product(rows[0], polar[2])}};
  }

  // The paper's projection on the basis, by Gauss quadrature.
  [[nodiscard]] Matrix<T> coefficients(const Matrix<T>& values) const {
    return product(product(radial_projection, values), polar_projection);
  }
};

// Chebyshev-Gauss nodes in z = 2 r_+ / r - 1, from the horizon outward, and the northern half of
// the Gauss-Legendre nodes in chi. There are as many basis functions as nodes.
class Grid {
 public:
  Grid(double spin, Resolution resolution, double scalar_mass = 0);

  // |spin|, or a number too small to matter in place of zero, so that f / a has its limit.
  [[nodiscard]] const Real& a() const { return a_; }
  [[nodiscard]] double scalar_mass() const { return scalar_mass_; }
  [[nodiscard]] Resolution resolution() const { return resolution_; }
  [[nodiscard]] Eigen::Index size() const { return static_cast<Eigen::Index>(points_.size()); }
  [[nodiscard]] const KerrPoint& point(Eigen::Index node) const { return points_[node]; }

  // The node's share of the integral of dr dchi over the whole exterior. Good for norms only: the
  // error falls as a power of the resolution.
  [[nodiscard]] double measure(Eigen::Index node) const;

  template <class T>
  [[nodiscard]] const Background<T>& background(Eigen::Index node) const {
    return std::get<Precision<T>>(precisions_).backgrounds[node];
  }

  template <class T>
  [[nodiscard]] const Basis<T>& basis(Parity parity) const {
    return std::get<Precision<T>>(precisions_).bases[static_cast<int>(parity)];
  }

  // A matrix of values from a function of the node's number.
  template <class Function>
  [[nodiscard]] auto tabulate(Function function) const {
    Matrix<decltype(function(0))> values(resolution_.radial, resolution_.polar);
    for (Eigen::Index node = 0; node < size(); ++node) values(node) = function(node);
    return values;
  }

  // A stored function, whose odd coefficients are divided by a, at the nodes.
  [[nodiscard]] NodeJets<Real> expand(const RealMatrix& stored, Parity parity) const;

 private:
  template <class T>
  struct Precision {
    std::array<Basis<T>, 2> bases;
    std::vector<Background<T>> backgrounds;
  };

  Real a_;
  double scalar_mass_;
  Resolution resolution_;
  std::vector<QuadratureNode<Real>> polar_nodes_;
  std::vector<KerrPoint> points_;
  std::tuple<Precision<Real>, Precision<double>> precisions_;
};

}  // namespace beyondkerr
