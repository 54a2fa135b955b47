#include "offline/input/binned.h"

#include <algorithm>
#include <cmath>

#include "lib/error.h"
#include "offline/input/fields.h"
#include "offline/input/lines.h"
#include "offline/input/records.h"

namespace beyondkerr {

BinnedSpectrum read_spectrum(std::string_view bytes, const std::string& origin) {
  BinnedSpectrum spectrum;
  std::size_t number = 0;
  LineSplitter splitter(origin, [&](std::string_view line) {
    const std::string place = origin + ", line " + std::to_string(++number) + ": ";
    if (!starts_with_failed_cell(line)) line = trimmed(line.substr(0, comment_in(line)));
    std::vector<std::string> fields = split_fields(line, delimiter_of(line));
    while (!fields.empty() && fields.back().empty()) fields.pop_back();
    while (!fields.empty() && fields[0].empty()) fields.erase(fields.begin());
    if (fields.empty() || (spectrum.edges.empty() &&
                           std::none_of(fields.begin(), fields.end(), starts_like_a_number)))
      return;
    std::vector<double> row;
    row.reserve(fields.size());
    for (const std::string& field : fields) row.push_back(to_number(field).value_or(NAN));
    if (row.size() != 3 || !std::isfinite(row[0] + row[1] + row[2])) {
      throw Error(Status::kBadArgument, place + in_quotes(line) +
                                            " must be a bin's lower edge, upper edge and photons, "
                                            "with decimal points; start any other line with #");
    }
    if (spectrum.edges.empty()) spectrum.edges.push_back(row[0]);
    if (!(row[0] >= 0 && row[1] > spectrum.edges.back()) ||
        std::abs(row[0] - spectrum.edges.back()) > 1e-3 * (row[1] - row[0]))
      throw Error(Status::kBadArgument,
                  place + "the bins must rise, and each must start where the one before ends");
    spectrum.edges.push_back(row[1]);
    spectrum.photons.push_back(row[2]);
  });
  splitter.feed(bytes);
  splitter.feed({});
  if (spectrum.photons.empty()) throw Error(Status::kBadArgument, origin + " holds no bin");
  return spectrum;
}

}  // namespace beyondkerr
