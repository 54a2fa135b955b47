#include "offline/perturbations/varied_geometry.h"

namespace beyondkerr {
namespace {

constexpr std::array<std::array<int, 2>, 6> kPairs = {
    {{0, 1}, {0, 2}, {0, 3}, {2, 3}, {3, 1}, {1, 2}}};

constexpr bool is_killing(int index) { return index % 3 == 0; }

template <class Visit>
void for_each_symmetric(Visit visit) {
  for (int a = 0; a < 4; ++a) {
    for (int b = a; b < 4; ++b) visit(a, b);
  }
}

// One component of Kerr + s h + t h'.
struct VariedMetric {
  template <class Pick>
  Variation operator()(Pick pick) const {
    Variation x = {pick(kerr)};
    for (int lane = 0; lane < 4; ++lane) {
      x.s.set(lane, pick(*along_s[lane]));
      x.t.set(lane, pick(*along_t[lane]));
    }
    return x;
  }

  TensorField kerr;
  VariedGeometry::Lanes along_s, along_t;
};

// With u = g0^-1 (g - g0): g^-1 = (1 - u + u^2) g0^-1, and ln sqrt(g / g0) = tr(u - u^2 / 2) / 2.
void invert(const Matrix4<Variation>& g, Matrix4<Variation>& inverse, Variation& volume) {
  const Complex block = g[0][0].value * g[3][3].value - g[0][3].value * g[0][3].value;
  Matrix4<Complex> kerr{};
  kerr[0][0] = g[3][3].value / block;
  kerr[3][3] = g[0][0].value / block;
  kerr[0][3] = kerr[3][0] = -g[0][3].value / block;
  for (const int i : {1, 2}) kerr[i][i] = 1.0 / g[i][i].value;

  Matrix4<Variation> u{};
  for (int i = 0; i < 64; ++i) {
    const auto [a, b, c] = std::array{i / 16, i / 4 % 4, i % 4};
    if (kerr[a][c] != 0.0) u[a][b] = u[a][b] + kerr[a][c] * Variation{0, g[c][b].s, g[c][b].t};
  }
  inverse = {};
  Variation log;
  for (int i = 0; i < 16; ++i) {
    const auto [a, b] = std::array{i / 4, i % 4};
    Variation square;
    for (int c = 0; c < 4; ++c) add_product(u[a][c], u[c][b], square);
    if (a == b) log = log + 0.5 * u[a][a] - 0.25 * square;
    const Variation series = (a == b ? 1.0 : 0.0) + (square - u[a][b]);
    for (int c = 0; c < 4; ++c) {
      if (kerr[b][c] != 0.0) inverse[a][c] = inverse[a][c] + kerr[b][c] * series;
    }
  }
  volume = g[2][2].value * (1.0 + (log + 0.5 * (log * log)));
}

PairMatrix matrix_product(const PairMatrix& x, const PairMatrix& y) {
  PairMatrix product{};
  for (int i = 0; i < 36; ++i) {
    for (int k = 0; k < 6; ++k) add_product(x[i / 6][k], y[k][i % 6], product[i / 6][i % 6]);
  }
  return product;
}

}  // namespace

TensorField oscillating(const MetricJets& h, Complex omega, int m) {
  const std::array<Complex, 4> rate = {-kI * omega, 1, 1, kI * static_cast<double>(m)};
  constexpr std::array<Slot, 4> kFirst = {kValue, kR, kP, kValue};
  TensorField field;
  for (int i = 0; i < 16; ++i) {
    const auto [a, b] = std::array{i / 4, i % 4};
    field.value[a][b] = h[a][b][kValue];
    for (int c = 0; c < 4; ++c) field.first[c][a][b] = rate[c] * h[a][b][kFirst[c]];
  }
  for_each_symmetric([&](int c, int d) {
    const int slot = is_killing(c) || is_killing(d) ? kFirst[c] + kFirst[d] : kRR + c + d - 2;
    const Complex factor = rate[c] * rate[d];
    for (int i = 0; i < 16; ++i) field.second[c][d][i / 4][i % 4] = factor * h[i / 4][i % 4][slot];
    field.second[d][c] = field.second[c][d];
  });
  return field;
}

TensorField frequency_slope(const TensorField& h) {
  TensorField slope;
  for (int i = 0; i < 16; ++i) {
    const auto [a, b] = std::array{i / 4, i % 4};
    slope.first[0][a][b] = -kI * h.value[a][b];
    for (int c = 0; c < 4; ++c) {
      slope.second[0][c][a][b] -= kI * h.first[c][a][b];
      slope.second[c][0][a][b] -= kI * h.first[c][a][b];
    }
  }
  return slope;
}

TensorField reversed(TensorField h) {
  constexpr std::array<double, 4> kSign = {-1, 1, 1, -1};
  for (int i = 0; i < 16; ++i) {
    const auto [a, b] = std::array{i / 4, i % 4};
    const double sign = kSign[a] * kSign[b];
    h.value[a][b] *= sign;
    for (int c = 0; c < 4; ++c) {
      h.first[c][a][b] *= sign * kSign[c];
      for (int d = 0; d < 4; ++d) h.second[c][d][a][b] *= sign * kSign[c] * kSign[d];
    }
  }
  return h;
}

VariedCurvature operator+(const VariedCurvature& x, const VariedCurvature& y) {
  VariedCurvature sum;
  for (int i = 0; i < 36; ++i) sum[i / 6][i % 6] = x[i / 6][i % 6] + y[i / 6][i % 6];
  return sum;
}

VariedCurvature operator*(const Variation& factor, const VariedCurvature& x) {
  VariedCurvature scaled;
  for (int i = 0; i < 36; ++i) scaled[i / 6][i % 6] = factor * x[i / 6][i % 6];
  return scaled;
}

VariedCurvature operator*(const VariedCurvature& x, const VariedCurvature& y) {
  const VariedCurvature half = {matrix_product(x, y)};
  return half + half;
}

Variation contract(const VariedCurvature& x, const VariedCurvature& y) {
  Variation trace;
  for (int i = 0; i < 36; ++i) add_product(x[i / 6][i % 6], y[i % 6][i / 6], trace);
  return 4.0 * trace;
}

VariedGeometry::VariedGeometry(const ComplexPoint& point, const Lanes& along_s,
                               const Lanes& along_t) {
  const VariedMetric metric = {oscillating(kerr_metric(point), 0, 0), along_s, along_t};
  Matrix4<Variation> values;
  for_each_symmetric([&](int a, int b) {
    values[a][b] = values[b][a] = metric([&](const TensorField& x) { return x.value[a][b]; });
  });
  invert(values, inverse, volume);

  std::array<Matrix4<Variation>, 4> lowered;
  for_each_symmetric([&](int m, int n) {
    for (int a = 0; a < 4; ++a) {
      lowered[a][m][n] = lowered[a][n][m] = metric([&](const TensorField& x) {
        return 0.5 * (x.first[m][a][n] + x.first[n][a][m] - x.first[a][m][n]);
      });
    }
    for (int i = 0; i < 16; ++i) {
      add_product(inverse[i / 4][i % 4], lowered[i % 4][m][n], gamma[i / 4][m][n]);
      gamma[i / 4][n][m] = gamma[i / 4][m][n];
    }
  });

  PairMatrix riemann;
  PairMatrix raise;
  for (int i = 0; i < 6; ++i) {
    for (int j = i; j < 6; ++j) {
      const int a = kPairs[i][0];
      const int b = kPairs[i][1];
      const int c = kPairs[j][0];
      const int d = kPairs[j][1];
      Variation plus = metric([&](const TensorField& x) {
        return 0.5 * (x.second[b][c][a][d] + x.second[a][d][b][c] - x.second[b][d][a][c] -
                      x.second[a][c][b][d]);
      });
      Variation minus;
      for (int k = 0; k < 4; ++k) {
        add_product(lowered[k][b][c], gamma[k][a][d], plus);
        add_product(lowered[k][b][d], gamma[k][a][c], minus);
      }
      riemann[i][j] = riemann[j][i] = plus - minus;
      raise[i][j] = raise[j][i] = inverse[a][c] * inverse[b][d] - inverse[a][d] * inverse[b][c];
    }
  }
  R = {matrix_product(riemann, raise)};

  // The dual is taken on the second pair, where epsilon^0123 = -1 / sqrt(-g). Which pair it is
  // makes no difference to a trace, to this order.
  const Variation excess = -1.0 + (1.0 / volume.value) * volume;
  const Variation epsilon =
      (-1.0 / (volume.value * point.sin[kValue])) * (1.0 + (excess * excess - excess));
  for (int i = 0; i < 36; ++i) R_dual[i / 6][i % 6] = epsilon * riemann[i / 6][(i + 3) % 6];
  C = contract(R, R);
  C_dual = contract(R, R_dual);

  // R_b^d = R_ab^ad
  for (int i = 0; i < 36 * 4; ++i) {
    const auto [row, column, left, right] = std::array{i / 24, i / 4 % 6, i / 2 % 2, i % 2};
    if (kPairs[row][left] != kPairs[column][right]) continue;
    Variation& entry = ricci[kPairs[row][1 - left]][kPairs[column][1 - right]];
    entry = left == right ? entry + R[row][column] : entry - R[row][column];
  }
}

Variation VariedGeometry::gradients(const ComplexJet& x, const ComplexJet& y) const {
  return x[kR] * y[kR] * inverse[1][1] + x[kP] * y[kP] * inverse[2][2] +
         (x[kR] * y[kP] + x[kP] * y[kR]) * inverse[1][2];
}

Variation VariedGeometry::wave_operator(const ComplexJet& x) const {
  Variation sum = x[kRR] * inverse[1][1] + 2.0 * x[kRP] * inverse[1][2] + x[kPP] * inverse[2][2];
  for_each_symmetric([&](int m, int n) {
    const double count = m == n ? -1 : -2;
    add_product(inverse[m][n], count * x[kR] * gamma[1][m][n] + count * x[kP] * gamma[2][m][n],
                sum);
  });
  return sum;
}

}  // namespace beyondkerr
