#include "offline/exact/family_file.h"

#include <functional>

#include "lib/tables/packed_numbers.h"
#include "lib/tables/table_reader.h"
#include "offline/exact/branch.h"
#include "offline/support/json_layout.h"

namespace beyondkerr::exact {
namespace {

// A list of what `entry` gives, up to the last that is neither zero nor empty.
Json list_of(Eigen::Index count, const std::function<Json(int)>& entry) {
  Json list = Json::array();
  for (int i = 0; i < count; ++i) list.push_back(entry(i));
  while (!list.empty() && (list.back().empty() || list.back() == 0)) list.erase(list.size() - 1);
  return list;
}

// Whole numbers of their units, as [n][j][pattern].
Json function_of(const std::vector<Hair>& shapes, int f, double unit) {
  const auto term = [&](const auto& series, int own, int n, int j) {
    return n < series.rows && j < series.columns
               ? series.at(n, j)[own] / unit * Tile::fineness(n, j, f == Tile::kProfile)
               : 0;
  };
  return list_of(std::max(shapes[0].metric.rows, shapes[0].profile.rows), [&](int n) {
    return list_of(std::max(shapes[0].metric.columns, shapes[0].profile.columns), [&](int j) {
      std::vector<double> terms;
      terms.reserve(shapes.size());
      for (const Hair& shape : shapes)
        terms.push_back(f == Tile::kProfile ? term(shape.profile, 0, n, j)
                                            : term(shape.metric, f, n, j));
      // A last number that would be 1 is not worth the zeros before it.
      while (!terms.empty() && std::abs(terms.back()) < 1) terms.pop_back();
      return list_of(std::ssize(terms), [&](int i) -> Json { return std::llround(terms[i]); });
    });
  });
}

// With the lists at this depth as strings.
Json packed(const Json& lists, int depth) {
  std::string text;
  Json list = Json::array();
  for (const Json& entry : lists) {
    if (depth == 0)
      pack_number(entry.get<std::int64_t>(), text);
    else
      list.push_back(packed(entry, depth - 1));
  }
  return depth == 0 ? Json(text) : list;
}

}  // namespace

Hair per_strength(const Hair& hair, double strength) {
  Hair scaled;
  scaled.add(1 / (strength * strength), hair);
  for (auto& term : scaled.profile.terms) term[0] *= strength;
  return scaled;
}

Vector numbers_of(const Hair& hair, double alpha, double background_spin) {
  double profile = 0;  // its mean at infinity
  for (int n = hair.profile.rows - 1; n >= 0; --n) profile = hair.profile.at(n, 0)[0] - profile;
  return Vector{{alpha, outer_horizon(background_spin) * profile, hair.epsilon, hair.horizon_k,
                 hair.horizon_h, hair.entropy}};
}

Hair from_equator(Hair hair) {
  const auto shift = [](auto& series) {
    for (int i = 0; i < series.rows * series.columns; ++i) {
      const int j = i % series.columns;
      for (std::size_t f = 0; f < series.terms[i].size() && j > 0; ++f)
        series.terms[i - j][f] += kOnEquator[j] * series.terms[i][f];
    }
  };
  shift(hair.metric);
  shift(hair.profile);
  return hair;
}

WrittenTile written_tile(const std::vector<double>& place, const std::array<double, 4>& bounds,
                         const std::vector<double>& largest, const std::vector<Surface>& surfaces,
                         const std::vector<Hair>& shapes) {
  WrittenTile tile = {Json::array({place, bounds, largest, Json::array()}),
                      Json(Tile::kFunctions, Json::array())};
  for (int f = 0; f <= Tile::kProfile; ++f)
    tile.terms[f] =
        function_of(shapes, f, place[f == Tile::kProfile ? Tile::kScalarUnit : Tile::kMetricUnit]);
  for (const Surface& surface : surfaces) {
    const double unit = two_digits(surface.unit);
    tile.lists[Tile::kUnits].push_back(unit);
    tile.terms[Tile::kSurfaces].push_back(list_of(surface.terms.rows(), [&](int k) {
      return list_of(surface.terms.cols(),
                     [&](int m) -> Json { return std::llround(surface.terms(k, m) / unit); });
    }));
  }
  return tile;
}

std::string family_text(const std::string& name, const Lagrangian& theory, const Json& fields,
                        const std::vector<WrittenTile>& tiles) {
  Json json = {
      {"format", kFamilyFormatName},   {"format_version", kFamilyFormatVersion}, {"family", name},
      {"function", theory.function()}, {"potential", theory.potential()},        {"checksum", ""}};
  json.update(fields);
  for (const WrittenTile& tile : tiles) {
    json[kFamilyKeys[kTiles]].push_back(tile.lists);
    json[kFamilyKeys[kTileTerms]].push_back(packed(tile.terms, 3));
  }
  json["checksum"] = TableFiles().parse(compact(json), name, ChecksumPolicy::kIgnore);
  return laid_out(json);
}

std::string single_hole_text(const std::string& name, const Lagrangian& theory, double spin,
                             double zeta, const Hole& hole) {
  const bool is_kerr = hole.rows() == 0;
  const double strength = is_kerr ? 0 : hole.size_of(kPhi);
  const double error = is_kerr ? 0 : truncation_of(hole);
  const Hair hair = is_kerr ? Hair() : per_strength(hair_of(theory, hole), strength);
  const double unit = two_digits(std::max(1e-3 * error, 1e-14));
  const double size = is_kerr ? 1 : two_digits(hole.size_of(kG) / (strength * strength));
  std::vector<Surface> surfaces;
  const auto add = [&](double value) {
    surfaces.push_back({Matrix::Constant(1, 1, value / Tile::kFirstAcross),
                        1e-13 * std::max(1.0, std::abs(value))});
  };
  for (const double value : numbers_of(hair, 1, std::sqrt(std::max(0.0, hole.spin2)))) add(value);
  add(1);  // the one pattern
  const WrittenTile tile =
      written_tile({std::copysign(1.0, zeta), 0, 0, 0, 0, 0, 0, unit * size, unit},
                   {std::abs(spin), std::abs(spin), std::abs(zeta), std::abs(zeta)}, {strength},
                   surfaces, {from_equator(hair)});
  const Json accuracy = {{"error", two_digits(error)},
                         {"margin", is_kerr ? 1 : two_digits(margin(theory, hole))},
                         {"modes", {hole.rows(), hole.columns()}}};
  return family_text(name, theory,
                     {{"max_spin", is_kerr ? std::abs(spin) : std::sqrt(std::max(0.0, hole.spin2))},
                      {"accuracy", accuracy}},
                     {tile});
}

}  // namespace beyondkerr::exact
