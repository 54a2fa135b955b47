#include "offline/ringdown/mode_fit.h"

#include <numbers>

#include "offline/support/json_layout.h"

namespace beyondkerr::ringdown {
namespace {

constexpr int kLastNode = Piece::kNodes - 1;

double largest_entry(const std::array<Complex, kModeEntries>& entries) {
  double largest = 0;
  for (const Complex& z : entries) largest = std::max(largest, std::abs(z));
  return largest;
}

Complex chebyshev_term(const Samples& samples, int entry, int k) {
  Complex sum = 0;
  for (int node = 0; node <= kLastNode; ++node) {
    sum += (node % kLastNode == 0 ? 1 : 2) *
           std::cos(std::numbers::pi * k * (kLastNode - node) / kLastNode) *
           samples.values[node][entry];
  }
  return sum / (k % kLastNode == 0 ? 2.0 * kLastNode : kLastNode);
}

// To a whole multiple of the power of ten below `unit`, which keeps the file short.
double rounded_to(double x, double unit) {
  const double scale = std::pow(10, -std::floor(std::log10(unit)));
  return std::round(x * scale) / scale + 0.0;
}

// Empty if the series have not converged, and `may_split`.
std::optional<FittedPiece> fit_piece(Piece piece, const Samples& samples, double tolerance,
                                     bool may_split) {
  double scale = HUGE_VAL;
  for (const auto& entries : samples.values) scale = std::min(scale, largest_entry(entries));
  FittedPiece fitted = {piece, {}, 0};
  double tail = 0;
  double before_tail = 0;
  const std::array edges = {piece.from, piece.to};
  ModeFit check = {{}, 0, edges, {}};
  for (int entry = 0; entry < kModeEntries; ++entry) {
    std::vector<double>& terms = fitted.terms[entry];
    std::size_t length = 0;
    for (int k = 0; k <= kLastNode; ++k) {
      const Complex term = chebyshev_term(samples, entry, k);
      if (k > kLastNode - 3) tail = std::max(tail, std::abs(term));
      if (k > kLastNode - 8) before_tail = std::max(before_tail, std::abs(term));
      for (const double x : {term.real(), term.imag()}) {
        terms.push_back(scale > 0 ? rounded_to(x, 0.01 * tolerance * scale) : x);
      }
      if (!(std::abs(term) <= 0.01 * tolerance * scale)) length = terms.size();
    }
    terms.resize(length);
    check.pieces[entry] = {terms};
    const Complex value =
        check.at(static_cast<ModeEntry>(entry), piece.rapidity(Piece::kNodes)).value;
    const double error = std::abs(value - samples.values.back()[entry]);
    if (!(error <= fitted.error)) fitted.error = error;
  }
  if (fitted.error != 0) fitted.error /= largest_entry(samples.values.back());
  // Terms that have stopped falling are rounding, which halving does not mend.
  const double allowed = tolerance * scale * (before_tail < 4 * tail ? 5 : 1);
  if (may_split && tail > allowed) return std::nullopt;
  return fitted;
}

void fit_recursively(Piece piece, const std::vector<std::string>& sectors, const Sampler& sample,
                     std::map<std::string, std::vector<FittedPiece>>& fits) {
  constexpr double kNarrowest = 0.03;
  const auto& samples = sample(piece, sectors);
  std::vector<std::string> unfinished;
  for (const std::string& sector : sectors) {
    const auto fitted = fit_piece(piece, samples.at(sector), sector == "kerr" ? 1e-12 : 3e-9,
                                  piece.to - piece.from > kNarrowest);
    if (fitted)
      fits[sector].push_back(*fitted);
    else
      unfinished.push_back(sector);
  }
  if (unfinished.empty()) return;
  const double middle = 0.5 * (piece.from + piece.to);
  fit_recursively({piece.from, middle}, unfinished, sample, fits);
  fit_recursively({middle, piece.to}, unfinished, sample, fits);
}

void append_list(const std::vector<double>& list, std::vector<double>& flattened) {
  flattened.push_back(static_cast<double>(list.size()));
  flattened.insert(flattened.end(), list.begin(), list.end());
}

}  // namespace

std::map<std::string, std::vector<FittedPiece>> fit_mode(const ModeRange& mode,
                                                         const std::vector<std::string>& sectors,
                                                         const Sampler& sample) {
  std::map<std::string, std::vector<FittedPiece>> fits;
  const std::vector<double> edges = mode.edges();
  for (std::size_t k = 1; k < edges.size(); ++k) {
    fit_recursively({edges[k - 1], edges[k]}, sectors, sample, fits);
  }
  return fits;
}

std::string mode_table_text(const std::string& sector, const ModePlan& plan,
                            const std::vector<std::vector<FittedPiece>>& modes, double error) {
  std::vector<std::vector<double>> arrays(kModeKeys.size(), {static_cast<double>(modes.size())});
  std::array<bool, kModeEntries> is_used{};
  for (std::size_t k = 0; k < modes.size(); ++k) {
    std::vector<double> edges = {0};
    for (const FittedPiece& fitted : modes[k]) edges.push_back(fitted.piece.to);
    const auto [l, m, n] = plan.modes[k].label;
    arrays[kModeEntries].push_back(2);
    append_list({1.0 * l, 1.0 * m, 1.0 * n, plan.modes[k].max_spin}, arrays[kModeEntries]);
    append_list(edges, arrays[kModeEntries]);
    for (int entry = 0; entry < kModeEntries; ++entry) {
      arrays[entry].push_back(static_cast<double>(modes[k].size()));
      for (const FittedPiece& fitted : modes[k]) {
        append_list(fitted.terms[entry], arrays[entry]);
        is_used[entry] |= !fitted.terms[entry].empty();
      }
    }
  }
  is_used[kPolar] = is_used[kAxial] = !is_used[kMixed] && !is_used[kFrequency];
  for (int entry = 0; entry < kModeEntries; ++entry) {
    if (!is_used[entry]) arrays[entry].clear();
  }
  ModeTable table = {"", sector, {}, {}, {}};
  table.adopt(std::move(arrays));

  Json json = {{"format", kModeFormatName},
               {"format_version", kModeFormatVersion},
               {"sector", sector},
               {"conventions", "M = 1; per unit zeta, from the uniform form; see table-format.md"},
               {"accuracy", {{"error", two_digits(error)}}},
               {"checksum", table.checksum()}};
  for (int i = kModeEntries; i >= 0; --i) {
    if (i == kModeEntries || is_used[i]) json[kModeKeys[i]] = nested(table.arrays[i]);
  }
  return laid_out(json);
}

}  // namespace beyondkerr::ringdown
