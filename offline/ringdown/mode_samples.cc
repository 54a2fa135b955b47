#include "offline/ringdown/mode_samples.h"

#include <numbers>

#include "lib/tables/checksum.h"
#include "offline/support/json_file.h"

namespace beyondkerr::ringdown {
namespace {

constexpr const char* kSamplesFormat = "beyondkerr-mode-samples";
constexpr int kSamplesVersion = 1;

std::vector<double> flattened(const Samples& samples) {
  std::vector<double> numbers;
  for (const auto& entries : samples.values) {
    for (const Complex& z : entries) numbers.insert(numbers.end(), {z.real(), z.imag()});
  }
  return numbers;
}

std::string checksum(ModeLabel label, const ModeSamples& all) {
  Checksum sum;
  for (const int number : {label.l, label.m, label.n}) sum.add(number);
  for (const auto& [piece, sectors] : all) {
    for (const auto& [name, samples] : sectors) {
      sum.add(std::array{piece.from, piece.to, samples.fingerprint});
      sum.add(flattened(samples));
    }
  }
  return sum.text();
}

}  // namespace

double Piece::rapidity(int node) const {
  const double position = node < kNodes ? node : 0.625 * (kNodes - 1) + 0.5;
  return std::lerp(from, to, 0.5 - 0.5 * std::cos(std::numbers::pi * position / (kNodes - 1)));
}

std::filesystem::path samples_path(const std::filesystem::path& folder, ModeLabel label) {
  return folder / ("mode_" + std::to_string(label.l) + '_' + std::to_string(label.m) + '_' +
                   std::to_string(label.n) + ".json");
}

void write_samples(const std::filesystem::path& path, ModeLabel label, const ModeSamples& all) {
  Json json = {{"format", kSamplesFormat},
               {"format_version", kSamplesVersion},
               {"checksum", checksum(label, all)}};
  for (const auto& [piece, sectors] : all) {
    for (const auto& [name, samples] : sectors) {
      json["pieces"].push_back({{"from", piece.from},
                                {"to", piece.to},
                                {"sector", name},
                                {"fingerprint", samples.fingerprint},
                                {"values", flattened(samples)}});
    }
  }
  write_json_file(path, json);
}

ModeSamples read_samples(const std::filesystem::path& path, ModeLabel label) {
  return read_json_file(path.string(), kSamplesFormat, kSamplesVersion, [&](const Json& json) {
    ModeSamples all;
    for (const Json& stored : json.at("pieces")) {
      Samples& samples = all[{stored.at("from").get<double>(), stored.at("to").get<double>()}]
                            [stored.at("sector").get<std::string>()];
      samples.fingerprint = stored.at("fingerprint").get<double>();
      samples.values.resize(Piece::kNodes + 1);
      std::size_t at = 0;
      for (auto& entries : samples.values) {
        for (Complex& z : entries) {
          z.real(stored.at("values").at(at++).get<double>());
          z.imag(stored.at("values").at(at++).get<double>());
        }
      }
    }
    if (json.at("checksum") != checksum(label, all)) {
      throw std::runtime_error("its checksum does not match its values, so it is damaged");
    }
    return all;
  });
}

}  // namespace beyondkerr::ringdown
