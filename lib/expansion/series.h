// The paper's double sum at one spin.
#pragma once

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "lib/math/jet.h"
#include "lib/math/polynomials.h"
#include "lib/tables/table.h"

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
    Series resized = {parity, new_rows, new_columns};
    resized.terms.resize(static_cast<std::size_t>(new_rows) * new_columns);
    for (int n = 0; n < std::min(rows, new_rows); ++n) {
      for (int j = 0; j < std::min(columns, new_columns); ++j) resized.at(n, j) = at(n, j);
    }
    *this = std::move(resized);
  }

  [[nodiscard]] std::size_t bytes() const { return terms.capacity() * sizeof(Term); }
};

// kFromInfinity measures a series from its value at x = 0, without cancellation.
enum class Measured { kFromZero, kFromInfinity };

// A series summed over n at one radius, so that each further chi there is cheap.
template <int Count, int Order>
class RadialSlice {
 public:
  RadialSlice(const Series<Count>& series, double x, Measured measured = Measured::kFromZero)
      : parity_(series.parity), columns_(series.columns) {
    for (int j = 0; j < columns_; ++j) sums_[j] = {};
    auto chebyshev = PolynomialLadder<double>::chebyshev(2 * x - 1);
    // D_n = T_n(z) - T_n(-1) obeys D_(n+1) = 2 z D_n - D_(n-1) + 4 x (-1)^n, and D_(-1) = D_1.
    double rise = 0;
    double last_rise = 2 * x;
    for (int n = 0; n < series.rows; ++n, chebyshev.step()) {
      const std::array<double, 3> t = {measured == Measured::kFromZero ? chebyshev[0] : rise,
                                       2 * chebyshev[1], 4 * chebyshev[2]};
      last_rise = std::exchange(rise, (4 * x - 2) * rise - last_rise + (n % 2 == 0 ? 4 : -4) * x);
      for (int j = 0; j < columns_; ++j) {
        const auto term = series.at(n, j);
        BK_UNROLL for (int k = 0; k <= Order; ++k) {
          BK_UNROLL for (int f = 0; f < Count; ++f) sums_[j][k][f] += t[k] * term[f];
        }
      }
    }
  }

  // Jets in (x, chi).
  [[nodiscard]] std::array<Jet<double, Order>, Count> at(double chi) const {
    std::array<Jet<double, Order>, Count> jets;
    auto legendre = PolynomialLadder<double>::legendre(chi);
    if (parity_ == Parity::kOdd) legendre.step();
    for (int j = 0; j < columns_; ++j, legendre.step(), legendre.step()) {
      BK_UNROLL for (int slot = 0; slot < Jet<double, Order>::kSlots; ++slot) {
        BK_UNROLL for (int f = 0; f < Count; ++f) {
          jets[f][slot] += sums_[j][kRadialOrder[slot]][f] * legendre[kPolarOrder[slot]];
        }
      }
    }
    return jets;
  }

 private:
  Parity parity_;
  int columns_;
  std::array<std::array<std::array<double, Count>, Order + 1>, kMostPolarTerms> sums_;
};

}  // namespace beyondkerr
