// A spectrum in a text file: on each row a bin's lower edge, its upper edge and its photons.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace beyondkerr {

struct BinnedSpectrum {
  std::vector<double> edges, photons;
};

// Comments, empty rows and titles above the numbers are passed over. Anything else that is not
// three numbers, or a bin that does not start where the last one ended, throws an Error with its
// line.
BinnedSpectrum read_spectrum(std::string_view bytes, const std::string& origin);

}  // namespace beyondkerr
