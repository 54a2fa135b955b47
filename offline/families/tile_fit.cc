#include "offline/families/tile_fit.h"

#include <Eigen/LU>
#include <numbers>

#include "lib/tables/table_reader.h"
#include "offline/families/hole_error.h"
#include "offline/families/patterns.h"
#include "offline/support/json_layout.h"

namespace beyondkerr::exact {
namespace {

constexpr int kMostNodes = 26;  // each way
constexpr int kMostHalvings = 8;

// A hole over its strength, and its alpha as Tile has it.
struct Sample {
  Hair hair;
  double alpha, margin, spin, zeta;
};
using Samples = std::vector<Sample>;

// Chebyshev's, with both ends, where the errors would be largest. No hole has a strength of zero.
Vector nodes_of(Eigen::Index count) {
  return Eigen::ArrayXd::LinSpaced(count, 0, std::numbers::pi / 2).sin().square().max(1e-8);
}

// From the values at those nodes to the terms in T_m; or, across a tile, in its V_k.
Matrix to_terms(Eigen::Index count, bool is_across = false) {
  const Eigen::ArrayXd nodes = nodes_of(count);
  const Eigen::ArrayXd angles = (2 * nodes - 1).acos();
  Matrix values = Matrix::Constant(count, count, is_across ? Tile::kFirstAcross : 1);
  for (int m = 1; m < count; ++m) {
    values.col(m) = (m * angles).cos();
    if (is_across) values.col(m) = nodes * ((m - 1) * angles).cos();
  }
  return values.inverse();
}

// With room for what lies between the nodes, and a little past them.
std::array<double, 4> bounds_of(const Samples& samples) {
  std::array<double, 4> bounds{};
  for (const int k : {0, 2}) {
    const auto member = k == 0 ? &Sample::spin : &Sample::zeta;
    const auto [least, most] = std::ranges::minmax(samples, {}, member);
    const double room = 0.03 * (most.*member - least.*member);
    bounds[k] = std::floor(1e6 * (least.*member - room)) / 1e6;
    bounds[k + 1] = std::ceil(1e6 * (most.*member + room)) / 1e6;
  }
  return bounds;
}

class TileFitter {
 public:
  // `u` is within the column, and `v` is of (s / S)^power.
  TileFitter(const FamilyPlan& plan, const Column& column, double goal, std::array<double, 2> u,
             std::array<double, 2> v)
      : plan_(plan),
        theory_(plan.theory()),
        column_(column),
        goal_(goal),
        u_(u),
        v_(v),
        power_(theory_.is_symmetric(1) || theory_.is_symmetric(-1) ? 2 : 1) {}

  void fit(int halvings, std::vector<FittedTile>& tiles) {
    const Vector nodes = nodes_of(kMostNodes);
    Samples top;
    for (const double u : nodes) top.push_back(line(u, Vector::Ones(1))[0]);
    const int along = terms_needed(top);
    const bool is_near_edge = top[kMostNodes / 2].margin < 0.7;
    bend_ = is_near_edge ? 0.8 : 0;
    int across = 0;
    for (const double u : {0.03, 0.97})
      across = along < kMostNodes ? std::max(across, terms_needed(line(u, nodes))) : 0;
    if (std::max(along, across) < kMostNodes) return tiles.push_back(fitted(along, across));
    if (halvings == kMostHalvings) {
      throw Error(Status::kUnsupported, "the holes near spin " + to_text(spin_at(0), 4) +
                                            " are not smooth enough for this accuracy");
    }
    // With an edge just past the top, the upper part is the smaller.
    const bool splits_v = across >= kMostNodes;
    const double middle =
        splits_v ? std::lerp(v_[0], v_[1], is_near_edge ? 0.75 : 0.3) : 0.5 * (u_[0] + u_[1]);
    for (const int end : {1, 0}) {
      std::array ranges = {u_, v_};
      ranges[splits_v ? 1 : 0][end] = middle;
      TileFitter(plan_, column_, goal_, ranges[0], ranges[1]).fit(halvings + 1, tiles);
    }
  }

 private:
  [[nodiscard]] double spin_at(double u) const {
    return column_.spin_at(std::lerp(u_[0], u_[1], u));
  }
  [[nodiscard]] double largest_at(double u) const {
    return column_.strength_at(std::lerp(u_[0], u_[1], u));
  }
  [[nodiscard]] double share_at(double v) const {
    return std::lerp(v_[0], v_[1], v + bend_ * v * (1 - v));
  }
  [[nodiscard]] double strength_at(double u, double v) const {
    return largest_at(u) * std::pow(share_at(v), 1.0 / power_);
  }

  // The holes of one spin, at rising places. An orbit magnifies their last radial terms a thousand
  // times. The polar terms of a very strong hole stall, as its equations cease to be elliptic.
  [[nodiscard]] Samples line(double u, const Vector& places) const {
    Branch branch(theory_);
    branch.polar_tolerance = 3e-3 * goal_;
    bool goes_on = start_branch(plan_, column_.sign, spin_at(u), branch);
    Samples samples;
    for (const double v : places) {
      const double strength = strength_at(u, v);
      Branch before = branch;
      while (goes_on &&
             !branch.follow(aim_at(theory_, column_.sign, spin_at(u), strength), 3e-4 * goal_)) {
        before.polar_tolerance *= 5;
        goes_on = before.polar_tolerance < goal_;
        if (goes_on) branch = before;
      }
      if (!goes_on) {
        throw Error(Status::kUnsupported,
                    "the holes at spin " + to_text(spin_at(u), 4) +
                        " could not be resolved past zeta = " + to_text(branch.hole().zeta(), 4) +
                        "; choose a larger --margin or --accuracy");
      }
      samples.push_back({per_strength(hair_of(theory_, branch.hole()), strength),
                         std::abs(branch.hole().alpha) / (theory_.has_onsets() ? 1 : strength),
                         branch.margin(), branch.hole().spin(), std::abs(branch.hole().zeta())});
    }
    return samples;
  }

  // Up to the first two terms that are well below the goal; later ones may be noise. An error in
  // alpha moves a hole that is near its onset far more, so that counts most.
  [[nodiscard]] int terms_needed(const Samples& samples) const {
    const Matrix shares = to_terms(kMostNodes);
    const auto sizes = [&](int m) {
      Sample term = {};
      for (int i = 0; i < kMostNodes; ++i) {
        term.hair.add(shares(m, i), samples[i].hair);
        term.alpha += shares(m, i) * samples[i].alpha;
      }
      const auto [metric, scalar] = sizes_of(term.hair, spin_at(0.5));
      return Eigen::Array3d(metric, scalar, std::abs(term.alpha));
    };
    const Eigen::Array3d allowed = goal_ * sizes(0) * Eigen::Array3d(0.05, 0.05, 0.01);
    const auto is_small = [&](int m) { return m >= kMostNodes || (sizes(m) <= allowed).all(); };
    int count = 3;
    while (!(is_small(count) && is_small(count + 1))) ++count;
    return count == kMostNodes ? count : std::min(count + 1, kMostNodes - 1);
  }

  // With the coarsest units that keep its error well within the goal, by its edges and inside, down
  // to a tiny strength.
  [[nodiscard]] FittedTile fitted(int along, int across) const {
    Samples samples;
    for (const double u : nodes_of(along)) {
      for (Sample& sample : line(u, nodes_of(across))) samples.push_back(std::move(sample));
    }
    const std::array spins = {0.01, 0.2, 0.43, 0.77, 0.99};
    const Vector places = Eigen::Vector4d(1e-5, 0.37, 0.83, 0.995);
    std::vector<Samples> truths;
    truths.reserve(spins.size());
    for (const double u : spins) truths.push_back(line(u, places));

    FittedTile best = {{}, HUGE_VAL};
    for (double unit = 0.02 * goal_; unit > 1e-4 * goal_ && best.error > 0.8 * goal_;
         unit *= 0.75) {
      FittedTile tile = {written(samples, along, unit), 0};
      TableFiles files;
      files.parse(
          family_text(plan_.name, theory_,
                      {{"max_spin", plan_.max_spin}, {"accuracy", {{"error", goal_}}}}, {tile}),
          plan_.name);
      const Tile& read = files.families[0].tiles()[0];
      for (std::size_t i = 0; i < spins.size(); ++i) {
        for (int k = 0; k < places.size(); ++k) {
          const Hair truth = per_strength(truths[i][k].hair, 1 / strength_at(spins[i], places[k]));
          tile.error = std::max(
              {tile.error,
               hole_error(hair_at(read, spins[i], places[k]), truth, spin_at(spins[i]),
                          !theory_.has_onsets() && v_[0] == 0 && k == 0),
               10 * std::abs(TilePlace(read, spins[i], places[k]).alpha.value / truths[i][k].alpha -
                             1)});
        }
      }
      if (tile.error < 0.95 * best.error) best = std::move(tile);
    }
    return best;
  }

  [[nodiscard]] WrittenTile written(const Samples& samples, int along, double unit) const {
    const auto count = std::ssize(samples);
    const Eigen::Index across = count / along;
    const Vector places = nodes_of(across);
    std::vector<Hair> hairs;
    Vector weights(count);
    Matrix numbers(count, Tile::kFirstPattern);
    for (int i = 0; i < count; ++i) {
      hairs.push_back(from_equator(samples[i].hair));
      numbers.row(i) =
          numbers_of(samples[i].hair, samples[i].alpha, spin_at(nodes_of(along)[i / across]));
      // A tiny coupling must be good beside its own small shifts.
      weights[i] = theory_.has_onsets() || v_[0] > 0 ? 1 : 1.03 / (0.03 + places[i % across]);
    }
    // The strongest hole's error counts in full, however small its correction.
    const double strength = std::max(strength_at(0, 1), strength_at(1, 1));
    const double metric = kUsualSize / (strength * strength);
    const double scalar = kUsualSize / strength;
    const std::array units = {two_digits(unit * metric), two_digits(unit * scalar)};

    const auto terms_of = [&](const Vector& values) -> Matrix {
      return Matrix(to_terms(across, true) * Matrix(values.reshaped(across, along))) *
             to_terms(along).transpose();
    };
    std::vector<Surface> surfaces;
    std::vector<Hair> shapes;
    surfaces.reserve(numbers.cols());
    for (int k = 0; k < numbers.cols(); ++k)
      surfaces.push_back({terms_of(numbers.col(k)), k == Tile::kAlpha ? 1e-11 : 0.01 * units[0]});
    for (Pattern& pattern : patterns_of(hairs, weights, units)) {
      // Each number of a pattern then adds about the error that one of a shape does.
      surfaces.push_back({terms_of(pattern.values), 1 / pattern.norm});
      shapes.push_back(std::move(pattern.shape));
    }
    const Eigen::Index terms = std::ssize(column_.largest);
    const Vector largest =
        to_terms(terms) *
        Vector(nodes_of(terms).unaryExpr([&](double u) { return largest_at(u); }));
    const auto log_delta = [&](int end) { return std::lerp(column_.first, column_.last, u_[end]); };
    return written_tile({column_.sign, 1.0 * power_, log_delta(0), log_delta(1), v_[0], v_[1],
                         bend_, units[0], units[1]},
                        bounds_of(samples), {largest.begin(), largest.end()}, surfaces, shapes);
  }

  const FamilyPlan& plan_;
  Lagrangian theory_;
  const Column& column_;
  double goal_;
  std::array<double, 2> u_, v_;
  int power_;
  double bend_ = 0;
};

}  // namespace

std::vector<FittedTile> fit_column(const FamilyPlan& plan, const Column& column, double goal) {
  std::vector<FittedTile> tiles;
  TileFitter(plan, column, goal, {0, 1}, {0, 1}).fit(0, tiles);
  return tiles;
}

}  // namespace beyondkerr::exact
