// Any bytes as a list of theories: an Error, or each sector at most once.
#include <cstdint>
#include <cstdlib>

#include "lib/error.h"
#include "lib/tables/table_set.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace beyondkerr;
  static const TableSet kTables = [] {
    TableFiles files;
    std::vector<Table>& tables = files.metrics;
    tables.resize(2);
    tables[0].sector = "sgb";
    tables[1].sector = "dcs";
    tables[0].sums["axidilaton"] = "dcs,sgb";
    return TableSet(std::move(files));
  }();
  const std::string names(data, data + size);
  for (std::size_t count = 0; count <= 3; ++count) {
    try {
      if (kTables.select(names, std::vector(count, 1.0)).size() > 2) std::abort();
    } catch (const Error&) {
      continue;
    }
  }
  return 0;
}
