#include "lib/spacetime/series_values.h"

#include "lib/math/polynomials.h"

namespace beyondkerr {
namespace {

// Sums each list of `count` terms at each place, and gives the sums place by place.
// basis_at(place, values) gives the polynomials that the terms multiply.
template <class Basis>
std::vector<Kernels::Quad> sum_lists(std::span<const Kernels::Quad> terms, int count,
                                     std::span<const double> places, Basis basis_at,
                                     const Kernels& kernels) {
  constexpr std::size_t kLines = CoarseShape::kPairs;  // the kernel sums two places in each
  const std::size_t lists = terms.size() / count;
  std::vector<Kernels::Quad> sums(places.size() * lists);
  std::vector<Line> basis(count * kLines);
  std::vector<double> values(2 * count + 2);
  for (std::size_t first = 0; first < places.size(); first += 2 * kLines) {
    const std::size_t at_once = std::min(2 * kLines, places.size() - first);
    for (std::size_t k = 0; k < at_once; ++k) {
      basis_at(places[first + k], values);
      for (int j = 0; j < count; ++j)
        std::fill_n(&basis[j * kLines + k / 2][4 * (k % 2)], 4, values[j]);
    }
    for (std::size_t list = 0; list < lists; ++list) {
      std::array<Line, kLines> lines;
      kernels.sum_polar[1](count, &terms[list * count], basis.data(), lines.data());
      for (std::size_t k = 0; k < at_once; ++k) {
        const double* sum = &lines[k / 2][4 * (k % 2)];
        sums[(first + k) * lists + list] = {sum[0], sum[1], sum[2], sum[3]};
      }
    }
  }
  return sums;
}

}  // namespace

std::vector<Kernels::Quad> values_on_grid(const Series<4>& series, std::span<const double> x,
                                          std::span<const double> chi, const Kernels& kernels) {
  if (series.terms.empty()) return std::vector<Kernels::Quad>(x.size() * chi.size());
  const auto legendre = [&](double place, std::span<double> values) {
    fill_legendre(place, values);
    for (int j = 0; j < series.columns; ++j) values[j] = values[legendre_degree(series.parity, j)];
  };
  const auto chebyshev = [&](double place, std::span<double> values) {
    fill_chebyshev(2 * place - 1, values.first(series.rows + 1));
  };
  const auto rows = sum_lists(series.terms, series.columns, chi, legendre, kernels);
  return sum_lists(rows, series.rows, x, chebyshev, kernels);
}

}  // namespace beyondkerr
