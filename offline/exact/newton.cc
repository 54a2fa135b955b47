#include "offline/exact/newton.h"

#include <Eigen/LU>

#include "offline/numerics/gmres.h"

namespace beyondkerr::exact {
namespace {

enum Border { kSource, kConstant, kCoupling, kSpin, kBorders };
using Borders = Eigen::Vector4d;

// Column j has the terms in cos(2 k theta) of Gegenbauer's C_2j of this index, which is a mode of
// f'' + 2 index cot(theta) f'.
Matrix polar_modes(int count, double index) {
  Matrix modes = Matrix::Identity(count, count);
  if (index == 0) return modes;
  Vector rising = Vector::Ones(2 * count);
  for (int k = 1; k < rising.size(); ++k) rising[k] = rising[k - 1] * (index + k - 1) / k;
  for (int j = 0; j < count; ++j) {
    for (int k = 0; k <= j; ++k) modes(k, j) = (k == 0 ? 1 : 2) * rising[j - k] * rising[j + k];
  }
  return modes;
}

// One unknown's own operator, as a radial matrix for each polar mode.
class ModeInverse {
 public:
  // `parts` multiply the six slots of its jet.
  ModeInverse(const Grid& grid, int unknown, Grid::Jets parts)
      : modes_(polar_modes(static_cast<int>(grid.theta.size()),
                           std::array{0.5, 1.0, 0.5, 1.5, 0.0}[unknown])),
        to_modes_((grid.polar[0] * modes_).inverse().transpose()) {
    // A term that could make the scalar's operator singular, as at an onset, is left to GMRES.
    if (unknown == kPhi) parts[kValue] = parts[kValue].cwiseMin(0);
    const Eigen::Index rows = grid.x.size();
    Basis factors;
    factors.fill(Matrix::Zero(rows, modes_.cols()));
    for (int slot = 0; slot < 6; ++slot)
      factors[kRadialOrder[slot]] +=
          parts[slot] * Matrix(to_modes_.cwiseProduct(grid.polar[kPolarOrder[slot]] * modes_));
    for (int j = 0; j < modes_.cols(); ++j) {
      Matrix block = Matrix::Zero(rows, rows);
      for (int k = 0; k < 3; ++k) block += factors[k].col(j).asDiagonal() * grid.radial[k];
      if (unknown == kG && j == 0) block.col(rows - 1) = grid.x;  // the free source
      inverses_.emplace_back(block.inverse());
    }
  }

  // From values at the nodes to terms.
  [[nodiscard]] Matrix operator()(const Matrix& values) const {
    Matrix amplitudes = values * to_modes_;
    for (int j = 0; j < amplitudes.cols(); ++j)
      amplitudes.col(j) = inverses_[j] * amplitudes.col(j);
    return amplitudes * modes_.transpose();
  }

 private:
  Matrix modes_, to_modes_;
  std::vector<Matrix> inverses_;
};

// The equations at the nodes, over x, and the borders' conditions. Those of the scalar and of the
// metric are each divided by their size, and so are the unknowns.
class System {
 public:
  System(const Lagrangian& theory, const Aim& aim, Hole& hole)
      : theory_(theory),
        aim_(aim),
        hole_(hole),
        rows_(hole.rows()),
        columns_(hole.columns()),
        nodes_(rows_ * columns_) {
    hole.terms[kG](rows_ - 1, 0) = 0;
  }

  // Returns the size of the step.
  double step(double tolerance) {
    const double scalar = hole_.size_of(kPhi) > 0 ? hole_.size_of(kPhi) : std::abs(hole_.alpha);
    const double metric = hole_.size_of(kG) > 0 ? hole_.size_of(kG) : scalar * scalar;
    sizes_ = {scalar, metric, metric, metric, metric};
    // The spin and alpha are not small, so their rounding sets a floor.
    units_ = Borders(metric, metric, hole_.alpha, std::max(metric, 1e-4)) / std::sqrt(nodes_);

    const Grid grid = grid_of(hole_);
    const Vector residual = residual_of(hole_, grid);
    if (!residual.allFinite()) return HUGE_VAL;
    linearise(grid, residual);

    // There is no point in solving further than Newton's own error, or than the tolerance.
    const double size = residual.norm() / std::sqrt(nodes_);
    const double reduction = std::clamp(std::max(0.01 * size, 0.01 * tolerance / size), 1e-6, 1e-2);
    Hole change = hole_;
    Borders borders;
    const Vector right = -residual;
    apply(grid,
          gmres([&](const Vector& v) { return apply(grid, v, change, borders); }, right, reduction,
                100),
          change, borders);

    double largest =
        (borders.cwiseQuotient(units_)).tail<3>().cwiseAbs().maxCoeff() / std::sqrt(nodes_);
    for (int f = 0; f < kUnknowns; ++f) {
      hole_.terms[f] += change.terms[f];
      largest = std::max(largest, change.terms[f].cwiseAbs().maxCoeff() / sizes_[f]);
    }
    source_ += borders[kSource];
    hole_.h_at_infinity += borders[kConstant];
    hole_.alpha += borders[kCoupling];
    hole_.spin2 += borders[kSpin];
    return std::isfinite(hole_.epsilon()) && std::abs(hole_.spin2) < 1 ? largest : HUGE_VAL;
  }

 private:
  [[nodiscard]] Grid grid_of(const Hole& hole) const {
    return {hole, Grid::radial_nodes(rows_), Grid::polar_nodes(columns_)};
  }

  [[nodiscard]] Borders conditions(const Hole& hole) const {
    const double mass = 1 - hole.epsilon();
    const double spin = aim_.is_background_spin ? aim_.spin : aim_.spin * mass;
    const double alpha =
        aim_.kind == Aim::kAlpha
            ? aim_.coupling
            : std::copysign(std::sqrt(std::abs(aim_.coupling)), aim_.coupling) * mass * mass;
    return Borders(0, hole.h_at_infinity + hole.epsilon(),
                   aim_.kind == Aim::kStrength ? hole_.alpha * (hole.strength() / aim_.coupling - 1)
                                               : hole.alpha - alpha,
                   hole.spin2 - spin * spin)
        .cwiseQuotient(units_);
  }

  [[nodiscard]] Vector residual_of(const Hole& hole, const Grid& grid) const {
    Vector result(kUnknowns * nodes_ + 3);
    grid.for_each_point(hole, [&](int i, int k, const KerrPoint& kerr, const Fields& u) {
      auto found = residuals(theory_, hole.horizon_alpha(), kerr, u);
      found[kG] += source_ * grid.x[i] * grid.x[i];
      for (int e = 0; e < kUnknowns; ++e)
        result[e * nodes_ + k * rows_ + i] = found[e] / (grid.x[i] * sizes_[e]);
    });
    result.tail<3>() = conditions(hole).tail<3>();
    return result;
  }

  void linearise(const Grid& grid, const Vector& residual) {
    parts_.resize(kUnknowns * kUnknowns);
    for (Grid::Jets& jets : parts_) jets.fill(Matrix(rows_, columns_));
    per_border_ = Matrix::Zero(residual.size(), kBorders);
    const double per_alpha = hole_.horizon_alpha() / hole_.alpha;
    grid.for_each_point(hole_, [&](int i, int k, const KerrPoint& kerr, const Fields& u) {
      const Linearised found = linearised(theory_, hole_.horizon_alpha(), kerr, u);
      for (int e = 0; e < kUnknowns; ++e) {
        const double weight = 1 / (grid.x[i] * sizes_[e]);
        for (int s = 0; s < 6 * kUnknowns; ++s)
          parts_[e * kUnknowns + s / 6][s % 6](i, k) = weight * found[e][s / 6][s % 6];
        per_border_(e * nodes_ + k * rows_ + i, kConstant) = weight * found[e][kH][kValue];
        per_border_(e * nodes_ + k * rows_ + i, kCoupling) =
            weight * found[e][kPhi][kAlphaSlot] * per_alpha;
      }
    });
    if (!aim_.is_background_spin) {
      Hole moved = hole_;
      const double move = -1e-7 * (1 - hole_.spin2);
      moved.spin2 += move;
      per_border_.col(kSpin) = (residual_of(moved, grid_of(moved)) - residual) / move;
    }
    if (!inverses_.empty()) return;
    for (int f = 0; f < kUnknowns; ++f) {
      Grid::Jets own = parts_[f * kUnknowns + f];
      for (Matrix& part : own) part *= sizes_[f];
      inverses_.emplace_back(grid, f, own);
    }
  }

  // The Jacobian times the change that the preconditioner makes of v.
  Vector apply(const Grid& grid, const Vector& v, Hole& change, Borders& borders) {
    borders << 0, v.tail<3>().cwiseProduct(units_.tail<3>());
    Vector result = per_border_ * borders;
    const auto part = [&](auto& all, int e) {
      return all.segment(e * nodes_, nodes_).reshaped(rows_, columns_);
    };
    for (int f = 0; f < kUnknowns; ++f) {
      Matrix& terms = change.terms[f];
      terms = sizes_[f] * inverses_[f](part(v, f) - part(result, f));
      if (f == kG) {
        borders[kSource] = std::exchange(terms(rows_ - 1, 0), 0);
        part(result, kG).colwise() += borders[kSource] / sizes_[kG] * grid.x;
      }
      grid.sum(terms, jets_);
      for (int e = 0; e < kUnknowns; ++e) {
        const Grid::Jets& c = parts_[e * kUnknowns + f];
        const auto times = [&](int s) { return c[s].reshaped().cwiseProduct(jets_[s].reshaped()); };
        result.segment(e * nodes_, nodes_) +=
            times(0) + times(1) + times(2) + times(3) + times(4) + times(5);
      }
    }

    // The conditions are linear or quadratic in the change, so a central difference is exact, or
    // nearly so.
    const double length = 1e-3 / (v.norm() / std::sqrt(nodes_) + 1e-300);
    result.tail<3>().setZero();
    for (const double sign : {1.0, -1.0}) {
      Hole moved = {{hole_.terms[kPhi] + sign * length * change.terms[kPhi],
                     {},
                     hole_.terms[kY] + sign * length * change.terms[kY]},
                    hole_.h_at_infinity + sign * length * borders[kConstant],
                    hole_.alpha + sign * length * borders[kCoupling],
                    hole_.spin2 + sign * length * borders[kSpin]};
      result.tail<3>() += (0.5 * sign / length) * conditions(moved).tail<3>();
    }
    return result;
  }

  const Lagrangian& theory_;
  Aim aim_;
  Hole& hole_;
  int rows_, columns_, nodes_;
  double source_ = 0;
  std::array<double, kUnknowns> sizes_{};
  Borders units_;
  std::vector<Grid::Jets> parts_;  // [equation][unknown]
  Matrix per_border_;
  std::vector<ModeInverse> inverses_;
  Grid::Jets jets_;
};

}  // namespace

bool converge(const Lagrangian& theory, const Aim& aim, double tolerance, Hole& hole) {
  constexpr int kMostSteps = 12;
  System system(theory, aim, hole);
  double last = HUGE_VAL;
  for (int count = 0; count < kMostSteps; ++count) {
    const double step = system.step(tolerance);
    // A guess may lack a whole field, so the first steps say little.
    if (!(step < (count < 2 ? 1e9 : last))) return false;
    // The next step would be smaller by the square, or at worst by what GMRES left.
    if (step * std::max(0.03, 10 * step) < tolerance) return true;
    last = step;
  }
  return false;
}

// On Kerr the scalar obeys (box - V'') phi = -alpha f'' GB phi. The inverse of the left side, times
// f'' GB, has the eigenvalues 1 / alpha. The power method finds the last of one sign, once they are
// all shifted to that side. V'' depends on alpha, so this is repeated until alpha settles.
Hole onset(const Lagrangian& theory, double spin, double most_alpha) {
  Hole hole;
  hole.spin2 = spin * spin;
  hole.resize(20, spin == 0 ? 2 : 14);
  const Grid grid(hole, Grid::radial_nodes(hole.rows()), Grid::polar_nodes(hole.columns()));
  const double per_alpha = 1 / (hole.horizon() * hole.horizon());
  const double mass2 = theory.u(0)[2];
  Matrix mode = Matrix::Zero(hole.rows(), hole.columns());
  mode(0, 0) = 1;
  double alpha = most_alpha;
  for (int round = 0; round < (mass2 > 0 ? 12 : 1); ++round) {
    Grid::Jets parts;
    parts.fill(Matrix(hole.rows(), hole.columns()));
    Matrix curvature = parts[0];
    grid.for_each_point(hole, [&](int i, int k, const KerrPoint& kerr, const Fields& u) {
      const auto found = linearised(theory, alpha * per_alpha, kerr, u)[kPhi][kPhi];
      for (int s = 0; s < 6; ++s) parts[s](i, k) = found[s];
      parts[kValue](i, k) = -std::exp(2 * kerr.mu[kValue]) * mass2 / std::abs(alpha * per_alpha);
      curvature(i, k) = (parts[kValue](i, k) - found[kValue]) / std::abs(alpha);
    });
    // The inverse lacks only the mass's coupling of the polar modes, which Newton's method adds.
    const ModeInverse inverse(grid, kPhi, parts);
    const auto times = [&](const Matrix& terms) {
      return inverse(curvature.cwiseProduct(grid.radial[0] * terms * grid.polar[0].transpose()));
    };
    Matrix largest = mode;
    for (int i = 0; i < 30; ++i) largest = times(largest).normalized();
    const double shift = times(largest).norm();
    for (double move = 1, count = 0; move > 1e-7 && count < 2e4; ++count) {
      const Matrix next = (times(mode) + shift * mode).normalized();
      move = (next - std::exchange(mode, next)).norm();
    }
    const double eigenvalue = times(mode).cwiseProduct(mode).sum();
    if (eigenvalue * std::abs(most_alpha) < 0.999 && round == 0) return hole;
    alpha = std::copysign(round == 0 ? 1 / eigenvalue : std::sqrt(std::abs(alpha / eigenvalue)),
                          most_alpha);
  }
  hole.alpha = alpha;
  hole.terms[kPhi] = mode;
  hole.terms[kPhi] /= std::copysign(hole.strength(), mode.col(0).sum());
  return hole;
}

}  // namespace beyondkerr::exact
