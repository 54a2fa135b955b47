// The conditions are Israel's, Nuovo Cimento B 44, 1.
#include "offline/power/junction.h"

#include <Eigen/LU>

#include "offline/perturbations/linear_algebra.h"

namespace beyondkerr::power {
namespace {

using Eigen::Matrix3cd;
using Eigen::Vector3cd;
constexpr std::array<int, 3> kSurface = {0, 2, 3};

template <class Entry>
Matrix3cd on_surface(Entry entry) {
  Matrix3cd matrix;
  for (int k = 0; k < 9; ++k) matrix(k / 3, k % 3) = entry(kSurface[k / 3], kSurface[k % 3]);
  return matrix;
}

// The derivative along coordinate c of a function that goes as exp(rate . (t, 0, 0, phi)).
Complex partial(const Jet<Complex, 1>& f, int c, const std::array<Complex, 4>& rate) {
  return c == 1 || c == 2 ? f[c] : rate[c] * f[kValue];
}

// The pairing of x with the image of y under (t, phi) -> (-t, -phi).
Complex with_reversed(const Matrix3cd& x, const Matrix3cd& y) {
  const Vector3cd sign = {-1, 1, -1};
  return (sign.asDiagonal() * y * sign.asDiagonal()).cwiseProduct(x).sum();
}

// A spherical harmonic of spin weight s, as a jet in theta.
ComplexJet harmonic_at(int s, int l, int m, double chi) {
  std::vector<Complex> coefficients(l - std::max(m, std::abs(s)) + 1);
  coefficients.back() = 1;
  const auto [y, slope] = Spheroidal{s, m, 0, coefficients}.at(chi);
  const double sine = std::sqrt((1 - chi) * (1 + chi));
  const double potential = std::pow((m + s * chi) / sine, 2) + s * s - l * (l + 1);
  return ComplexJet::polar(y, slope, potential * y - chi / sine * slope);
}

// The harmonics of one kind, which are symmetric about the equator when their mirror image is
// added.
struct Family {
  int s;
  int first, second;  // of the basis dt, dtheta + i sin dphi, and its conjugate
};

template <class Visit>
void for_each_l(int s, int m, int highest_l, Visit visit) {
  for (int l = std::max(m, s); l <= highest_l; l += s == 0 ? 2 : 1) visit(l);
}

}  // namespace

Junction::Junction(const CircularOrbit& orbit, int m, const PolarNodes& rule)
    : orbit_(orbit),
      m_(m),
      rule_(rule),
      turning_omega_(orbit.omega - ComplexPoint(orbit.a, orbit.x, 0).turning.real()),
      jump_(rule.size()) {
  for (const auto& node : rule) kerr_.push_back(kerr_metric({orbit.a, orbit.x, node.x}));
}

ComplexJet Junction::along_orbit(const MetricJets& h) const {
  return h[0][0] + turning_omega_ * (2.0 * h[0][3] + turning_omega_ * h[3][3]);
}

// With Y = gamma^-1 and A_ij = Gamma^r_ij:  pi = -sqrt(-g) (Y A Y - Y tr(Y A)).
SurfaceData Junction::data_of(std::size_t node, const FirstJets& h) const {
  const MetricJets& g = kerr_[node];
  const std::array<Complex, 4> rate = {-kI * (m_ * turning_omega_), 0, 0, kI * (1.0 * m_)};
  const Complex up_rr = 1.0 / g[1][1][kValue];
  const Matrix3cd y = on_surface([&](int i, int j) { return g[i][j][kValue]; }).inverse();
  const Matrix3cd a = on_surface([&](int i, int j) { return -0.5 * up_rr * g[i][j][kR]; });
  const Matrix3cd change = on_surface([&](int i, int j) { return h[i][j][kValue]; });
  const Vector3cd shift = y * Vector3cd(h[1][0][kValue], h[1][2][kValue], h[1][3][kValue]);
  const Matrix3cd d_a = up_rr * (on_surface([&](int i, int j) {
                                   Complex twice = partial(h[1][j], i, rate) +
                                                   partial(h[1][i], j, rate) - h[i][j][kR] +
                                                   shift[1] * g[i][j][kP];
                                   for (int k = 0; k < 3; ++k) {
                                     if (i == 2) twice -= shift[k] * g[kSurface[k]][j][kP];
                                     if (j == 2) twice -= shift[k] * g[kSurface[k]][i][kP];
                                   }
                                   return 0.5 * twice;
                                 }) -
                                 h[1][1][kValue] * a);
  const Matrix3cd mixed = y * change;
  const Matrix3cd ya = y * a;
  const Matrix3cd d_ya = y * d_a - mixed * ya;
  const auto trace_reversed = [](const Matrix3cd& x) -> Matrix3cd {
    return x - x.trace() * Matrix3cd::Identity();
  };
  const Complex d_volume = 0.5 * (mixed.trace() + up_rr * h[1][1][kValue]);
  const Matrix3cd d_mixed_momentum =
      trace_reversed(d_ya + d_volume * ya) - trace_reversed(ya) * mixed;
  return {change, -g[2][2][kValue] * (d_mixed_momentum * y)};
}

// Against a vacuum solution v the gauge term drops out, and so does each other l:
//   int (v_ij pi^ij[h] - h_ij pi^ij[v]) dtheta = -4 J(v).
ValueAndSlope Junction::add_jump(const std::array<Field, 2>& solutions) {
  std::vector<std::array<SurfaceData, 2>> data(rule_.size());
  Eigen::Matrix2cd pairing = Eigen::Matrix2cd::Zero();
  for (std::size_t node = 0; node < rule_.size(); ++node) {
    for (int j = 0; j < 2; ++j) {
      FirstJets h;
      for (int k = 0; k < 16; ++k) h[k / 4][k % 4] = truncated(solutions[j][node][k / 4][k % 4]);
      data[node][j] = data_of(node, h);
    }
    for (int k = 0; k < 4; ++k) {
      const SurfaceData& v = data[node][k / 2];
      const SurfaceData& h = data[node][k % 2];
      pairing(k / 2, k % 2) +=
          2 * rule_[node].weight *
          (with_reversed(h.momentum, v.metric) - with_reversed(h.metric, v.momentum));
    }
  }
  const Eigen::Vector2cd stress = {along_orbit(solutions[0].back())[kValue],
                                   along_orbit(solutions[1].back())[kValue]};
  const Eigen::Vector2cd amounts = pairing.inverse() * (-4 * orbit_.u_t * stress);
  for (std::size_t node = 0; node < rule_.size(); ++node) {
    for (int j = 0; j < 2; ++j) {
      jump_[node].metric += amounts[j] * data[node][j].metric;
      jump_[node].momentum += amounts[j] * data[node][j].momentum;
    }
  }
  return {amounts[0], amounts[1]};
}

Junction::FirstJets Junction::lie_derivative(std::size_t node, const VectorJets& xi) const {
  const MetricJets& g = kerr_[node];
  const auto gradient = [&](int a, int c) {
    if (a == 1 || a == 2) return derivative(xi[c], Slot(a));
    return kI * (a == 0 ? -m_ * turning_omega_ : m_) * truncated(xi[c]);
  };
  FirstJets h;
  for (int a = 0; a < 4; ++a) {
    for (int b = a; b < 4; ++b) {
      h[a][b] =
          truncated(xi[1]) * derivative(g[a][b], kR) + truncated(xi[2]) * derivative(g[a][b], kP);
      for (int c = 0; c < 4; ++c)
        h[a][b] =
            h[a][b] + truncated(g[c][b]) * gradient(a, c) + truncated(g[a][c]) * gradient(b, c);
      h[b][a] = h[a][b];
    }
  }
  return h;
}

// Least squares on both conditions. For m = 1 the first alone leaves the hole's recoil free.
std::vector<VectorJets> Junction::gauge_vector(int highest_l) const {
  const auto nodes = std::ssize(rule_);
  const double p = orbit_.p;

  // Each condition is projected on symmetric tensors v, whose components have the spin weight s.
  const auto tensor = [&](const Family& family, int l, double chi, bool is_upper) -> Matrix3cd {
    const double sine = std::sqrt((1 - chi) * (1 + chi));
    const Complex around = kI * (is_upper ? 1 / sine : sine);
    const double length = is_upper ? 1 / p : p;
    const std::array<Vector3cd, 3> e = {Vector3cd(1, 0, 0), length * Vector3cd(0, 1, around),
                                        length * Vector3cd(0, 1, -around)};
    const Matrix3cd product = e[family.first] * e[family.second].transpose();
    const Matrix3cd v = product + product.transpose();
    const Vector3cd flip = {1, -1, 1};
    return harmonic_at(family.s, l, m_, chi)[kValue] * v +
           harmonic_at(family.s, l, m_, -chi)[kValue] * (flip.asDiagonal() * v * flip.asDiagonal());
  };
  std::vector<std::vector<SurfaceData>> tests;
  std::vector<Complex> stresses;
  for (const Family family : {Family{0, 0, 0}, {0, 1, 2}, {1, 0, 1}, {2, 1, 1}}) {
    for_each_l(family.s, m_, highest_l, [&](int l) {
      auto& test = tests.emplace_back();
      for (const auto& [chi, weight] : rule_) {
        test.push_back({2 * weight * tensor(family, l, chi, true),
                        2 * weight / p * tensor(family, l, chi, false)});
      }
      const Vector3cd u = {1, 0, turning_omega_};
      stresses.push_back(-4 * orbit_.u_t / p * u.dot(tensor(family, l, 0, false) * u));
    });
  }
  const auto projected = [&](const std::vector<SurfaceData>& data) {
    Eigen::VectorXcd rows = Eigen::VectorXcd::Zero(2 * std::ssize(tests));
    for (int k = 0; k < std::ssize(tests); ++k) {
      for (int node = 0; node < nodes; ++node) {
        rows[2 * k] += tests[k][node].metric.cwiseProduct(data[node].metric).sum();
        rows[2 * k + 1] += tests[k][node].momentum.cwiseProduct(data[node].momentum).sum();
      }
    }
    return rows;
  };

  std::vector<std::vector<VectorJets>> basis;
  for (int component = 0; component < 3; ++component) {
    const int s = component / 2;
    for_each_l(s, m_, highest_l, [&](int l) {
      auto& vector = basis.emplace_back(nodes);
      for (int node = 0; node < nodes; ++node) {
        const double chi = rule_[node].x;
        const ComplexJet y = harmonic_at(s, l, m_, chi);
        ComplexJet image = harmonic_at(s, l, m_, -chi);
        image[kP] *= -1;
        vector[node][component] = s == 0 ? y : y - image;
        if (s == 1) vector[node][3] = -kI * (y + image) / ComplexPoint(orbit_.a, orbit_.x, chi).sin;
      }
    });
  }
  Eigen::MatrixXcd matrix(2 * tests.size(), basis.size());
  std::vector<SurfaceData> data(nodes);
  for (int k = 0; k < matrix.cols(); ++k) {
    for (int node = 0; node < nodes; ++node)
      data[node] = data_of(node, lie_derivative(node, basis[k][node]));
    matrix.col(k) = projected(data);
  }
  Eigen::VectorXcd right = projected(jump_);
  for (int k = 0; k < std::ssize(tests); ++k) right[2 * k + 1] -= stresses[k];
  const Eigen::VectorXcd amounts = solve_tall(matrix, right);

  std::vector<VectorJets> xi(nodes);
  for (int k = 0; k < matrix.cols(); ++k) {
    for (int i = 0; i < 4 * nodes; ++i)
      xi[i / 4][i % 4] = xi[i / 4][i % 4] + amounts[k] * basis[k][i / 4][i % 4];
  }
  return xi;
}

}  // namespace beyondkerr::power
