#include "offline/solver/equations.h"

#include "offline/solver/block.h"
#include "offline/solver/residual.h"

namespace beyondkerr {

FieldEquations::FieldEquations(const Grid& grid, Parity parity, double tolerance)
    : grid_(grid),
      parity_(parity),
      tolerance_(tolerance),
      wave_(grid, parity, [](const Background<double>& b) { return b.log_w; }),
      w_(grid, parity, [](const Background<double>& b) { return b.drift_of_w(); }),
      h_(grid, parity, [](const Background<double>& b) { return b.drift_of_h(); }),
      h3_(grid, parity, [](const Background<double>&) { return Gradient<double>{}; }) {
  if (grid.scalar_mass() > 0)
    massive_.emplace(
        grid, parity, [](const Background<double>& b) { return b.log_w; }, true);
}

RealMatrix FieldEquations::stored(const RealMatrix& coefficients) const {
  return parity_ == Parity::kOdd ? RealMatrix(coefficients / grid_.a()) : coefficients;
}

RealMatrix FieldEquations::solve_scalar(const RealMatrix& source) const {
  const auto equation = [](const auto& b, const auto& f) { return scalar_operator(b, f); };
  return stored(
      solve_single(grid_, parity_, massive_ ? *massive_ : wave_, source, equation, tolerance_));
}

FieldEquations::MetricResult FieldEquations::solve_metric(const SourceOnGrid& source) const {
  const Basis<Real>& basis = grid_.basis<Real>(parity_);
  const auto kerr = [&](Eigen::Index node) -> const auto& { return grid_.background<Real>(node); };

  // What is solved so far. Its part of each later equation moves to the right-hand side.
  std::vector<Perturbation<Real>> known(grid_.size());
  const auto record = [&](RealJet Perturbation<Real>::*function, const RealMatrix& coefficients) {
    const NodeJets<Real> jets = basis.jets(coefficients);
    for (Eigen::Index node = 0; node < grid_.size(); ++node) known[node].*function = jets[node];
  };

  const RealMatrix w_source =
      grid_.tabulate([&](Eigen::Index node) { return source[node].tt - source[node].pp; });
  const auto w_alone = [](const auto& b, const auto& w) { return w_equation(b, {.w = w}); };
  record(&Perturbation<Real>::w, solve_single(grid_, parity_, w_, w_source, w_alone, tolerance_));

  const RealMatrix u_source = grid_.tabulate([&](Eigen::Index node) {
    return -2.0 * source[node].pp - u_equation(kerr(node), known[node]);
  });
  const RealMatrix h_source = grid_.tabulate([&](Eigen::Index node) {
    return 2.0 * source[node].tp / kerr(node).speed - h_equation(kerr(node), known[node]);
  });
  const auto u_and_h = []<class T>(const Background<T>& b, const std::array<Jet<T>, 2>& f) {
    const Perturbation<T> x = {.u = f[0], .h = f[1]};
    return std::array{u_equation(b, x), h_equation(b, x)};
  };
  // Far away u = 2 delta M / r and h = delta J / J, so J/M is unchanged if these agree.
  const Real horizon = outer_horizon(grid_.a());
  const auto fixed_j_over_m = [&]<class T>(const Functions<T, 2>& f) {
    const auto [u0, u1] = monopole_at_infinity(f[0]);
    const Real mismatch = monopole_at_infinity(f[1])[0] - 0.5 * horizon * u1;
    if constexpr (std::is_same_v<T, Real>) {
      return std::array{u0, mismatch};
    } else {
      return std::array{u0, to_double(mismatch)};
    }
  };
  const auto [u, h] = solve_block<2>(grid_, parity_, {&wave_, &h_}, {u_source, h_source}, u_and_h,
                                     fixed_j_over_m, tolerance_);
  record(&Perturbation<Real>::u, u);
  record(&Perturbation<Real>::h, h);

  const RealMatrix h3_source = grid_.tabulate([&](Eigen::Index node) {
    return -source[node].rr - source[node].hh - h3_equation(kerr(node), known[node]);
  });
  const auto h3_alone = [](const auto&, const auto& f) { return laplacian(f); };
  const RealMatrix h3 = solve_single(grid_, parity_, h3_, h3_source, h3_alone, tolerance_);
  record(&Perturbation<Real>::h3, h3);

  const RealMatrix h1 = basis.coefficients(grid_.tabulate([&](Eigen::Index node) {
    const Perturbation<Real>& x = known[node];
    return h1_of(kerr(node), x.w[kValue], x.u[kValue], x.h[kValue]);
  }));
  const double residual = weighted_norm(grid_, [&](Eigen::Index node) {
    return linearised_ricci(kerr(node), known[node]) + -1.0 * source[node];
  });
  const double source_norm = weighted_norm(grid_, [&](Eigen::Index node) { return source[node]; });
  return {{.parity = parity_,
           .h = {stored(h1), stored(h + u), stored(h3), stored(u)},
           .mass_shift = parity_ == Parity::kEven ? -monopole_at_infinity(h)[0] : Real(0.0),
           .tolerance = tolerance_},
          residual == 0 ? 0 : residual / source_norm};
}

}  // namespace beyondkerr
