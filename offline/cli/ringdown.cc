#include <iostream>
#include <numbers>

#include "offline/cli/hole.h"
#include "offline/input/units.h"
#include "offline/support/progress.h"

namespace beyondkerr {
namespace {

// It throws if the mode or the theory is at fault.
std::array<double, 2> range_of(const bk_tables* tables, const std::string& theories,
                               ModeLabel mode) {
  double lowest = 0;
  double highest = 0;
  with_sentence(bk_quasinormal_range, tables, theories.c_str(), mode.l, mode.m, mode.n, &lowest,
                &highest);
  return {lowest, highest};
}

}  // namespace

int run_ringdown(const HoleOptions& hole, const std::vector<std::string>& modes, bool is_continuous,
                 Format format) {
  const TablesHandle tables = open_tables(hole);
  const std::vector<double> zetas = zetas_of(tables.get(), hole);
  static_cast<void>(table_set(hole).select(hole.theories, zetas));  // for its errors
  const std::vector<double> spins =
      hole.spins.empty() ? std::vector{single_spin(hole)} : numbers_in(hole.spins, "--spin");
  const std::optional<double> suns = solar_masses(hole);
  const double mass = geometric_mass(hole);
  check_parameters({}, mass);

  std::vector<std::string> columns = {"l",         "m",        "n",         "spin",
                                      "kerr_re",   "kerr_im",  "shift1_re", "shift1_im",
                                      "shift2_re", "shift2_im"};
  if (suns)
    columns.insert(columns.end(), {"kerr_hz", "kerr_damping_s", "mode1_hz", "mode1_damping_s",
                                   "mode2_hz", "mode2_damping_s"});
  std::vector<std::vector<double>> rows;
  const int options =
      (hole.resummed ? BK_MODES_RESUMMED : 0) + (is_continuous ? BK_MODES_CONTINUOUS : 0);
  Progress progress("modes", modes.size() * spins.size());
  for (const std::string& text : modes) {
    const auto [l, m, n] = mode_in(text);
    const auto [lowest, highest] = range_of(tables.get(), hole.theories, {l, m, n});
    const std::string range = "mode " + to_text(ModeLabel{l, m, n}) + ", tabulated for " +
                              to_text(lowest) + " <= a <= " + to_text(highest) + ", at spin ";
    for (const double spin : spins) {
      std::array<double, 6> omega{};
      const double one = 1;
      const int status = bk_quasinormal_samples(tables.get(), hole.theories.c_str(), zetas.size(),
                                                l, m, n, options, 1, zetas.data(), &one, &spin,
                                                omega.data(), &omega[2], nullptr, nullptr);
      if (status == BK_ERROR_SPIN && lowest <= spin && spin <= highest) {
        throw Error(Status::kSpinOutOfRange,
                    range + to_text(spin) +
                        ": with this coupling, the Kerr background of a resummed shift spins "
                        "faster than the tables reach");
      }
      if (status != BK_OK) require_ok(status, range + to_text(spin));
      progress.advance();
      std::vector<double>& row = rows.emplace_back(std::vector{1.0 * l, 1.0 * m, 1.0 * n, spin});
      for (const double part : omega) row.push_back(part / mass);
      for (int k = 0; suns && k < 6; k += 2) {
        const double seconds = *suns * kSunSeconds;
        row.push_back((omega[0] + (k > 0 ? omega[k] : 0)) / (2 * std::numbers::pi * seconds));
        row.push_back(-seconds / (omega[1] + (k > 0 ? omega[k + 1] : 0)));
      }
    }
  }
  Report report(std::cout, format, columns);
  for (const std::vector<double>& row : rows) report.add_numbers(row);
  report.finish();
  return 0;
}

}  // namespace beyondkerr
