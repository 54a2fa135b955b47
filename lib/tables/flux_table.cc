#include "lib/tables/flux_table.h"

#include "lib/tables/checksum.h"
#include "lib/tables/require.h"

namespace beyondkerr {

std::vector<FluxPiece> FluxTable::pieces() const {
  std::vector<FluxPiece> pieces;
  for_each_mode(arrays[0], [&](int, int k, Coefficients spins) {
    require(spins.size() == 2 && spins[0] < spins[1] && spins[1] < 1,
            "each of spin_ranges must be [from, to], with from < to < 1");
    require(k == 0 ? spins[0] == 0
                   : spins[0] > pieces[k - 1].from && spins[0] < pieces[k - 1].to &&
                         spins[1] > pieces[k - 1].to && (k < 2 || spins[0] >= pieces[k - 2].to),
            "spin_ranges must start at 0, and each must overlap its neighbours alone");
    pieces.push_back({spins[0], spins[1], {}});
  });

  const Coefficients numbers = arrays[1];
  std::size_t at = 0;
  const auto length = [&](int most) {
    require(numbers[at] > 0 && numbers[at] <= most,
            "each list of flux_terms must have from 1 to 64 degrees");
    return static_cast<int>(numbers[at++]);
  };
  require(length(kMostFluxDegree) == std::ssize(pieces),
          "flux_terms needs one series for each of spin_ranges");
  for (FluxPiece& piece : pieces) {
    piece.terms.reserve(numbers.size() / 8);
    for (int tilt = 0, tilts = length(kMostFluxDegree); tilt < tilts; ++tilt) {
      for (int gap = 0, gaps = length(kMostFluxDegree); gap < gaps; ++gap) {
        for (int e = 0, es = length(kMostFluxDegree); e < es; ++e) {
          const int count = length(kFluxFunctions * kMostFluxDegree);
          require(count % kFluxFunctions == 0, "flux_terms must hold three functions in turn");
          piece.terms.push_back({tilt, gap, e, numbers.subspan(at, count)});
          at += count;
        }
      }
    }
  }
  return pieces;
}

std::string FluxTable::checksum() const {
  Checksum sum;
  sum.add(std::array{max_eccentricity, unit});
  for (const Coefficients& numbers : arrays) sum.add(numbers);
  return sum.text();
}

}  // namespace beyondkerr
