// The paper's double sum at one spin.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "lib/math/inlining.h"
#include "lib/math/polynomials.h"
#include "lib/tables/parity.h"

namespace beyondkerr {

// `Count` functions sum c_nl T_n(2x - 1) P_l(chi) of one parity, where x = r_+ / r.
template <int Count>
struct Series {
  using Term = std::array<double, Count>;

  Parity parity = Parity::kEven;
  int rows = 0;     // n
  int columns = 0;  // j, where l = 2j + parity
  std::vector<Term> terms{};

  Term& at(int n, int j) { return terms[n * columns + j]; }
  [[nodiscard]] const Term& at(int n, int j) const { return terms[n * columns + j]; }

  // Cuts, or pads with zeros.
  void resize(int new_rows, int new_columns) {
    if (new_rows == rows && new_columns == columns) return;
    Series resized = {parity, new_rows, new_columns};
    resized.terms = std::vector<Term>(static_cast<std::size_t>(new_rows) * new_columns, Term{});
    const int kept = std::min(columns, new_columns);
    for (int n = 0; kept > 0 && n < std::min(rows, new_rows); ++n) {
      std::copy_n(&at(n, 0), kept, &resized.at(n, 0));
    }
    *this = std::move(resized);
  }
};

// At every x and chi. The index of chi runs fastest.
template <int Count>
auto values_on_grid(const Series<Count>& f, std::span<const double> x,
                    std::span<const double> chi) {
  using Term = typename Series<Count>::Term;
  std::vector<Term> values(x.size() * chi.size());
  std::vector<Term> columns(x.size() * f.columns);
  std::vector<double> basis(2 + std::max(f.rows, 2 * f.columns));
  const auto add = [](Term& sum, double factor, Term term) {
    BK_UNROLL for (int c = 0; c < Count; ++c) sum[c] += factor * term[c];
  };
  for (std::size_t i = 0; i < x.size(); ++i) {
    fill_chebyshev(2 * x[i] - 1, std::span(basis).first(f.rows + 2));
    for (int n = f.rows - 1; n >= 0; --n) {
      for (int j = 0; j < f.columns; ++j) add(columns[i * f.columns + j], basis[n], f.at(n, j));
    }
  }
  for (std::size_t k = 0; k < chi.size(); ++k) {
    fill_legendre(chi[k], std::span(basis).first(2 * f.columns + 2));
    for (std::size_t i = 0; i < x.size(); ++i) {
      for (int j = f.columns - 1; j >= 0; --j)
        add(values[i * chi.size() + k], basis[legendre_degree(f.parity, j)],
            columns[i * f.columns + j]);
    }
  }
  return values;
}

// Without the last rows and columns, whose terms are all below `cut` times the largest.
template <int Count>
Series<Count> trimmed(Series<Count> f, double cut) {
  const auto size_of = [](const typename Series<Count>::Term& term) {
    double size = 0;
    for (const double x : term) size += std::abs(x);
    return size;
  };
  double largest = 0;
  for (const auto& term : f.terms) largest = std::max(largest, size_of(term));
  int rows = 0;
  int columns = 0;
  for (int n = 0; n < f.rows; ++n) {
    int end = f.columns;
    while (end > 0 && size_of(f.at(n, end - 1)) < cut * largest) --end;
    if (end > 0) rows = n + 1;
    columns = std::max(columns, end);
  }
  f.resize(rows, columns);
  return f;
}

}  // namespace beyondkerr
