#include "offline/ringdown/mode_plan.h"

#include <cmath>

namespace beyondkerr::ringdown {
namespace {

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
}

std::vector<Task> ModePlan::tasks() const {
  std::vector<Task> all;
  all.reserve(modes.size());
  for (const ModeRange& mode : modes) all.push_back({"mode " + to_text(mode.label)});
  return all;
}

bool ModePlan::continues(const ModePlan& earlier) const {
  return std::all_of(earlier.modes.begin(), earlier.modes.end(), [&](const ModeRange& mode) {
    return std::find(modes.begin(), modes.end(), mode) != modes.end();
  });
}

Json ModePlan::to_json() const {
  Json json = {{"sectors", sectors}};
  for (const auto& [label, max_spin] : modes) {
    json["modes"].push_back({label.l, label.m, label.n, max_spin});
  }
  return json;
}

ModePlan ModePlan::from_json(const Json& json) {
  ModePlan plan = {json.at("sectors").get<std::vector<std::string>>(), {}};
  for (const Json& mode : json.at("modes")) {
    plan.modes.push_back({{count_in(mode.at(0)), count_in(mode.at(1)), count_in(mode.at(2))},
                          mode.at(3).get<double>()});
  }
  return plan;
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
