#include "offline/perturbations/continued_solution.h"

namespace beyondkerr {

PolarNodes northern_rule(int count) {
  PolarNodes nodes = gauss_legendre(PolarNodes(2 * count));
  nodes.resize(count);
  return nodes;
}

ContinuedSolution::ContinuedSolution(const Solution& solution,
                                     const std::vector<const Theory*>& theories, PolarNodes nodes)
    : horizon_(outer_horizon(solution.spin)), theories_(theories), nodes_(std::move(nodes)) {
  const int polar_nodes = static_cast<int>(nodes_.size());
  const auto at_nodes = [&](const RealMatrix& coefficients, Parity parity, int derivative) {
    Matrix<double> legendre(coefficients.cols(), polar_nodes);
    for (int node = 0; node < polar_nodes; ++node) {
      auto p = PolynomialLadder<double>::legendre(nodes_[node].x);
      if (parity == Parity::kOdd) p.step();
      for (int j = 0; j < legendre.rows(); ++j, p.step(), p.step()) {
        legendre(j, node) = p[derivative] * (parity == Parity::kOdd ? solution.spin : 1);
      }
    }
    return product(rounded(coefficients), legendre);
  };
  for (const Profile profile : {kProfileF, kProfileG}) {
    for (int k = 0; k < 3; ++k) {
      profiles_[profile][k] = at_nodes(solution.profiles[profile], parity_of(profile), k);
    }
  }
  for (const Theory* theory : theories) {
    auto& h = h_.emplace_back();
    for (int f = 0; f < 4; ++f) {
      h[f] = at_nodes(solution.sectors.at(theory->name).h[f], theory->parity, 0);
    }
  }
}

std::vector<ContinuedSolution::AtNode> ContinuedSolution::at(Complex r) const {
  const Complex z = 2 * horizon_ / r - 1.0;
  auto ladder = PolynomialLadder<Complex>::chebyshev(z);
  std::vector<std::array<Complex, 3>> chebyshev;
  const auto sum = [&](const Matrix<double>& terms, int node, int derivative) {
    for (; std::ssize(chebyshev) < terms.rows(); ladder.step()) {
      chebyshev.push_back({ladder[0], ladder[1], ladder[2]});
    }
    Complex total = 0;
    for (auto n = terms.rows() - 1; n >= 0; --n) total += terms(n, node) * chebyshev[n][derivative];
    return total;
  };
  const auto radial = ComplexJet::radial(z, -(z + 1.0) / r, 2.0 * (z + 1.0) / (r * r));
  std::vector<AtNode> result(nodes_.size());
  for (int node = 0; node < std::ssize(nodes_); ++node) {
    const double chi = nodes_[node].x;
    for (int i = 0; i < 2; ++i) {
      ComplexJet jet;
      for (int slot = 0; slot < jet.kSlots; ++slot) {
        jet[slot] = sum(profiles_[i][kPolarOrder[slot]], node, kRadialOrder[slot]);
      }
      result[node].profiles[i] =
          substitute(jet, radial, ComplexJet::polar(chi, -std::sqrt((1 - chi) * (1 + chi)), -chi));
    }
    for (const auto& h : h_) {
      result[node].h.push_back(
          {sum(h[0], node, 0), sum(h[1], node, 0), sum(h[2], node, 0), sum(h[3], node, 0)});
    }
  }
  return result;
}

int polar_nodes_for(double spin) {
  return 8 + static_cast<int>(13 * std::abs(spin) / outer_horizon(spin));
}

}  // namespace beyondkerr
