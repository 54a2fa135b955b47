#include "offline/fit/solution_file.h"

#include <algorithm>

#include "lib/tables/checksum.h"
#include "lib/tables/table.h"
#include "offline/support/json_file.h"

namespace beyondkerr {
namespace {

constexpr const char* kSolutionFormat = "beyondkerr-solution";
constexpr int kSolutionVersion = 1;
constexpr std::array<const char*, 2> kProfileKeys = {"f", "g"};

std::string checksum(const Solution& solution) {
  Checksum sum;
  const auto add = [&](const RealMatrix& m) {
    sum.add(std::array{static_cast<double>(m.rows()), static_cast<double>(m.cols())});
    for (const Real& x : m.reshaped<Eigen::RowMajor>()) sum.add(x.x);
  };
  sum.add(solution.spin);
  if (solution.scalar_mass != 0) sum.add(solution.scalar_mass);
  for (const RealMatrix& profile : solution.profiles) add(profile);
  for (const auto& [name, sector] : solution.sectors) {
    sum.add(std::array{static_cast<double>(sector.parity), sector.tolerance, sector.fingerprint});
    sum.add(sector.mass_shift.x);
    for (const RealMatrix& h : sector.h) add(h);
  }
  return sum.text();
}

// A double-double is the sum of its high and low parts.
Json to_json(const RealMatrix& m) {
  std::array<Json, 2> parts = {Json::array(), Json::array()};
  for (int part = 0; part < 2; ++part) {
    for (Eigen::Index n = 0; n < m.rows(); ++n) {
      Json& row = parts[part].emplace_back(Json::array());
      for (Eigen::Index j = 0; j < m.cols(); ++j) row.push_back(m(n, j).x[part]);
    }
  }
  return {{"high", std::move(parts[0])}, {"low", std::move(parts[1])}};
}

RealMatrix to_matrix(const Json& json) {
  const auto high = json.at("high").get<std::vector<std::vector<double>>>();
  const auto low = json.at("low").get<std::vector<std::vector<double>>>();
  const std::size_t columns = high.empty() ? 0 : high[0].size();
  const auto is_rectangle = [&](const auto& rows) {
    return rows.size() == high.size() &&
           std::all_of(rows.begin(), rows.end(), [&](auto& row) { return row.size() == columns; });
  };
  if (columns == 0 || columns > kMostPolarTerms || high.size() > kMostRadialTerms ||
      !is_rectangle(high) || !is_rectangle(low)) {
    throw std::runtime_error("the sizes of its coefficients are inconsistent or past the limits");
  }
  RealMatrix m(high.size(), columns);
  for (Eigen::Index n = 0; n < m.rows(); ++n) {
    for (Eigen::Index j = 0; j < m.cols(); ++j) m(n, j) = Real(high[n][j], low[n][j]);
  }
  return m;
}

Solution to_solution(const Json& json) {
  Solution solution;
  solution.spin = json.at("spin").get<double>();
  solution.scalar_mass = json.value("scalar_mass", 0.0);
  for (int i = 0; i < 2; ++i) solution.profiles[i] = to_matrix(json.at(kProfileKeys[i]));
  for (const auto& entry : json.at("sectors").items()) {
    const Json& stored = entry.value();
    SectorSolution& sector = solution.sectors[entry.key()];
    sector.parity = stored.at("parity") == "odd" ? Parity::kOdd : Parity::kEven;
    sector.tolerance = stored.at("tolerance").get<double>();
    sector.fingerprint = stored.at("fingerprint").get<double>();
    const auto mass_shift = stored.at("mass_shift").get<std::array<double, 2>>();
    sector.mass_shift = Real(mass_shift[0], mass_shift[1]);
    for (int i = 0; i < 4; ++i) sector.h[i] = to_matrix(stored.at(kFunctionKeys[i]));
  }
  if (json.at("checksum") != checksum(solution)) {
    throw std::runtime_error("its checksum does not match its values, so it is damaged");
  }
  return solution;
}

}  // namespace

std::filesystem::path solution_path(const std::filesystem::path& folder, double spin,
                                    double scalar_mass) {
  const std::string mass = scalar_mass == 0 ? "" : "_mass_" + to_text(scalar_mass);
  return folder / ("spin_" + to_text(spin + 0.0) + mass + ".json");
}

void write_solution(const std::filesystem::path& path, const Solution& solution) {
  Json sectors = Json::object();
  for (const auto& [name, sector] : solution.sectors) {
    Json& stored =
        sectors[name] = {{"parity", parity_name(sector.parity)},
                         {"tolerance", sector.tolerance},
                         {"fingerprint", sector.fingerprint},
                         {"mass_shift", {sector.mass_shift.x[0], sector.mass_shift.x[1]}}};
    for (int i = 0; i < 4; ++i) stored[kFunctionKeys[i]] = to_json(sector.h[i]);
  }
  Json json = {{"format", kSolutionFormat},
               {"format_version", kSolutionVersion},
               {"spin", solution.spin},
               {"checksum", checksum(solution)}};
  if (solution.scalar_mass != 0) json["scalar_mass"] = solution.scalar_mass;
  for (int i = 0; i < 2; ++i) json[kProfileKeys[i]] = to_json(solution.profiles[i]);
  json["sectors"] = std::move(sectors);
  write_json_file(path, json);
}

Solution read_solution(const std::filesystem::path& path) {
  return read_json_file(path.string(), kSolutionFormat, kSolutionVersion, to_solution);
}

}  // namespace beyondkerr
