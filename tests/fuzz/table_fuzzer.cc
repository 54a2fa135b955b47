// Any bytes as a table: an Error, or a black hole with finite corrections.
#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "lib/holes/black_hole.h"
#include "lib/tables/table_reader.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace beyondkerr;
  try {
    // Without the checksum, which would stop nearly every mutation at the door.
    TableFiles files;
    files.parse({data, data + size}, "fuzz", ChecksumPolicy::kIgnore);
    const std::vector<FamilyTable> families = files.families;
    const TableSet tables(std::move(files));
    for (const FamilyTable& family : families) {
      const Coefficients bounds = family.tiles()[0].lists[Tile::kBounds];
      make_black_hole(tables, family.name, std::array{bounds[3]}, {1, bounds[0]}, Form::kUniform);
    }
    if (tables.tables().empty()) return 0;
    const Table& table = tables.tables()[0];
    const BlackHole spacetime =
        make_black_hole(tables, table.sector, std::array{1e-3}, {1, table.max_spin},
                        size % 2 == 0 ? Form::kPublished : Form::kUniform);
    const double r = 3 * spacetime.geometry().mass;
    const double chi = 0.5;
    std::array<double, 4> h{};
    double phi = 0;
    spacetime.kernels().deformation(spacetime.geometry(), 1, &r, &chi, {h.data()});
    spacetime.scalar(table.scalar_field == 1 ? 1 : 0, 1, &r, &chi, {&phi});
    if (!std::isfinite(h[0] + h[1] + h[2] + h[3] + phi)) std::abort();
  } catch (const Error&) {
    return 0;
  }
  return 0;
}
