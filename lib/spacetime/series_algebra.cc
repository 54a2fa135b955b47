#include "lib/spacetime/series_algebra.h"

#include <cmath>

namespace beyondkerr {
namespace {

Function2 zeros(Parity parity, int rows, int columns) {
  Function2 f = {parity};
  f.resize(rows, columns);
  return f;
}

// `count` terms of f from `to` on += factor times those of g from `from` on, in pairs that the
// compiler makes vectors of.
void add_terms(Function2& f, int to, double factor, const Function2& g, int from, int count) {
  Function2::Term* sum = f.terms.data() + to;
  const Function2::Term* term = g.terms.data() + from;
  int j = 0;
  for (; j + 3 < count; j += 4) {
    std::array<double, 4> four{};
    BK_UNROLL for (int k = 0; k < 4; ++k) four[k] = sum[j + k][0] + factor * term[j + k][0];
    BK_UNROLL for (int k = 0; k < 4; ++k) sum[j + k][0] = four[k];
  }
  for (; j < count; ++j) sum[j][0] += factor * term[j][0];
}

void add_row(Function2& f, int to, double factor, const Function2& g, int from) {
  add_terms(f, to * f.columns, factor, g, from * g.columns, g.columns);
}

Function2 combined(Function2 f, double factor, const Function2& g) {
  f.resize(std::max(f.rows, g.rows), std::max(f.columns, g.columns));
  if (f.columns == g.columns) add_terms(f, 0, factor, g, 0, g.rows * g.columns);
  for (int n = 0; n < g.rows && f.columns != g.columns; ++n) add_row(f, n, factor, g, n);
  return f;
}

// chi^2 P_l = up P_(l+2) + same P_l + down P_(l-2)
struct Chi2Rule {
  explicit Chi2Rule(double l)
      : up((l + 1) * (l + 2) / ((2 * l + 1) * (2 * l + 3))),
        down(l * (l - 1) / ((2 * l + 1) * (2 * l - 1))),
        same(1 - up - down) {}
  double up, down, same;
};

}  // namespace

Function2 constant_function(double value) { return {Parity::kEven, 1, 1, {{value}}}; }

Function2 component(const Series<4>& series, int index) {
  Function2 f = zeros(series.parity, series.rows, series.columns);
  for (std::size_t i = 0; i < f.terms.size(); ++i) f.terms[i][0] = series.terms[i][index];
  return f;
}

Series<4> side_by_side(const std::array<Function2, 4>& functions) {
  Series<4> series = {functions[0].parity};
  std::array<int, 2> size{};
  for (const Function2& f : functions)
    size = {std::max(size[0], f.rows), std::max(size[1], f.columns)};
  series.resize(size[0], size[1]);
  for (int index = 0; index < 4; ++index) {
    const Function2& f = functions[index];
    for (int n = 0; n < f.rows; ++n) {
      for (int j = 0; j < f.columns; ++j) series.at(n, j)[index] = f.at(n, j)[0];
    }
  }
  return series;
}

Function2 operator+(Function2 f, const Function2& g) { return combined(std::move(f), 1, g); }
Function2 operator-(Function2 f, const Function2& g) { return combined(std::move(f), -1, g); }

Function2 operator*(double factor, Function2 f) {
  for (Function2::Term& term : f.terms) term[0] *= factor;
  return f;
}

// x = (1 + z) / 2, and 2 z T_n = T_(n+1) + T_|n-1|.
Function2 times_x(const Function2& f, double factor) {
  Function2 product = zeros(f.parity, f.rows + 1, f.columns);
  if (f.rows == 0) return product;
  const int count = f.rows * f.columns;
  add_terms(product, f.columns, 0.25 * factor, f, 0, count);
  add_terms(product, 0, 0.5 * factor, f, 0, count);
  add_terms(product, 0, 0.25 * factor, f, f.columns, count - f.columns);
  add_row(product, 1, 0.25 * factor, f, 0);
  return product;
}

Function2 times_chi2(const Function2& f) {
  Function2 product = zeros(f.parity, f.rows, f.columns + 1);
  for (int j = 0; j < f.columns; ++j) {
    const Chi2Rule rule(legendre_degree(f.parity, j));
    for (int n = 0; n < f.rows; ++n) {
      const double term = f.at(n, j)[0];
      product.at(n, j + 1)[0] = rule.up * term;
      product.at(n, j)[0] += rule.same * term;
      if (j > 0) product.at(n, j - 1)[0] += rule.down * term;
    }
  }
  return product;
}

// The rule of times_x, solved from the last row down.
Function2 over_x_less(double end, Function2 f) {
  Function2 result = zeros(f.parity, std::max(f.rows - 1, 0), f.columns);
  for (int n = result.rows - 1; n >= 0; --n) {
    add_row(result, n, n == 0 ? 2 : 4, f, n + 1);
    add_row(f, n, end - 0.5, result, n);
    if (n > 0) add_row(f, n - 1, -0.25, result, n);
  }
  return result;
}

Function2 over_height(Function2 f) {
  Function2 remainder = zeros(f.parity, 1, f.columns);
  for (int n = f.rows - 1; n >= 0; --n) add_row(remainder, 0, 1, f, n);
  f.resize(std::max(f.rows, 7), f.columns);
  constexpr std::array kSixthPower = {462, 792, 495, 220, 66, 12, 1};  // of x, times 2^11
  for (int n = 0; n < 7; ++n) add_row(f, n, -kSixthPower[n] / 2048.0, remainder, 0);
  return -1 * over_x_less(1, std::move(f));
}

Function2 over_sin2(Function2 f) {
  Function2 result = zeros(f.parity, f.rows, std::max(f.columns - 1, 0));
  for (int j = result.columns - 1; j >= 0; --j) {
    const Chi2Rule rule(legendre_degree(f.parity, j));
    for (int n = 0; n < f.rows; ++n) {
      const double term = result.at(n, j)[0] = -f.at(n, j + 1)[0] / rule.up;
      f.at(n, j)[0] -= (1 - rule.same) * term;
      if (j > 0) f.at(n, j - 1)[0] += rule.down * term;
    }
  }
  return result;
}

// (2l + 1) chi P_l = (l + 1) P_(l+1) + l P_(l-1)
Function2 over_chi(const Function2& odd) {
  Function2 result = odd;
  result.parity = Parity::kEven;
  for (int j = odd.columns - 1; j >= 0; --j) {
    const double l = 2 * j;
    for (int n = 0; n < odd.rows; ++n) {
      const double term = result.at(n, j)[0] *= (2 * l + 1) / (l + 1);
      if (j > 0) result.at(n, j - 1)[0] -= l / (2 * l + 1) * term;
    }
  }
  return result;
}

// The rule of times_x is tridiagonal, and here its diagonal dominates.
Function2 over_linear(double q, Function2 f) {
  std::vector<double> pivots(f.rows, 1 - 0.5 * q);
  const auto below = [&](int n) { return n == 1 ? 0.5 * q : 0.25 * q; };
  for (int n = f.rows - 1; n > 0; --n) {
    add_row(f, n - 1, 0.25 * q / pivots[n], f, n);
    pivots[n - 1] -= 0.25 * q * below(n) / pivots[n];
  }
  Function2 result = zeros(f.parity, f.rows, f.columns);
  for (int n = 0; n < f.rows; ++n) {
    if (n > 0) add_row(f, n, below(n), result, n - 1);
    add_row(result, n, 1 / pivots[n], f, n);
  }
  return result;
}

// Chebyshev's iteration.
Function2 quotient(const Function2& f, const std::function<Function2(const Function2&)>& times_g,
                   double largest, double tolerance) {
  const double centre = 0.5 * (largest + 1);
  const double spread = (largest - 1) / (largest + 1);
  const double rate = (std::sqrt(largest) - 1) / (std::sqrt(largest) + 1);
  Function2 step = (1 / centre) * f;
  Function2 result = step;
  double weight = 2;
  for (double error = rate; error > tolerance; error *= rate) {
    Function2 excess = times_g(result);
    excess.resize(f.rows, f.columns);
    weight = 1 / (1 - 0.25 * spread * spread * weight);
    step = combined((weight - 1) * std::move(step), -weight / centre, std::move(excess) - f);
    result = std::move(result) + step;
  }
  return result;
}

Function2 slope_in_x(const Function2& f) {
  Function2 slope = zeros(f.parity, f.rows, f.columns);
  for (int n = f.rows - 1; n > 0; --n) {
    if (n + 1 < f.rows) add_row(slope, n - 1, n == 1 ? 0.5 : 1, slope, n + 1);
    add_row(slope, n - 1, n == 1 ? 2 : 4 * n, f, n);
  }
  return slope;
}

// P_l' = (2l - 1) P_(l-1) + P_(l-2)'
Function2 slope_in_chi2(const Function2& even) {
  Function2 slope = zeros(Parity::kOdd, even.rows, even.columns);
  for (int n = 0; n < even.rows; ++n) {
    double sum = 0;
    for (int j = even.columns - 1; j > 0; --j) {
      sum += even.at(n, j)[0];
      slope.at(n, j - 1)[0] = (2 * j - 0.5) * sum;
    }
  }
  return over_chi(slope);
}

// At x = 0, T_n is (-1)^n, with a slope of -2 n^2 times that. The change is (-1)^n w_n (A + B n^2).
// Unless the window w falls smoothly to zero, that has a steep slope on the horizon.
void obey(const FarField& far_field, Series<4>& metric, bool is_tall) {
  if (metric.columns == 0) return;
  metric.resize(std::max(metric.rows, 8), metric.columns);
  std::vector<double> window(metric.rows);
  std::array<double, 3> moments{};  // of n^2
  for (int n = 0; n < metric.rows; ++n) {
    const double square = n * n;
    const double fall = is_tall ? 1 - square / (metric.rows * metric.rows) : 1;
    const double w = window[n] = fall * fall * fall;
    moments = {moments[0] + w, moments[1] + w * square, moments[2] + w * square * square};
  }
  const double over = 1 / (moments[0] * moments[2] - moments[1] * moments[1]);
  for (int j = 0; j < metric.columns; ++j) {
    std::array<double, 4> value = j == 0 ? far_field.at_infinity : std::array<double, 4>{};
    std::array<double, 4> slope{};  // over -2
    for (int f = 0; f < 4 && j == 0; ++f) slope[f] = -0.5 * far_field.slope[f];
    for (int n = metric.rows - 1; n >= 0; --n) {
      const std::array<double, 4> term = metric.at(n, j);
      const double sign = n % 2 == 0 ? 1 : -1;
      BK_UNROLL for (int f = 0; f < 4; ++f) {
        value[f] -= sign * term[f];
        slope[f] -= sign * n * n * term[f];
      }
    }
    slope[1] = value[1] * moments[1] / moments[0];  // which is free
    std::array<double, 4> a{};
    std::array<double, 4> b{};
    for (int f = 0; f < 4; ++f) {
      a[f] = over * (moments[2] * value[f] - moments[1] * slope[f]);
      b[f] = over * (moments[0] * slope[f] - moments[1] * value[f]);
    }
    for (int n = 0; n < metric.rows; ++n) {
      const double sign = n % 2 == 0 ? window[n] : -window[n];
      BK_UNROLL for (int f = 0; f < 4; ++f) metric.at(n, j)[f] += sign * (a[f] + b[f] * (n * n));
    }
  }
}

Function2 flat_at_infinity(const Function2& f) {
  Series<4> padded = side_by_side({f, {}, {}, {}});
  obey({}, padded, true);
  Function2 flat = component(padded, 0);
  flat.parity = f.parity;
  return flat;
}

double rough_size(const Series<4>& even, const Series<4>& odd, int first, int last) {
  constexpr std::array kX = {1.0, 0.6};
  constexpr std::array kChi = {0.0, 0.5, 0.7, 1.0};
  const auto of_even = values_on_grid(even, kX, kChi);
  const auto of_odd =
      odd.rows == 0 ? decltype(of_even)(of_even.size()) : values_on_grid(odd, kX, kChi);
  double size = 0;
  for (std::size_t i = 0; i < of_even.size(); ++i) {
    for (int f = first; f <= last; ++f)
      size = std::max(size, std::abs(of_even[i][f]) + std::abs(of_odd[i][f]));
  }
  return size;
}

double mean_at(double end, const Function2& f) {
  if (f.parity == Parity::kOdd || f.columns == 0) return 0;
  double sum = 0;
  for (int n = f.rows - 1; n >= 0; --n) sum += (n % 2 == 1 && end == 0 ? -1 : 1) * f.at(n, 0)[0];
  return sum;
}

}  // namespace beyondkerr
