#include <iostream>
#include <numbers>

#include "offline/cli/hole.h"
#include "offline/input/fields.h"
#include "offline/input/units.h"

namespace beyondkerr {
namespace {

// In kilometres.
std::array<double, 2> masses_in(const std::string& text) {
  const std::vector<std::string> fields = split_fields(text, ',');
  std::array<double, 2> masses{};
  for (std::size_t i = 0; i < 2; ++i) {
    masses[i] = kSunKilometres *
                (fields.size() == 2 ? with_unit(fields[i], Dimension::kMass).value_or(0) : 0);
    if (!(masses[i] > 0 && std::isfinite(masses[i])))
      throw Error(Status::kBadArgument,
                  "--masses " + in_quotes(text) + " must be two masses, such as 14Msun,8Msun");
  }
  return masses;
}

// Each length to its power, in kilometres.
std::vector<double> couplings_of(const bk_tables* tables, const HoleOptions& hole,
                                 const BinaryOptions& options) {
  if (!options.lengths.empty()) return zetas_from_lengths(tables, hole, options.lengths, 1);
  std::vector<double> powers = numbers_in(options.signed_powers, "--signed-power");
  const std::vector<std::string> names = coupled_names(hole);
  if (powers.size() != names.size())
    throw Error(Status::kBadArgument, "each theory needs a --length or a --signed-power");
  for (std::size_t i = 0; i < names.size(); ++i)
    powers[i] *= zeta_from_length(tables, hole, names[i], 1, 1);
  return powers;
}

}  // namespace

int run_binary(const HoleOptions& hole, const BinaryOptions& options, Format format) {
  const TablesHandle tables = open_tables(hole);
  const std::vector<double> couplings = couplings_of(tables.get(), hole, options);
  const std::array<double, 2> masses = masses_in(options.masses);
  const std::vector<double> spins = numbers_in(options.spins, "--spins");
  if (spins.size() != 2)
    throw Error(Status::kBadArgument, "--spins must be two numbers, such as 0.9,-0.2");
  const int flags = options.second_is_star ? BK_BINARY_SECOND_IS_STAR : 0;
  std::array<double, 9> b{};
  require_ok((options.has_all_terms ? bk_binary_series : bk_binary_phase)(
                 tables.get(), hole.theories.c_str(), couplings.size(), flags, 1, couplings.data(),
                 masses.data(), spins.data(), b.data(), nullptr),
             options.has_all_terms ? "the binary" : "the binary's leading terms (see --terms)");
  if (!options.has_all_terms) b = {b[0], 0, 0, 0, 0, 0, b[1], b[2], 0};
  const double total = masses[0] + masses[1];
  const double eta = masses[0] * masses[1] / (total * total);

  if (options.frequencies.empty()) {
    std::vector<std::string> columns = {"b_-2", "b_4", "b_5", "ppe_beta_-7", "ppe_beta_-1"};
    std::vector<double> row = {b[0], b[6], b[7], b[0] * std::pow(eta, 0.4),
                               b[6] * std::pow(eta, -0.8)};
    if (options.has_all_terms) {
      columns = {"b_-2", "b_-1", "b_0", "b_1", "b_2", "b_3", "b_4", "b_5", "b_6"};
      row.assign(b.begin(), b.end());
    }
    for (const std::string& name : coupled_names(hole)) {
      double length = 0;
      double factor = 1;
      bk_binary_largest_length(tables.get(), name.c_str(), flags, 1, masses.data(), spins.data(),
                               &length);
      bk_length_factor(name.c_str(), hole.convention.c_str(), &factor, nullptr, 0);
      columns.push_back("largest_length_km_" + name);
      row.push_back(length / std::abs(factor));
    }
    Report report(std::cout, format, columns);
    report.add_numbers(row);
    report.finish();
    return 0;
  }
  const std::vector<double> frequencies = numbers_in(options.frequencies, "--frequency");
  if (!std::all_of(frequencies.begin(), frequencies.end(),
                   [](double f) { return f > 0 && std::isfinite(f); }))
    throw Error(Status::kBadArgument, "each --frequency must be positive");
  Report report(std::cout, format, {"frequency_hz", "v", "delta_psi"});
  for (const double f : frequencies) {
    const double v = std::cbrt(2 * std::numbers::pi * (1 + options.redshift) * total /
                               kLightKilometres * f / options.harmonic);
    double phase = 0;
    for (int k = 0; k < 9; ++k) phase += b[k] * (k == 7 ? std::log(v) : std::pow(v, k - 7)) / eta;
    report.add_numbers(std::array{f, v, 0.5 * options.harmonic * phase});
  }
  report.finish();
  return 0;
}

}  // namespace beyondkerr
