#include "offline/ringdown/mode_plan.h"

#include <cmath>

#include "offline/support/atomic_file.h"
#include "offline/support/json_file.h"

namespace beyondkerr::ringdown {
namespace {

constexpr const char* kPlanFormat = "beyondkerr-mode-plan";
constexpr int kPlanVersion = 1;
constexpr const char* kFileName = "mode_plan.json";
constexpr double kUsualSpin = 0.99;
constexpr double kHighSpin = 0.999;

// 1 - a is 30% smaller there. It is rounded, so that every machine's libm gives the same pieces.
double reach(double spin) { return std::ceil(64 * (std::atanh(spin) + 0.17)) / 64; }

}  // namespace

std::vector<double> ModeRange::edges() const {
  const double end = reach(std::min(max_spin, kUsualSpin));
  if (end < 1) return {0, end};
  if (max_spin <= kUsualSpin) return {0, end / 2, end};
  return {0, end / 2, end, std::max(reach(max_spin), end + 0.125)};
}

void ModePlan::validate() const {
  for (const auto& [label, max_spin] : modes) {
    if (label.l < 2 || label.l > 8 || std::abs(label.m) > label.l || label.n < 0 || label.n > 2) {
      throw Error(Status::kBadArgument,
                  "the mode " + to_text(label) + " must have l from 2 to 8, |m| <= l and n <= 2");
    }
    if (!(max_spin >= 0.01 && max_spin <= kHighSpin)) {
      throw Error(Status::kBadArgument,
                  "the highest spin " + to_text(max_spin) + " must be from 0.01 to 0.999");
    }
  }
  if (shards < 1) throw Error(Status::kBadArgument, "there must be at least one shard");
}

void ModePlan::write(const std::filesystem::path& folder) const {
  Json json = {{"format", kPlanFormat},
               {"format_version", kPlanVersion},
               {"sectors", sectors},
               {"shards", shards}};
  for (const auto& [label, max_spin] : modes) {
    json["modes"].push_back({label.l, label.m, label.n, max_spin});
  }
  write_atomically(folder / kFileName, json.dump() + '\n');
}

ModePlan ModePlan::read(const std::filesystem::path& folder) {
  return read_json_file(
      (folder / kFileName).string(), kPlanFormat, kPlanVersion, [](const Json& json) {
        ModePlan plan = {
            json.at("sectors").get<std::vector<std::string>>(), {}, count_in(json.at("shards"))};
        for (const Json& mode : json.at("modes")) {
          plan.modes.push_back({{count_in(mode.at(0)), count_in(mode.at(1)), count_in(mode.at(2))},
                                mode.at(3).get<double>()});
        }
        plan.validate();
        return plan;
      });
}

bool ModePlan::exists_in(const std::filesystem::path& folder) {
  return std::filesystem::exists(folder / kFileName);
}

std::vector<ModeRange> standard_modes() {
  std::vector<ModeRange> modes;
  for (int l = 2; l <= 4; ++l) {
    for (int m = l; m >= -l; --m) {
      for (int n = 0; n <= 2; ++n) {
        const bool is_loud = std::abs(m) == l && n <= (l == 2 ? 1 : 0);
        modes.push_back({{l, m, n}, is_loud ? kHighSpin : kUsualSpin});
      }
    }
  }
  std::stable_sort(modes.begin(), modes.end(),
                   [](const ModeRange& x, const ModeRange& y) { return x.max_spin > y.max_spin; });
  return modes;
}

}  // namespace beyondkerr::ringdown
