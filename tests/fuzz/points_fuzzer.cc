// Any bytes as a file of points or of bins: an Error, or whole rows.
#include <cstdint>
#include <cstdlib>

#include "lib/error.h"
#include "offline/input/rows.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    std::string_view rest(reinterpret_cast<const char*>(data), size);
    const auto in_pieces = [&] {
      const std::string_view piece = rest.substr(0, 7);
      rest.remove_prefix(piece.size());
      return piece;
    };
    std::size_t last_line = 0;
    beyondkerr::read_rows({"fuzz", in_pieces},
                          size % 2 == 0 ? beyondkerr::kPoints : beyondkerr::kBins,
                          [&](const beyondkerr::InputRow& row) {
                            if (row.line <= last_line) std::abort();
                            last_line = row.line;
                          });
    if (last_line == 0) std::abort();
  } catch (const beyondkerr::Error&) {
    return 0;
  }
  return 0;
}
