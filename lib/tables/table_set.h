#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lib/error.h"
#include "lib/tables/table_reader.h"

namespace beyondkerr {

// One sector of a black hole, and how strongly it is coupled.
struct Coupling {
  const Table* table;
  double zeta;
};

// What a name in a list of theories stands for: a sector, or a named sum of sectors. A family has
// no sectors.
struct TheoryInfo {
  std::string name, sectors, lagrangian, coupling, citation;
  double max_spin;
  double accuracy;

  // The n of zeta = (length / M)^n, read from the "M^n" in `coupling`. Throws if there is none.
  [[nodiscard]] int length_power() const;
};

class TableSet {
 public:
  // Throws if two tables define the same name differently.
  explicit TableSet(TableFiles files);

  // One JSON file, or every one in a folder and in its folders for the other kinds of table.
  static TableSet load(const std::string& path);

  [[nodiscard]] const std::vector<Table>& tables() const { return tables_; }
  [[nodiscard]] const std::vector<TheoryInfo>& theories() const { return theories_; }

  [[nodiscard]] const std::vector<ModeTable>& mode_tables() const { return mode_tables_; }

  // Null if there is none.
  [[nodiscard]] const std::shared_ptr<const FluxTable>& flux_table() const { return flux_table_; }

  [[nodiscard]] const std::vector<PowerTable>& power_tables() const { return power_tables_; }
  [[nodiscard]] const std::shared_ptr<const PowerTable>& kerr_power() const { return kerr_power_; }

  [[nodiscard]] const auto& families() const { return families_; }

  // As bk_tables_with_scalar_mass.
  [[nodiscard]] TableSet with_scalar_mass(double mass) const;
  [[nodiscard]] double scalar_mass() const { return scalar_mass_; }
  [[nodiscard]] const auto& mass_tables() const { return mass_tables_; }

  // The family that a list names, or null if it names none. Throws unless it stands alone, with one
  // zeta.
  [[nodiscard]] std::shared_ptr<const FamilyTable> select_family(
      std::string_view names, std::span<const double> zetas) const;

  // A mode of a sector, or of "kerr". Null if these tables lack it.
  [[nodiscard]] const ModeFit* find_mode(std::string_view sector, ModeLabel label) const;

  // A theory or a family. Throws if there is none of that name.
  [[nodiscard]] const TheoryInfo& theory(const std::string& name) const;

  // The sectors of a list such as "sgb,cubic_even", given one zeta for each name but "kerr".
  [[nodiscard]] std::vector<Coupling> select(std::string_view names,
                                             std::span<const double> zetas) const;

  // Null if there is none.
  [[nodiscard]] const Table* find(std::string_view sector) const;

 private:
  void list_theories();
  void check_has_mass(const Table& table) const;
  void attach(const PowerTable& power);
  void add_family(FamilyTable family);
  void add_sum(const std::string& name, const std::string& members);

  std::vector<Table> tables_;
  std::vector<ModeTable> mode_tables_;
  std::shared_ptr<const FluxTable> flux_table_;
  std::vector<PowerTable> power_tables_;
  std::shared_ptr<const PowerTable> kerr_power_;
  std::vector<TheoryInfo> theories_, family_infos_;
  std::vector<std::shared_ptr<const FamilyTable>> families_;
  std::vector<std::shared_ptr<const MassTable>> mass_tables_;
  double scalar_mass_ = 0;
  std::vector<Table> displaced_;  // the massless tables of the sectors that now have a mass
};

// Why a family cannot do what expands in zeta.
Error not_for_family(const std::string& name);

// Throws unless the mass is zero. `what` is known only for a scalar without one.
void require_massless(double scalar_mass, std::string_view what);

// The tables of coefficients/, compiled into the library.
const TableSet& builtin_tables();

}  // namespace beyondkerr
