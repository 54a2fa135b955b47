// The curvature of Kerr + s h + t h' at one point, through the term in s t.
#pragma once

#include "offline/perturbations/mode_metric.h"
#include "offline/perturbations/variation.h"

namespace beyondkerr {

template <class T>
using Matrix4 = std::array<std::array<T, 4>, 4>;

// A symmetric tensor with its partial derivatives, whose indices come first.
struct TensorField {
  Matrix4<Complex> value{};
  std::array<Matrix4<Complex>, 4> first{};
  Matrix4<Matrix4<Complex>> second{};
};

// h exp(-i omega t + i m phi) at t = phi = 0.
TensorField oscillating(const MetricJets& h, Complex omega, int m);

// The slope of that in omega, with h held fixed.
TensorField frequency_slope(const TensorField& h);

// The image under (t, phi) -> (-t, -phi).
TensorField reversed(TensorField h);

// X_ab^cd over the index pairs 01, 02, 03, 23, 31, 12.
using PairMatrix = std::array<std::array<Variation, 6>, 6>;

struct VariedCurvature : PairMatrix {};
VariedCurvature operator+(const VariedCurvature& x, const VariedCurvature& y);
VariedCurvature operator*(const Variation& factor, const VariedCurvature& x);
VariedCurvature operator*(const VariedCurvature& x, const VariedCurvature& y);
Variation contract(const VariedCurvature& x, const VariedCurvature& y);

// It has what a Lagrangian's formula needs. The profiles f and g do not vary.
struct VariedGeometry {
  using Lanes = std::array<const TensorField*, 4>;
  VariedGeometry(const ComplexPoint& point, const Lanes& along_s, const Lanes& along_t);

  // Of functions of r and theta.
  [[nodiscard]] Variation gradients(const ComplexJet& x, const ComplexJet& y) const;
  [[nodiscard]] Variation wave_operator(const ComplexJet& x) const;

  Matrix4<Variation> inverse;
  std::array<Matrix4<Variation>, 4> gamma;
  Variation volume;          // sqrt(-g) / sin(theta)
  Matrix4<Variation> ricci;  // R_a^b
  VariedCurvature R, R_dual;
  Variation C, C_dual, f, g;
};

}  // namespace beyondkerr
