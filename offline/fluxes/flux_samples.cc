#include "offline/fluxes/flux_samples.h"

#include "lib/tables/checksum.h"
#include "offline/support/json_file.h"

namespace beyondkerr::fluxes {
namespace {

constexpr const char* kSamplesFormat = "beyondkerr-flux-samples";
constexpr int kSamplesVersion = 1;

using Row = std::array<double, 8>;  // a, p, e, x, and the rates of J_r, G, L_z - x G and E

std::string checksum_of(double tolerance, const std::vector<Row>& rows) {
  Checksum sum;
  sum.add(tolerance);
  for (const Row& row : rows) sum.add(row);
  return sum.text();
}

}  // namespace

std::filesystem::path batch_path(const std::filesystem::path& folder, const Batch& batch) {
  return folder / ((batch.is_check ? "check_" : "orbits_") + std::to_string(batch.piece) + '_' +
                   std::to_string(batch.number) + ".json");
}

std::vector<FluxSample> read_batch(const std::filesystem::path& path, const FluxPlan& plan,
                                   const Batch& batch) {
  return read_json_file(path.string(), kSamplesFormat, kSamplesVersion, [&](const Json& json) {
    const auto rows = json.at("orbits").get<std::vector<Row>>();
    const double tolerance = json.at("tolerance").get<double>();
    if (rows.size() != Batch::kOrbits || json.at("checksum") != checksum_of(tolerance, rows))
      throw std::runtime_error("its checksum does not match its values, so it is damaged");
    std::vector<FluxSample> samples;
    samples.reserve(rows.size());
    for (const auto& [a, p, e, x, radial, total, tilting, energy] : rows)
      samples.push_back({{a, p, e, x}, {radial, total, tilting, energy}});
    const Place expected = plan.place(batch, 1);
    for (int k = 0; k < 4; ++k) {
      // Another machine's libm may round them differently.
      if (!(std::abs(rows[1][k] - expected[k]) <= 1e-7 * (1 + std::abs(expected[k]))))
        throw std::runtime_error("it holds the orbits of another plan");
    }
    if (tolerance > plan.tolerance) samples.clear();
    return samples;
  });
}

void write_batch(const std::filesystem::path& path, double tolerance,
                 const std::vector<FluxSample>& samples) {
  std::vector<Row> rows;
  rows.reserve(samples.size());
  for (const auto& [at, sum] : samples)
    rows.push_back({at[0], at[1], at[2], at[3], sum.radial, sum.total, sum.tilting, sum.energy});
  const Json json = {{"format", kSamplesFormat},
                     {"format_version", kSamplesVersion},
                     {"tolerance", tolerance},
                     {"checksum", checksum_of(tolerance, rows)},
                     {"orbits", rows}};
  write_json_file(path, json);
}

}  // namespace beyondkerr::fluxes
