#include <cmath>
#include <functional>
#include <iostream>
#include <numbers>

#include "lib/tables/names.h"
#include "offline/cli/physical_units.h"
#include "offline/support/progress.h"

namespace beyondkerr {
namespace {

// What to print for each spin.
struct View {
  std::vector<std::string> columns;
  std::function<std::vector<Row>(const bk_spacetime*)> rows;
};

std::vector<std::string> all_names() {
  std::vector<std::string> names;
  while (const char* name = bk_observable_name(names.size())) names.emplace_back(name);
  return names;
}

// A scalar that is not real shows as NaN, and does not hide the other observables.
Row observable(const bk_spacetime* s, const std::string& name, bool is_exact) {
  double value = 0;
  double shift = 0;
  const int status = is_exact ? bk_exact_observable(s, name.c_str(), &value)
                              : bk_observable(s, name.c_str(), &value, &shift);
  if (status == BK_ERROR_NAME) {
    throw Error(Status::kUnknownName, "unknown observable " + in_quotes(name) + "; there are " +
                                          listed(all_names()) + "; and entropy, with --exact");
  }
  if (status != BK_ERROR_NO_REAL_SCALAR) require_ok(status, name);
  return is_exact ? Row{value} : Row{value, shift};
}

// One row for each name; in a sweep, one row for each spin.
View named_view(std::vector<std::string> names, bool sweep, bool is_exact) {
  if (names.empty()) names = all_names();
  for (std::string& name : names) name = normalised_name(name);
  View view = {{"name", "kerr", "shift"}, {}};
  if (is_exact) view.columns = {"name", "value"};
  if (sweep) {
    const std::vector<std::string> parts = std::exchange(view.columns, {});
    for (const std::string& name : names) {
      for (std::size_t k = 1; k < parts.size(); ++k) view.columns.push_back(name + '_' + parts[k]);
    }
  }
  view.rows = [=](const bk_spacetime* s) {
    std::vector<Row> rows(sweep ? 1 : 0);
    for (const std::string& name : names) {
      if (!sweep) rows.push_back({name});
      for (const Report::Cell& cell : observable(s, name, is_exact)) rows.back().push_back(cell);
    }
    return rows;
  };
  return view;
}

// One row for each input.
template <class Input, class MakeRow>
View view_of(std::vector<std::string> columns, const std::vector<Input>& inputs, MakeRow make_row) {
  return {std::move(columns), [=](const bk_spacetime* s) {
            std::vector<Row> rows;
            rows.reserve(inputs.size());
            for (const Input& input : inputs) rows.push_back(make_row(s, input));
            return rows;
          }};
}

std::vector<double> angles(int steps, double last) {
  std::vector<double> result(steps + 1);
  for (int i = 0; i <= steps; ++i) result[i] = last * i / steps;
  return result;
}

Row ergosurface_row(const bk_spacetime* s, double theta) {
  double kerr = 0;
  double shift = 0;
  require_ok(bk_ergosurface(s, 1, &theta, &kerr, &shift), "--ergosurface");
  return {theta, kerr, shift};
}

Row shadow_row(const bk_spacetime* s, double inclination, double angle) {
  double kerr = 0;
  double shift = 0;
  require_ok(bk_shadow(s, inclination, 1, &angle, &kerr, &shift),
             "--shadow " + to_text(inclination));
  return {angle, kerr, shift, (kerr + shift) * std::cos(angle), (kerr + shift) * std::sin(angle)};
}

Row epicyclic_row(const bk_spacetime* s, double omega) {
  std::array<double, 2> kerr{};
  std::array<double, 2> shift{};
  require_ok(bk_epicyclic_frequencies(s, 1, &omega, kerr.data(), shift.data()),
             "--epicyclic " + to_text(omega));
  return {omega, kerr[0], shift[0], kerr[1], shift[1]};
}

// Its frequencies; or, given the small body's charge, the shifts of its rates.
Row orbit_row(const bk_spacetime* s, const std::string& text, std::optional<double> charge) {
  const std::string option = charge ? "--inspiral" : "--orbit";
  const auto [p, e, x] = orbit_in(text, option);
  std::string what = option + ' ' + in_quotes(text);
  double separatrix = 0;
  if (bk_separatrix(s, 1, &e, &x, &separatrix) == BK_OK)
    what += " (the separatrix is at p = " + to_text(separatrix) + ')';
  Row row = {p, e, x, separatrix};
  std::array<double, 3> kerr{};
  std::array<double, 3> shift{};
  if (charge) {
    const int status = bk_inspiral_rates(s, *charge, 1, &p, &e, &x, shift.data());
    if (status == BK_ERROR_POINT && p > separatrix && separatrix > 0 && p < 1e30)
      throw Error(Status::kBadPoint, what + ": e is past the table of scalar radiation");
    require_ok(status, what);
    row.insert(row.end(), shift.begin(), shift.end());
    return row;
  }
  require_ok(bk_orbit_frequencies(s, 1, &p, &e, &x, kerr.data(), shift.data()), what);
  for (int i = 0; i < 3; ++i) row.insert(row.end(), {kerr[i], shift[i]});
  return row;
}

Row circular_row(const bk_spacetime* s, double omega, double charge) {
  std::array<double, 3> kerr{};
  std::array<double, 3> shift{};
  require_ok(bk_circular_inspiral(s, charge, 1, &omega, kerr.data(), shift.data()),
             "--circular " + to_text(omega));
  return {omega, kerr[0], shift[0], kerr[1], shift[1], kerr[2], shift[2]};
}

Row dephasing_row(const bk_spacetime* s, const std::string& text,
                  const ObservablesOptions& options) {
  const std::vector<double> omegas = numbers_in(text, "--dephasing");
  if (omegas.size() != 2 || !(omegas[0] * omegas[1] > 0))
    throw Error(Status::kBadArgument,
                "--dephasing " + in_quotes(text) + " must be two frequencies of one sign");
  std::array<double, 2> kerr{};
  std::array<double, 2> shift{};
  require_ok(bk_circular_dephasing(s, options.secondary_charge, 1, &omegas[0], &omegas[1],
                                   kerr.data(), shift.data()),
             "--dephasing " + in_quotes(text));
  const double ratio = options.mass_ratio.value_or(1);
  return {omegas[0],        omegas[1],       kerr[0] / ratio,
          shift[0] / ratio, kerr[1] / ratio, shift[1] / ratio};
}

Row multipole_row(const bk_spacetime* s, int l) {
  std::array<double, 2> kerr{};
  std::array<double, 2> shift{};
  require_ok(bk_multipole(s, l, kerr.data(), shift.data()), "--multipoles");
  return {1.0 * l, kerr[0], shift[0], kerr[1], shift[1]};
}

View chosen_view(const ObservablesOptions& options, bool sweep) {
  if (options.ergosurface) {
    return view_of({"theta", "kerr", "shift"}, angles(options.samples, std::numbers::pi),
                   ergosurface_row);
  }
  if (options.multipoles) {
    return view_of({"l", "mass_kerr", "mass_shift", "current_kerr", "current_shift"},
                   std::vector{0, 1, 2, 3, 4}, multipole_row);
  }
  if (!options.circular_omegas.empty()) {
    return view_of({"omega", "energy_kerr", "energy_shift", "power_kerr", "power_shift",
                    "chirp_kerr", "chirp_shift"},
                   numbers_in(options.circular_omegas, "--circular"),
                   [&](const bk_spacetime* s, double omega) {
                     return circular_row(s, omega, options.secondary_charge);
                   });
  }
  if (!options.dephasings.empty()) {
    return view_of(
        {"first_omega", "last_omega", "time_kerr", "time_shift", "phase_kerr", "phase_shift"},
        options.dephasings, [&](const bk_spacetime* s, const std::string& text) {
          return dephasing_row(s, text, options);
        });
  }
  if (!options.inspirals.empty()) {
    return view_of({"p", "e", "x", "separatrix", "p_rate_shift", "e_rate_shift", "x_rate_shift"},
                   options.inspirals, [&](const bk_spacetime* s, const std::string& text) {
                     return orbit_row(s, text, options.secondary_charge);
                   });
  }
  if (!options.shadow_inclination.empty()) {
    const double inclination = angle_in(options.shadow_inclination, "--shadow", std::numbers::pi);
    return view_of(
        {"angle", "kerr", "shift", "alpha", "beta"}, angles(options.samples, 2 * std::numbers::pi),
        [=](const bk_spacetime* s, double angle) { return shadow_row(s, inclination, angle); });
  }
  if (!options.epicyclic_omegas.empty()) {
    return view_of({"omega", "radial_kerr", "radial_shift", "vertical_kerr", "vertical_shift"},
                   numbers_in(options.epicyclic_omegas, "--epicyclic"), epicyclic_row);
  }
  if (!options.orbits.empty()) {
    return view_of({"p", "e", "x", "separatrix", "omega_r_kerr", "omega_r_shift",
                    "omega_theta_kerr", "omega_theta_shift", "omega_phi_kerr", "omega_phi_shift"},
                   options.orbits, [](const bk_spacetime* s, const std::string& text) {
                     return orbit_row(s, text, {});
                   });
  }
  return named_view(options.names, sweep, options.is_exact);
}

}  // namespace

int run_observables(const HoleOptions& hole, const ObservablesOptions& options, Format format) {
  if (options.list) {
    for (const std::string& name : all_names()) std::cout << name << '\n';
    return 0;
  }
  std::vector<double> spins = numbers_in(hole.spins, "--spin");
  const bool sweep = spins.size() > 1;
  if (!sweep) spins = {single_spin(hole)};
  View view = chosen_view(options, sweep);
  if (options.is_exact && !view.columns.back().ends_with("value"))
    throw Error(
        Status::kBadArgument,
        "--exact is for the named observables; for a family, the others are exact without it");
  if (sweep) view.columns.insert(view.columns.begin(), "spin");

  // Observables do not depend on the form, except for the ergosurface's radius. So a spin whose
  // uniform form has no background still has them.
  const TablesHandle tables = open_tables(hole);
  double highest = 1;
  for (const std::string& name :
       hole.theories.empty() ? std::vector<std::string>() : split_theory_names(hole.theories)) {
    double max_spin = 1;
    if (bk_theory_range(tables.get(), name.c_str(), &max_spin, nullptr) == BK_OK)
      highest = std::min(highest, max_spin);
  }
  const auto open = [&](double spin) {
    try {
      return open_spacetime(tables.get(), hole, spin);
    } catch (const Error& error) {
      if (error.status() == Status::kNoHole || options.is_exact || options.ergosurface ||
          hole.resummed || hole.form == Form::kPublished || !(std::abs(spin) <= highest))
        throw;
      HoleOptions published = hole;
      published.form = Form::kPublished;
      return open_spacetime(tables.get(), published, spin);
    }
  };
  const std::optional<PhysicalUnits> units = units_for(hole, options);
  std::vector<Row> rows;
  Progress progress("spins", spins.size());
  for (const double spin : spins) {
    progress.advance();
    for (const Row& cells : view.rows(open(spin).get())) {
      Row& row = rows.emplace_back(sweep ? 1 : 0, spin);
      for (const Report::Cell& cell : cells) row.push_back(cell);
    }
  }
  if (units) units->extend(view.columns, rows);
  Report report(std::cout, format, view.columns);
  for (const Row& row : rows) report.add(row);
  report.finish();
  return 0;
}

}  // namespace beyondkerr
