#include "offline/power/power_fit.h"

#include "lib/math/polynomials.h"
#include "lib/tables/table_reader.h"
#include "offline/numerics/matrix.h"
#include "offline/support/json_layout.h"

namespace beyondkerr::power {
namespace {

// The Chebyshev series through each column of values.
Matrix<double> series_through(const std::vector<double>& places, const Matrix<double>& values) {
  Matrix<double> basis(places.size(), places.size());
  for (int i = 0; i < basis.cols(); ++i) fill_chebyshev(places[i], {&basis(0, i), places.size()});
  const Matrix<double> first = least_squares(basis, values);
  return first + least_squares(basis, values - product(Matrix<double>(basis.transpose()), first));
}

// (delta F / (v^4 F) - its leading term) / v, continued to v = 0 by Lagrange's formula.
std::optional<double> heating_of(const SectorSamples& samples) {
  if (samples.leading.dipolar != 0) return std::nullopt;
  double sum = 0;
  for (const auto& [v, kerr, shift] :
       std::span(samples.orbits).first(PowerRow::kSlowSpeeds.size())) {
    double term = (shift / kerr / std::pow(v, 4) - samples.leading.quadrupolar) / v;
    for (const double other : PowerRow::kSlowSpeeds) term *= other == v ? 1 : other / (other - v);
    sum += term;
  }
  return sum;
}

class PowerFit {
 public:
  PowerFit(const std::string& sector, const PowerPlan& plan, const std::vector<PowerRow>& rows,
           const std::vector<RowSamples>& samples)
      : is_kerr_(sector == "kerr"), max_spin_(plan.max_spin) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (rows[i].is_kerr == is_kerr_)
        (rows[i].is_check ? checks_ : fitted_).push_back({rows[i].spin, &samples[i].at(sector)});
    }
  }

  // The term is odd in the spin.
  [[nodiscard]] Json heating_terms() const {
    if (!heating_of(*fitted_[0].samples)) return {};
    Matrix<double> values(fitted_.size(), 1);
    for (int i = 0; i < values.rows(); ++i) values(i, 0) = heating_of(*fitted_[i].samples).value();
    Json terms = in_spin(values);
    for (std::size_t k = 0; k < terms[0].size(); k += 2) terms[0][k] = 0;
    return terms;
  }

  [[nodiscard]] Json terms(PowerArray array, const Json& heating = {}) const {
    const std::size_t skipped = is_kerr_ ? 0 : PowerRow::kSlowSpeeds.size();
    Matrix<double> by_spin(fitted_.size(), fitted_[0].samples->orbits.size() - skipped);
    for (int i = 0; i < by_spin.rows(); ++i) {
      const auto [spin, samples] = fitted_[i];
      std::optional<double> eta;
      if (!heating.is_null())
        eta = chebyshev_sum(heating[0].get<std::vector<double>>(), spin_variable(spin, max_spin_));
      std::vector<double> places;
      Matrix<double> values(by_spin.cols(), 1);
      for (const auto& orbit : std::span(samples->orbits).subspan(skipped)) {
        const auto [value, form] = in_form(array, orbit, samples->leading, eta);
        values(std::ssize(places), 0) = (value - form.known) / form.weight;
        places.push_back(OrbitVariable(spin).at(orbit[0]));
      }
      by_spin.row(i) = series_through(places, values).transpose();
    }
    return in_spin(by_spin);
  }

  // The largest error at the check orbits up to a spin, as the library reads the table.
  [[nodiscard]] double error(const PowerTable& table, PowerArray array,
                             double highest_spin = 1) const {
    double worst = 0;
    const auto add = [&](double x) {
      worst = std::isnan(x) ? 1e300 : std::max(worst, std::abs(x));
    };
    for (const auto& [spin, samples] : checks_) {
      if (std::abs(spin) > highest_spin) continue;
      if (array == kHeating) {
        add(heating(table, spin).value() - heating_of(*samples).value());
        continue;
      }
      for (const auto& orbit : samples->orbits) {
        const auto [value, form] = in_form(array, orbit, samples->leading, heating(table, spin));
        const double found =
            PowerSeries(table, array, spin).in(form, OrbitVariable(spin).at(orbit[0]));
        add((found - value) / std::max(std::abs(value), is_kerr_ ? 0 : std::pow(orbit[0], 4)));
      }
    }
    return worst;
  }

  [[nodiscard]] std::size_t orbits(bool checked) const {
    std::size_t count = 0;
    for (const Row& row : checked ? checks_ : fitted_) count += row.samples->orbits.size();
    return count;
  }

 private:
  struct Row {
    double spin;
    const SectorSamples* samples;
  };

  static std::pair<double, PowerForm> in_form(PowerArray array, const std::array<double, 3>& orbit,
                                              const LeadingShift& leading,
                                              std::optional<double> eta) {
    const auto [v, kerr, other] = orbit;
    if (array == kKerrPower) return {kerr, kerr_form(v)};
    if (array == kChargePower) return {other, charge_form(v)};
    return {other / kerr, shift_form(v, leading, eta)};
  }

  // A list over the degree in the spin for each column, rounded far below any table's error.
  [[nodiscard]] Json in_spin(const Matrix<double>& values) const {
    std::vector<double> places;
    places.reserve(fitted_.size());
    for (const Row& row : fitted_) places.push_back(spin_variable(row.spin, max_spin_));
    const Matrix<double> series = series_through(places, values);
    Json lists;
    for (int j = 0; j < series.cols(); ++j) {
      std::vector<double> list(series.rows());
      for (int k = 0; k < series.rows(); ++k) list[k] = std::round(1e10 * series(k, j)) / 1e10;
      lists.push_back(list);
    }
    return lists;
  }

  bool is_kerr_;
  double max_spin_;
  std::vector<Row> fitted_, checks_;
};

}  // namespace

FittedPower fit_power_table(const std::string& sector, const PowerPlan& plan,
                            const std::vector<PowerRow>& rows,
                            const std::vector<RowSamples>& samples) {
  const PowerFit fit(sector, plan, rows, samples);
  Json document = {{"format", kPowerFormatName}, {"format_version", kPowerFormatVersion},
                   {"sector", sector},           {"checksum", ""},
                   {"accuracy", Json::object()}, {"max_spin", plan.max_spin}};
  const PowerArray main = sector == "kerr" ? kKerrPower : kPowerShift;
  const PowerArray second = sector == "kerr" ? kChargePower : kHeating;
  const Json terms = sector == "kerr" ? fit.terms(second) : fit.heating_terms();
  document[kPowerKeys[main]] = fit.terms(main, second == kHeating ? terms : Json());
  if (!terms.is_null()) document[kPowerKeys[second]] = terms;

  TableFiles files;
  document["checksum"] = files.parse(compact(document), "(just fitted)", ChecksumPolicy::kIgnore);
  const PowerTable& table = files.powers[0];
  const double error = fit.error(table, main);
  Json& accuracy = document["accuracy"];
  accuracy = {{"orbits_fitted", fit.orbits(false)},
              {"orbits_checked", fit.orbits(true)},
              {"error", two_digits(error)},
              {"error_to_spin_0.95", two_digits(fit.error(table, main, 0.95))}};
  if (table.has(second))
    accuracy[kPowerKeys[second] + std::string("_error")] = two_digits(fit.error(table, second));
  return {laid_out(document), error};
}

}  // namespace beyondkerr::power
