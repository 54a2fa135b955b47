#pragma once

#include "offline/input/rows.h"

namespace beyondkerr {

struct BinnedSpectrum {
  std::vector<double> edges, photons;
};

// Throws an Error that names the line, unless the bins rise and meet.
BinnedSpectrum read_spectrum(const ByteSource& source, const Warn& warn);

}  // namespace beyondkerr
