#include "lib/tables/mode_table.h"

#include <cmath>

#include "lib/tables/checksum.h"
#include "lib/tables/require.h"

namespace beyondkerr {
namespace {

bool is_small_integer(double x) { return std::abs(x) <= 1000 && x == std::round(x); }

}  // namespace

std::string to_text(ModeLabel label) {
  return '(' + std::to_string(label.l) + ',' + std::to_string(label.m) + ',' +
         std::to_string(label.n) + ')';
}

// Clenshaw's recurrence, and its derivative.
ModeFit::Value ModeFit::at(ModeEntry entry, double rapidity) const {
  if (pieces[entry].empty()) return {};
  const auto piece = std::upper_bound(edges.begin() + 1, edges.end() - 1, rapidity) - 1;
  const double scale = 2 / (piece[1] - piece[0]);
  const double t = (rapidity - piece[0]) * scale - 1;
  const Coefficients terms = pieces[entry][piece - edges.begin()];
  Value sum{};
  Value above{};
  for (std::size_t k = terms.size(); k > 0; k -= 2) {
    const double twice = k == 2 ? 1 : 2;
    above = {std::complex(terms[k - 2], terms[k - 1]) - above.value + twice * t * sum.value,
             twice * sum.value - above.slope + twice * t * sum.slope};
    std::swap(sum, above);
  }
  return {sum.value, scale * sum.slope};
}

void ModeTable::index() {
  modes.clear();
  for_each_mode(arrays[kModeEntries], [&](int mode, int list, Coefficients x) {
    if (list == 1) modes.back().edges = x;
    if (list != 0) return;
    require(mode == std::ssize(modes) && x.size() == 4 &&
                std::all_of(x.begin(), x.end() - 1, is_small_integer),
            "each mode must start with [l, m, n, max_spin]");
    const ModeLabel label = {static_cast<int>(x[0]), static_cast<int>(x[1]),
                             static_cast<int>(x[2])};
    require(find(label) == nullptr, "the mode " + to_text(label) + " is repeated");
    modes.push_back({label, x[3], {}, {}});
  });
  for (int entry = 0; entry < kModeEntries; ++entry) {
    for_each_mode(arrays[entry], [&](int mode, int /*piece*/, Coefficients terms) {
      require(mode < std::ssize(modes) && terms.size() % 2 == 0,
              std::string(kModeKeys[entry]) + " has inconsistent sizes");
      modes[mode].pieces[entry].push_back(terms);
    });
  }
  for (const ModeFit& fit : modes) {
    const Coefficients edges = fit.edges;
    require(edges.size() > 1 && edges[0] == 0 && fit.max_spin > 0 &&
                fit.max_spin <= std::tanh(edges.back()) && fit.max_spin < 1 &&
                std::adjacent_find(edges.begin(), edges.end(), std::greater_equal()) == edges.end(),
            "the edges of mode " + to_text(fit.label) + " must rise from 0 past atanh(max_spin)");
    for (const auto& pieces : fit.pieces) {
      require(pieces.empty() || pieces.size() + 1 == edges.size(),
              "mode " + to_text(fit.label) + " needs one series between each two edges");
    }
    const auto has = [&](ModeEntry entry) { return !fit.pieces[entry].empty(); };
    require(sector == "kerr" ? has(kFrequency) : has(kMixed) || (has(kPolar) && has(kAxial)),
            "mode " + to_text(fit.label) + " lacks its series");
  }
}

void ModeTable::adopt(std::vector<std::vector<double>> flattened) {
  own_arrays(std::move(flattened), arrays, storage);
  index();
}

const ModeFit* ModeTable::find(ModeLabel label) const {
  const auto found = std::find_if(modes.begin(), modes.end(),
                                  [&](const ModeFit& fit) { return fit.label == label; });
  return found == modes.end() ? nullptr : &*found;
}

std::string ModeTable::checksum() const {
  Checksum sum;
  for (const Coefficients& numbers : arrays) sum.add(numbers);
  return sum.text();
}

}  // namespace beyondkerr
