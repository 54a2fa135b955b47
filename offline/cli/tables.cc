// info, export and checksum.
#include <iostream>

#include "lib/tables/table_reader.h"
#include "lib/tables/text_file.h"
#include "offline/cli/hole.h"
#include "offline/support/atomic_file.h"
#include "offline/support/json_layout.h"

namespace beyondkerr {

int run_info(const HoleOptions& hole, bool has_families, Format format) {
  const TablesHandle tables = open_tables(hole);
  if (!hole.theories.empty() || !hole.spins.empty()) {
    const SpacetimeHandle spacetime = open_spacetime(tables.get(), hole, single_spin(hole));
    Report report(std::cout, format, {"property", "value"});
    for (std::size_t i = 0; const char* name = bk_property_name(i); ++i) {
      double value = 0;
      bk_property(spacetime.get(), name, &value);
      report.add({name, value});
    }
    const std::vector<double> zetas = zetas_of(tables.get(), hole);
    for (std::size_t i = 0; i < zetas.size() && !hole.lengths.empty(); ++i) {
      report.add({zetas.size() == 1 ? "zeta" : "zeta_" + std::to_string(i + 1), zetas[i]});
    }
    if (std::array<double, 2> range{};
        bk_coupling_range(tables.get(), hole.theories.c_str(), single_spin(hole), &range[0],
                          &range[1], nullptr, 0) == BK_OK) {
      report.add({"least_zeta", range[0]});
      report.add({"most_zeta", range[1]});
    }
    report.add({"instruction_set", bk_instruction_set(spacetime.get())});
    report.finish();
    return 0;
  }
  Report report(std::cout, format,
                {"theory", "max_spin", "accuracy", "zeta", "lagrangian", "citation"});
  std::vector<const char*> names;
  const auto add = [&](auto name_at) {
    for (std::size_t i = 0; const char* name = name_at(tables.get(), i); ++i) names.push_back(name);
  };
  // Released scripts loop over the first-order theories of CSV and JSON.
  if (!has_families) add(bk_theory_name);
  if (has_families || format == Format::kTable) add(bk_family_name);
  for (const char* name : names) {
    double max_spin = 0;
    double accuracy = 0;
    bk_theory_range(tables.get(), name, &max_spin, &accuracy);
    const auto text = [&](const char* key) { return bk_theory_text(tables.get(), name, key); };
    report.add({name, max_spin, accuracy, text("coupling"), text("lagrangian"), text("citation")});
  }
  report.finish();
  return 0;
}

int run_export(const HoleOptions& hole, double tolerance, Language language,
               const std::string& context, const std::string& out) {
  const double spin = single_spin(hole);
  const TablesHandle handle = open_tables(hole);
  open_spacetime(handle.get(), hole, spin);  // for its errors and warnings
  const TableSet tables = table_set(hole);
  const std::string text =
      closed_form(tables.select(hole.theories, zetas_of(handle.get(), hole)),
                  {geometric_mass(hole), spin}, hole.form, tolerance, language, context);
  if (out.empty())
    std::cout << text;
  else
    write_atomically(out, text);
  return 0;
}

int run_checksum(const std::vector<std::string>& paths, bool write) {
  for (const std::string& path : paths) {
    const std::string text = to_utf8(read_file(path));
    TableFiles files;
    const std::string checksum =
        files.parse(text, path, write ? ChecksumPolicy::kIgnore : ChecksumPolicy::kRequire);
    std::map<std::string, std::string> checksums = {{"checksum", checksum}};
    for (const Table& table : files.metrics) {
      if (!table.multipoles.empty()) checksums["multipole_checksum"] = table.multipole_checksum();
    }
    if (write) write_atomically(path, with_checksums(text, checksums));
    std::cout << checksum << "  " << path << '\n';
  }
  return 0;
}

}  // namespace beyondkerr
