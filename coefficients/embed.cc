// Writes the C++ source that builds tables into the library: embed OUTPUT.cc TABLE.json...
// The tables pass through the library's own reader, so built-in and loaded ones are identical.
#include <fstream>
#include <iostream>
#include <vector>

#include "lib/tables/packed_numbers.h"
#include "lib/tables/table_reader.h"
#include "lib/tables/text_file.h"

namespace {

using beyondkerr::Table;

// A string literal. Compilers read megabytes of these far faster than lists of numbers.
void write_bytes(std::ostream& out, std::string_view bytes) {
  std::string text = "\"";
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const auto byte = static_cast<unsigned char>(bytes[i]);
    if (byte >= ':' && byte <= '~' && byte != '\\' && byte != '?') {
      text += bytes[i];
    } else {
      text += '\\';
      if (byte >= 64) text += static_cast<char>('0' + byte / 64);
      if (byte >= 8) text += static_cast<char>('0' + byte / 8 % 8);
      text += static_cast<char>('0' + byte % 8);
    }
    if (i % 1024 == 1023) text += "\"\n\"";
  }
  out << text << '"';
}

void write_numbers(std::ostream& out, const std::string& field, beyondkerr::Coefficients numbers) {
  out << "{\nalignas(double) static const char bytes[] =\n";
  write_bytes(out, {reinterpret_cast<const char*>(numbers.data()), numbers.size_bytes()});
  out << ";\nconst auto* first = reinterpret_cast<const double*>(bytes);\n"
      << "table." << field << " = {first, first + " << numbers.size() << "};\n}\n";
}

void write_arrays(std::ostream& out, const std::string& field,
                  std::span<const beyondkerr::Coefficients> arrays) {
  for (std::size_t i = 0; i < arrays.size(); ++i)
    write_numbers(out, field + '[' + std::to_string(i) + ']', arrays[i]);
}

void write_table(std::ostream& out, const beyondkerr::ModeTable& table) {
  out << "{\nModeTable& table = files.modes.emplace_back();\ntable.origin = \"(built in)\";\n"
      << "table.sector = \"" << table.sector << "\";\n";
  write_arrays(out, "arrays", table.arrays);
  out << "table.index();\n}\n";
}

void write_table(std::ostream& out, const beyondkerr::FluxTable& table) {
  out << "{\nFluxTable& table = files.fluxes.emplace_back();\ntable.origin = \"(built in)\";\n"
      << std::hexfloat << "table.max_eccentricity = " << table.max_eccentricity << ";\n"
      << "table.unit = " << table.unit << ";\n";
  write_arrays(out, "arrays", table.arrays);
  out << "}\n";
}

void write_table(std::ostream& out, const beyondkerr::PowerTable& table) {
  out << "{\nPowerTable& table = files.powers.emplace_back();\ntable.origin = \"(built in)\";\n"
      << "table.sector = \"" << table.sector << "\";\n"
      << std::hexfloat << "table.max_spin = " << table.max_spin << ";\n";
  write_arrays(out, "arrays", table.arrays);
  out << "}\n";
}

void write_text(std::ostream& out, const std::string& field, const std::string& value) {
  out << "table." << field << " = ";
  write_bytes(out, value);
  out << ";\n";
}

void write_table(std::ostream& out, const beyondkerr::FamilyTable& table) {
  out << "{\nFamilyTable& table = files.families.emplace_back();\ntable.origin = \"(built in)\";\n";
  write_text(out, "name", table.name);
  write_text(out, "function", table.function);
  write_text(out, "potential", table.potential);
  write_text(out, "citation", table.citation);
  write_text(out, "first_order", table.first_order);
  out << std::hexfloat << "table.max_spin = " << table.max_spin << ";\n"
      << "table.accuracy = " << table.accuracy << ";\n"
      << "table.kerr_from = " << table.kerr_from << ";\n"
      << "table.kerr_to = " << table.kerr_to << ";\n";
  write_numbers(out, "arrays[kTiles]", table.arrays[beyondkerr::kTiles]);
  write_numbers(out, "arrays[kReach]", table.arrays[beyondkerr::kReach]);
  std::string packed;
  for (const double term : table.arrays[beyondkerr::kTileTerms]) {
    if (term != std::round(term)) throw std::runtime_error("a tile's terms must be whole numbers");
    beyondkerr::pack_number(std::llround(term), packed);
  }
  out << "table.packed_terms = {";
  write_bytes(out, packed);
  out << ", " << std::to_string(packed.size()) << "};\n";
  out << "}\n";
}

void write_metric(std::ostream& out, const Table& table) {
  out << "table.origin = \"(built in)\";\n";
  write_text(out, "sector", table.sector);
  write_text(out, "lagrangian", table.lagrangian);
  write_text(out, "coupling", table.coupling);
  write_text(out, "citation", table.citation);
  for (const auto& [name, members] : table.sums) write_text(out, "sums[\"" + name + "\"]", members);
  out << std::hexfloat << "table.parity = Parity{" << static_cast<int>(table.parity) << "};\n"
      << "table.scalar_field = " << table.scalar_field << ";\n"
      << "table.max_spin = " << table.max_spin << ";\n"
      << "table.log_delta_min = " << table.log_delta_min << ";\n"
      << "table.unit = " << table.unit << ";\n"
      << "table.accuracy = " << table.accuracy << ";\n"
      << "table.rounding = " << table.rounding << ";\n"
      << "table.spin_terms = " << table.spin_terms << ";\n"
      << "table.extents = {{";
  for (const auto& [h, scalar] : table.extents) {
    out << "{{{" << h.rows << ',' << h.columns << "},{" << scalar.rows << ',' << scalar.columns
        << "}}},";
  }
  out << "}};\n";
  write_arrays(out, "functions", table.functions);
  write_numbers(out, "multipoles", table.multipoles);
  write_numbers(out, "deformations", table.deformations);
  write_numbers(out, "scalar_moment", table.scalar_moment);
  write_arrays(out, "row_starts", table.row_starts);
}

void write_table(std::ostream& out, const Table& table) {
  out << "{\nTable& table = files.metrics.emplace_back();\n";
  write_metric(out, table);
  out << "}\n";
}

void write_table(std::ostream& out, const beyondkerr::MassTable& table) {
  out << "{\nMassTable& table = files.masses.emplace_back();\n";
  write_metric(out, table);
  write_text(out, "also_in", table.also_in);
  out << "table.least_mass = " << table.least_mass << ";\n"
      << "table.most_mass = " << table.most_mass << ";\n";
  write_arrays(out, "arrays", table.arrays);
  out << "}\n";
}

void write_source(std::ostream& out, const std::vector<std::string>& paths) {
  beyondkerr::TableFiles files;
  for (const std::string& path : paths) files.parse(beyondkerr::read_file(path), path);
  out << "// Generated from the JSON tables of coefficients/ by coefficients/embed.cc.\n"
         "#include \"lib/tables/table_set.h\"\n"
      << "static_assert(__BYTE_ORDER__ == " << __BYTE_ORDER__ << ");\n"
      << "namespace beyondkerr {\nstatic TableSet make_tables() {\n"
         "TableFiles files;\n";
  for (const auto& table : files.metrics) write_table(out, table);
  for (const auto& table : files.modes) write_table(out, table);
  for (const auto& table : files.fluxes) write_table(out, table);
  for (const auto& table : files.powers) write_table(out, table);
  for (const auto& table : files.families) write_table(out, table);
  for (const auto& table : files.masses) write_table(out, table);
  out << "return TableSet(std::move(files));\n}\n"
         "// Never destroyed: a host's other threads may still be at work while it exits.\n"
         "const TableSet& builtin_tables() {\n"
         "static const TableSet* const tables = new TableSet(make_tables());\n"
         "return *tables;\n}\n}\n";
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc < 2) throw std::runtime_error("usage: embed OUTPUT.cc TABLE.json...");
    std::ofstream out(argv[1]);
    write_source(out, {argv + 2, argv + argc});
    if (!out.flush()) throw std::runtime_error("cannot write the output");
  } catch (const std::exception& error) {
    std::cerr << "embed: " << error.what() << '\n';
    return 1;
  }
}
