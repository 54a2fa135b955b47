#include "offline/families/family_campaign.h"

#include <numbers>

#include "lib/families/family.h"
#include "lib/tables/checksum.h"
#include "lib/tables/table_reader.h"
#include "offline/families/tile_fit.h"
#include "offline/support/json_layout.h"

namespace beyondkerr::exact {
namespace {

constexpr const char* kStripFormat = "beyondkerr-family-strip";
constexpr int kStripVersion = 1;

void add_numbers(const Json& json, Checksum& sum) {
  sum.add(json.is_array() ? static_cast<double>(json.size()) : json.get<double>());
  if (!json.is_array()) return;
  for (const Json& part : json) add_numbers(part, sum);
}

std::string checksum_of(const Json& tiles) {
  Checksum sum;
  add_numbers(tiles, sum);
  return sum.text();
}

void write_strip(const std::filesystem::path& path, const FamilyPlan& plan,
                 const std::vector<FittedTile>& tiles) {
  Json all = Json::array();
  for (const FittedTile& tile : tiles)
    all.push_back(Json::array({tile.error, tile.lists, tile.terms}));
  const Json json = {{"format", kStripFormat},
                     {"format_version", kStripVersion},
                     {"plan", plan.to_json()},
                     {"checksum", checksum_of(all)},
                     {"tiles", all}};
  write_json_file(path, json);
}

std::vector<FittedTile> read_strip(const std::filesystem::path& path, const FamilyPlan& plan) {
  return read_json_file(path.string(), kStripFormat, kStripVersion, [&](const Json& json) {
    if (json.at("checksum") != checksum_of(json.at("tiles")))
      throw std::runtime_error("its checksum does not match its values, so it is damaged");
    if (json.at("plan") != plan.to_json())
      throw std::runtime_error("it holds the tiles of another plan");
    std::vector<FittedTile> tiles;
    for (const Json& tile : json.at("tiles"))
      tiles.push_back({{tile.at(1), tile.at(2)}, tile.at(0).get<double>()});
    return tiles;
  });
}

// As FamilyTable::first_order describes it.
Json reach_of(const FamilyTable& table) {
  constexpr int kSteps = 256;
  Json reach = Json::array();
  for (int k = 0; k <= kSteps; ++k) {
    const auto range =
        coupling_range(table, table.max_spin * std::sin(0.5 * std::numbers::pi * k / kSteps));
    reach.push_back(number_in(to_text(range ? (*range)[1] : 0, 7)));
  }
  return Json::array({reach});
}

}  // namespace

void solve_family(const FamilyPlan& plan, const Run& run) {
  start_plan(plan, run);
  const std::vector<Strip> strips = plan.strips();
  run_tasks(FamilyPlan::kKind, plan.tasks(), run, [&](std::size_t i) -> std::optional<std::string> {
    const std::filesystem::path path = run.folder / (strips[i].name + ".json");
    bool is_done = false;
    resume_from(path, [&] { read_strip(path, plan), is_done = true; });
    if (is_done) return std::nullopt;
    std::vector<FittedTile> tiles;
    for (const Column& column : columns_of(plan, strips[i])) {
      for (FittedTile& tile : fit_column(plan, column, plan.goal_on(strips[i])))
        tiles.push_back(std::move(tile));
    }
    write_strip(path, plan, tiles);
    return std::to_string(tiles.size()) + " tiles";
  });
}

void fit_family(const Folders& folders, const std::filesystem::path& out) {
  const auto plan = gather_plan<FamilyPlan>(folders);
  const std::vector<Strip> strips = plan.strips();
  std::vector<WrittenTile> tiles;
  std::array<double, 2> errors{};  // of the slow strips, and of all
  gather_tasks(FamilyPlan::kKind, {}, plan.tasks(), plan.shards, 1, [&](std::size_t i) {
    const Folders paths = copies_in(folders, strips[i].name + ".json");
    if (paths.empty()) return false;
    for (FittedTile& tile : read_strip(paths[0], plan)) {
      // A very strong hole is itself solved only about that well. The table records the true error.
      if (!(tile.error <= 1.1 * plan.goal_on(strips[i]))) {
        throw Error(Status::kUnsupported,
                    "a tile of " + strips[i].name + " is off by " + to_text(tile.error, 2) +
                        ", more than the plan's accuracy; choose a larger --margin");
      }
      for (int k = plan.goal_on(strips[i]) == plan.accuracy ? 0 : 1; k < 2; ++k)
        errors[k] = std::max(errors[k], tile.error);
      tiles.push_back(std::move(tile));
    }
    return true;
  });
  if (tiles.empty())
    throw Error(Status::kUnsupported,
                "there is no onset within the plan's zetas, so every hole is Kerr");

  const Lagrangian theory = plan.theory();
  Json fields = {{"max_spin", plan.max_spin},
                 {"accuracy",
                  {{"error", two_digits(errors[1])},
                   {"error_to_spin_0.9", two_digits(errors[0])},
                   {"margin", plan.margin}}}};
  if (theory.has_onsets())
    fields.update({{"kerr_from", plan.least_zeta}, {"kerr_to", plan.most_zeta}});
  if (!plan.first_order.empty()) {
    TableFiles files;
    files.parse(family_text(plan.name, theory, fields, tiles), plan.name);
    fields.update(
        {{"first_order", plan.first_order}, {kFamilyKeys[kReach], reach_of(files.families[0])}});
  }
  publish(out / kFamilyFolder / (plan.name + ".json"),
          family_text(plan.name, theory, fields, tiles), errors[1],
          "at " + std::to_string(20 * tiles.size()) + " holes");
}

}  // namespace beyondkerr::exact
