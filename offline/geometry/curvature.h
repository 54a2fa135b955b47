// Tensors with the symmetries of the Riemann tensor, the stuff that theories are written in.
#pragma once

#include <array>
#include <optional>

#include "offline/geometry/kerr_point.h"

namespace beyondkerr {

// The Minkowski metric's diagonal.
constexpr double eta(int index) { return index == 0 ? -1 : 1; }

// X_abcd in Carter's orthonormal frame, as a 6 x 6 matrix over the index pairs
// 01, 02, 03, 23, 31, 12. Most entries are zero there, and are skipped.
class Curvature {
 public:
  struct Component {
    const RealJet* jet;  // null if the component is zero
    double sign;
  };

  static Curvature riemann(const KerrPoint& point);

  Component operator()(int a, int b, int c, int d) const;

  // (1/2) epsilon_abef X^ef_cd, with epsilon_0123 = +1.
  [[nodiscard]] Curvature dual() const;

  friend Curvature operator+(const Curvature& x, const Curvature& y);
  friend Curvature operator*(const RealJet& factor, const Curvature& x);
  friend Curvature operator*(double factor, const Curvature& x);
  // X_ab^ef Y_efcd
  friend Curvature operator*(const Curvature& x, const Curvature& y);
  // X_abcd Y^abcd
  friend RealJet contract(const Curvature& x, const Curvature& y);

 private:
  static constexpr int kPairs = 6;
  void add(int row, int column, const RealJet& term);
  template <class Visit>
  void for_each(Visit visit) const;

  std::array<std::array<std::optional<RealJet>, kPairs>, kPairs> entries_;
};

}  // namespace beyondkerr
