#include "offline/fluxes/flux_fit.h"

#include "lib/inspirals/rates.h"
#include "lib/inspirals/strong_field.h"
#include "lib/math/polynomials.h"
#include "lib/tables/table_reader.h"
#include "offline/numerics/matrix.h"
#include "offline/support/json_layout.h"
#include "offline/support/parallel.h"

namespace beyondkerr::fluxes {
namespace {

constexpr double kUnit = 1e-8;
constexpr double kOrbitsPerTerm = 3.3;

using Degrees = std::array<int, 4>;  // in the tilt, the gap, e and the spin

// The `count` lowest, by their sum in units of the piece's own degrees.
std::vector<Degrees> lowest_degrees(const SpinPiece& piece, std::size_t count) {
  constexpr int kMost = 40;
  std::vector<std::pair<double, Degrees>> all;
  for (int i = 0; i < kMost * kMost * kMost * kMost / 4; ++i) {
    const Degrees k = {i % kMost, i / kMost % kMost, i / (kMost * kMost) % (kMost / 2),
                       i / (kMost * kMost * kMost / 2)};
    double sum = 0;
    for (int v = 0; v < 4; ++v) sum += k[v] / piece.degrees[v];
    if (sum < kMost) all.emplace_back(sum, k);
  }
  std::sort(all.begin(), all.end());
  std::vector<Degrees> kept(count);
  for (std::size_t i = 0; i < count; ++i) kept[i] = all[i].second;
  std::sort(kept.begin(), kept.end());
  return kept;
}

struct Solved {
  explicit Solved(const FluxSample& sample)
      : label{sample.place[1], sample.place[2], sample.place[3]},
        averages(stable_orbit(sample.place[0], label)),
        rates{sample.sum.radial / (label[1] * label[1]), sample.sum.total, sample.sum.tilting} {}

  OrbitLabel label;
  OrbitAverages averages;
  ActionRates rates;
};

Json fit_piece(const SpinPiece& piece, std::vector<FluxSample> samples) {
  std::erase_if(samples, [&](const FluxSample& sample) {
    return sample.place[0] < piece.from || sample.place[0] > piece.to;
  });
  const auto count = static_cast<Eigen::Index>(samples.size());
  const std::vector<Degrees> degrees =
      lowest_degrees(piece, static_cast<std::size_t>(static_cast<double>(count) / kOrbitsPerTerm));
  Matrix<double> basis(degrees.size(), count);
  Matrix<double> values(count, kFluxFunctions);
  for (Eigen::Index i = 0; i < count; ++i) {
    const auto [a, p, e, x] = samples[i].place;
    const Solved solved(samples[i]);
    const double gap = p - solved.averages.orbit().rough_separatrix();
    const std::array t = {TiltVariable(a).of(x), GapVariable::of(gap),
                          Stretch{0, kMostEccentricity}.to_unit(e),
                          SpinVariable(piece.from, piece.to).of(a)};
    std::array<std::array<double, kMostFluxDegree>, 4> chebyshev{};
    for (int v = 0; v < 4; ++v) fill_chebyshev(t[v], chebyshev[v]);

    // Far away it is the small difference from the leading term that is fitted.
    const double weight = 1 / std::max(GapVariable::strength(gap), 0.02);
    for (Eigen::Index j = 0; j < basis.rows(); ++j) {
      basis(j, i) = weight * GapVariable::strength(gap);
      for (int v = 0; v < 4; ++v) basis(j, i) *= chebyshev[v][degrees[j][v]];
    }
    const auto functions = FluxScales(solved.averages).functions(solved.rates);
    for (int f = 0; f < kFluxFunctions; ++f) values(i, f) = weight * functions[f];
  }
  const Matrix<double> terms = least_squares(basis, values);
  Json series;
  for (Eigen::Index j = 0; j < terms.rows(); ++j) {
    for (int f = 0; f < kFluxFunctions; ++f)
      series[degrees[j][0]][degrees[j][1]][degrees[j][2]].push_back(
          std::lround(terms(j, f) / kUnit));
  }
  return series;
}

// The errors of dE/dt, dp/dt, de/dt and dx/dt, relative to the scales of docs/accuracy.md.
std::array<double, 4> errors_at(const FluxTable& table, const FluxSample& sample) {
  const Solved solved(sample);
  const auto [p, e, x] = solved.label;
  const RateShifts exact = rates_of_labels(solved.rates, solved.averages, solved.label);
  const RateShifts fitted = rates_of_labels(
      StrongField(table, sample.place[0]).rates(solved.averages), solved.averages, solved.label);
  const double pace = std::abs(exact[0]) / p;
  return {std::abs(fitted[4] / sample.sum.energy - 1), std::abs(fitted[0] / exact[0] - 1),
          std::abs(fitted[1] - exact[1]) / (std::abs(exact[1]) + e * pace),
          std::abs(fitted[2] - exact[2]) / ((1 - x) * (1 + x) * pace)};
}

}  // namespace

FittedFluxes fit_flux_table(const FluxPlan& plan, const std::vector<FluxSample>& samples,
                            const std::vector<FluxSample>& checks, int jobs) {
  const std::vector<SpinPiece> pieces = plan.pieces();
  std::vector<Json> series(pieces.size());
  run_in_parallel(pieces.size(), jobs, [&](std::size_t i) {
    const std::size_t k = pieces.size() - 1 - i;  // the largest first
    series[k] = fit_piece(pieces[k], samples);
  });
  Json document = {
      {"format", kFluxFormatName},  {"format_version", kFluxFormatVersion},  {"checksum", ""},
      {"accuracy", Json::object()}, {"max_eccentricity", kMostEccentricity}, {"unit", kUnit}};
  for (const SpinPiece& piece : pieces) document[kFluxSpinsKey].push_back({piece.from, piece.to});
  document[kFluxTermsKey] = series;

  // The check reads the table as the library will.
  TableFiles files;
  files.parse(compact(document), "(just fitted)", ChecksumPolicy::kIgnore);
  document["checksum"] = files.fluxes[0].checksum();
  std::array<std::vector<double>, 4> errors;
  for (const FluxSample& sample : checks) {
    const std::array<double, 4> found = errors_at(files.fluxes[0], sample);
    for (int k = 0; k < 4; ++k) errors[k].push_back(std::isnan(found[k]) ? 1e300 : found[k]);
  }
  Json& accuracy = document["accuracy"];
  accuracy = {{"orbits_fitted", samples.size()},
              {"orbits_checked", checks.size()},
              {"tolerance_of_sums", plan.tolerance}};
  constexpr std::array kNames = {"energy_rate", "p_rate", "e_rate", "x_rate"};
  for (int k = 0; k < 4; ++k) {
    std::sort(errors[k].begin(), errors[k].end());
    accuracy[kNames[k] + std::string("_median")] = two_digits(errors[k][checks.size() / 2]);
    accuracy[kNames[k] + std::string("_largest")] = two_digits(errors[k].back());
  }
  return {laid_out(document), errors[0].back()};
}

}  // namespace beyondkerr::fluxes
