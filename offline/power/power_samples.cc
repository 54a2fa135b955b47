#include "offline/power/power_samples.h"

#include "lib/tables/checksum.h"

namespace beyondkerr::power {
namespace {

constexpr const char* kSamplesFormat = "beyondkerr-power-samples";
constexpr int kSamplesVersion = 1;

std::string checksum_of(double spin, const RowSamples& all) {
  Checksum sum;
  sum.add(spin);
  for (const auto& [name, samples] : all) {
    sum.add(std::array{samples.fingerprint, samples.leading.dipolar, samples.leading.quadrupolar});
    for (const auto& orbit : samples.orbits) sum.add(orbit);
  }
  return sum.text();
}

}  // namespace

void write_row(const std::filesystem::path& path, const PowerRow& row, const RowSamples& all) {
  Json json = {{"format", kSamplesFormat},
               {"format_version", kSamplesVersion},
               {"checksum", checksum_of(row.spin, all)},
               {"spin", row.spin}};
  for (const auto& [name, samples] : all) {
    json["sectors"][name] = {{"fingerprint", samples.fingerprint},
                             {"leading", {samples.leading.dipolar, samples.leading.quadrupolar}},
                             {"orbits", samples.orbits}};
  }
  write_json_file(path, json);
}

RowSamples read_row(const std::filesystem::path& path, const PowerRow& row) {
  return read_json_file(path.string(), kSamplesFormat, kSamplesVersion, [&](const Json& json) {
    RowSamples all;
    bool is_of_row = json.at("spin") == row.spin;
    for (const auto& entry : json.at("sectors").items()) {
      SectorSamples& samples = all[entry.key()];
      entry.value().at("fingerprint").get_to(samples.fingerprint);
      entry.value().at("leading").at(0).get_to(samples.leading.dipolar);
      entry.value().at("leading").at(1).get_to(samples.leading.quadrupolar);
      entry.value().at("orbits").get_to(samples.orbits);
      for (std::size_t i = 0; i < samples.orbits.size(); ++i)
        is_of_row &= i < row.speeds.size() && samples.orbits[i][0] == row.speeds[i];
    }
    if (json.at("checksum") != checksum_of(json.at("spin").get<double>(), all))
      throw std::runtime_error("its checksum does not match its values, so it is damaged");
    if (!is_of_row) throw std::runtime_error("it holds the orbits of another plan");
    return all;
  });
}

}  // namespace beyondkerr::power
