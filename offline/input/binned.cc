#include "offline/input/binned.h"

#include <cmath>

#include "lib/error.h"

namespace beyondkerr {

BinnedSpectrum read_spectrum(const ByteSource& source, const Warn& warn) {
  BinnedSpectrum spectrum;
  const auto take = [&](const InputRow& row) {
    const auto [low, high, photons] = row.values;
    if (spectrum.edges.empty()) spectrum.edges.push_back(low);
    if (!(low >= 0 && high >= spectrum.edges.back() && std::isfinite(high + photons)) ||
        std::abs(low - spectrum.edges.back()) > 1e-3 * (high - low)) {
      throw Error(Status::kBadArgument,
                  source.origin + ", line " + std::to_string(row.line) +
                      ": the bins must be finite and rise, and each must start where the one "
                      "before ends");
    }
    spectrum.edges.push_back(high);
    spectrum.photons.push_back(photons);
  };
  read_rows(source, kBins, take, warn);
  return spectrum;
}

}  // namespace beyondkerr
