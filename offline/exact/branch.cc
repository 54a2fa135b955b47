#include "offline/exact/branch.h"

#include "lib/error.h"

namespace beyondkerr::exact {
namespace {

constexpr double kOnTheWay = 1e-3;  // the tolerance of holes that only lead to another
constexpr double kMostStrength = 30;
constexpr int kMostRows = 160, kMostColumns = 80, kMostModes = 6000;

// The largest term of each row, or of each column, relative to its unknown's size.
Vector profile_of(const Hole& hole, bool of_rows) {
  Vector sizes = Vector::Zero(of_rows ? hole.rows() : hole.columns());
  for (int f = 0; f < kUnknowns; ++f) {
    const Matrix own = hole.terms[f].cwiseAbs() / hole.size_of(f);
    sizes = sizes.cwiseMax(of_rows ? Vector(own.rowwise().maxCoeff())
                                   : Vector(own.colwise().maxCoeff().transpose()));
  }
  return sizes;
}

// A series' error is a few times its last terms. A sphere has no second polar term at all.
double tail_of(const Vector& profile) {
  return 4 * (profile.size() > 2 ? profile.tail(2).maxCoeff() : profile[1]);
}

// How many terms would meet the tolerance, if they keep falling as they do.
int terms_for(const Vector& profile, double tolerance) {
  const auto count = static_cast<int>(profile.size());
  const double tail = tail_of(profile);
  if (tail <= tolerance) {
    int enough = count;
    while (enough > 6 && tail_of(profile.head(enough - 2)) < 0.1 * tolerance) --enough;
    return enough;
  }
  const int half = std::max(2, count / 2);
  const double rate = std::log(tail_of(profile.head(half)) / tail) / std::max(1, count - half);
  const double more = rate > 0 ? 1 + std::log(1.5 * tail / tolerance) / rate : count;
  return count + static_cast<int>(std::clamp(more, 2.0, 1.5 * count));
}

double coupling_of(const Hole& hole, Aim::Coupling kind) {
  return kind == Aim::kZeta ? hole.zeta() : kind == Aim::kAlpha ? hole.alpha : hole.strength();
}

// What the scalar is about proportional to.
double amplitude_of(Aim::Coupling kind, double coupling) {
  return kind == Aim::kZeta ? std::sqrt(std::abs(coupling)) : std::abs(coupling);
}

}  // namespace

double truncation_of(const Hole& hole) {
  return std::max(tail_of(profile_of(hole, true)), tail_of(profile_of(hole, false)));
}

Hole Branch::resized(Hole hole, double tolerance) const {
  hole.resize(std::min(kMostRows, terms_for(profile_of(hole, true), tolerance)),
              std::min(kMostColumns,
                       terms_for(profile_of(hole, false), std::max(tolerance, polar_tolerance))));
  return hole;
}

double Branch::error_of(const Hole& hole, double tolerance) const {
  return std::max(tail_of(profile_of(hole, true)), tail_of(profile_of(hole, false)) * tolerance /
                                                       std::max(tolerance, polar_tolerance));
}

bool Branch::start(double spin, double most_alpha) {
  before_ = hole_ = {};
  margin_ = 1;
  if (theory_->has_onsets()) {
    constexpr double kFirstStrength = 1e-6;
    Hole guess = onset(*theory_, spin, most_alpha);
    if (guess.alpha == 0) return false;
    guess.terms[kPhi] *= kFirstStrength;
    if (reach({Aim::kStrength, kFirstStrength, spin}, 0.1 * kOnTheWay, guess)) return true;
    throw Error(Status::kUnsupported, "the onset at spin " + to_text(spin) + ", near zeta = " +
                                          to_text(guess.zeta(), 3) + ", could not be resolved");
  }
  hole_.spin2 = spin * spin;
  hole_.alpha = std::copysign(0.0, most_alpha);
  hole_.resize(12, spin == 0 ? 2 : 4 + static_cast<int>(6 * spin));
  return true;
}

bool Branch::reach(const Aim& aim, double tolerance, Hole guess) {
  double last = HUGE_VAL;
  for (int round = 0; round < 10; ++round) {
    if (!converge(*theory_, aim, tolerance, guess)) return false;
    const double found = exact::margin(*theory_, guess);
    // The margin takes two derivatives on the horizon, so a small one needs a finer hole.
    tolerance = std::min(tolerance, std::max(1e-8, kOnTheWay * std::pow(1.6 * found, 6)));
    const double error = error_of(guess, tolerance);
    if (!(found > 0 && error < 3 * last)) return false;
    const double across = std::max(tolerance, polar_tolerance);
    const int rows = terms_for(profile_of(guess, true), tolerance);
    const int columns = terms_for(profile_of(guess, false), across);
    if (error <= tolerance) {
      // Two derivatives magnify the last terms by the square of their degree.
      const double degree = std::max(guess.rows(), 2 * guess.columns());
      if (!(residual_between_nodes(*theory_, guess) <= 10 * degree * degree * across)) return false;
      before_ = std::exchange(hole_, std::move(guess));
      margin_ = found;
      if (report_) report_(hole_, margin_);
      return true;
    }
    if (rows > kMostRows || columns > kMostColumns || rows * columns > kMostModes) return false;
    guess.resize(std::max(rows, guess.rows()), std::max(columns, guess.columns()));
    last = error;
  }
  return false;
}

// The scalar goes as the amplitude, and the metric as its square. What is left changes slowly, and
// is continued along a line through the last two holes.
Hole Branch::predicted(const Aim& aim) const {
  Hole guess = hole_;
  const double target = amplitude_of(aim.kind, aim.coupling);
  if (hole_.alpha == 0) {
    guess.alpha = std::copysign(target, hole_.alpha);
    return guess;
  }
  const bool is_proportional = theory_->has_onsets() == (aim.kind == Aim::kStrength);
  const double here = amplitude_of(aim.kind, coupling_of(hole_, aim.kind));
  const double there =
      before_.alpha == 0 ? 0 : amplitude_of(aim.kind, coupling_of(before_, aim.kind));
  const bool has_line = before_.alpha != 0 && std::abs(target - here) < 3 * std::abs(here - there);
  const double ahead = has_line ? (target - here) / (here - there) : 0;
  Hole other = has_line ? before_ : hole_;
  other.resize(hole_.rows(), hole_.columns());
  const auto continued = [&](const auto& own, const auto& earlier, int power) {
    const double scale = is_proportional ? std::pow(target / here, power) : 1;
    const double earlier_scale =
        is_proportional && has_line ? std::pow(target / there, power) : scale;
    return (1 + ahead) * scale * own - ahead * earlier_scale * earlier;
  };
  for (int f = 0; f < kUnknowns; ++f)
    guess.terms[f] = continued(hole_.terms[f], other.terms[f], f == kPhi ? 1 : 2);
  guess.h_at_infinity = continued(hole_.h_at_infinity, other.h_at_infinity, 2);
  guess.alpha = continued(hole_.alpha, other.alpha, theory_->has_onsets() ? 0 : 1);
  return guess;
}

bool Branch::follow(const Aim& aim, double tolerance) {
  constexpr double kLeastStep = 2e-3;  // of the way so far
  constexpr int kMostFailures = 30;
  const double sign = std::copysign(1.0, aim.coupling);
  const double first = hole_.alpha == 0 ? 0 : amplitude_of(aim.kind, coupling_of(hole_, aim.kind));
  const double last = amplitude_of(aim.kind, aim.coupling);
  const double first_spin =
      aim.is_background_spin ? std::sqrt(std::max(0.0, hole_.spin2)) : hole_.spin();
  // A short step from a fine hole need not go by a coarse one.
  if (tolerance < kOnTheWay && hole_.alpha != 0 && std::abs(first_spin - aim.spin) < 1e-12 &&
      std::abs(last - first) < 0.3 * first && error_of(hole_, tolerance) <= tolerance &&
      reach(aim, tolerance, resized(predicted(aim), tolerance)))
    return true;
  double done = 0;
  int failures = 0;
  for (double step = 1; done < 1;) {
    const double share = std::min(1.0, done + step);
    const double amplitude = std::lerp(first, last, share);
    const Aim next = {aim.kind,
                      share == 1
                          ? aim.coupling
                          : sign * (aim.kind == Aim::kZeta ? amplitude * amplitude : amplitude),
                      std::lerp(first_spin, aim.spin, share), aim.is_background_spin};
    Hole guess = predicted(next);
    if (hole_.alpha != 0 && truncation_of(hole_) < 1e-3 * kOnTheWay)
      guess = resized(guess, 1e-3 * kOnTheWay);
    const double spin = next.is_background_spin ? next.spin : next.spin * (1 - guess.epsilon());
    if (spin < 1) guess.spin2 = spin * spin;
    const double last_margin = margin_;
    if (reach(next, kOnTheWay, std::move(guess))) {
      // The margin's square falls along a line to the edge, which the next step stays short of.
      const double fall = last_margin * last_margin - margin_ * margin_;
      step = (share - done) *
             std::min(2.0, fall > 0 && last_margin < 1 ? 0.9 * margin_ * margin_ / fall : 2.0);
      done = share;
    } else {
      step = 0.5 * (share - done);
      if (++failures > kMostFailures) return false;
    }
    const double so_far = std::abs(last - first) > kLeastStep * last
                              ? std::lerp(first, last, done) / std::abs(last - first)
                              : 1;
    if (done < 1 && step < kLeastStep * std::min(1.0, so_far)) return false;
  }
  if (tolerance >= kOnTheWay) return true;
  const Hole earlier = before_;
  const bool is_resolved = reach(aim, tolerance, resized(hole_, tolerance));
  before_ = earlier;
  return is_resolved;
}

Hole solve_hole(const Lagrangian& theory, double spin, double zeta, double tolerance,
                const Branch::Report& report) {
  spin = std::abs(spin);
  if (!(spin < 2 && std::abs(zeta) <= 1e6 && (zeta == 0 || std::abs(zeta) >= 1e-100)))
    throw Error(Status::kBadArgument,
                "|a| must be below 2, and |zeta| must be zero or from 1e-100 to 1e6");
  if (!(tolerance >= 1e-12 && tolerance <= kOnTheWay))
    throw Error(Status::kBadArgument,
                "the tolerance " + to_text(tolerance) + " must be from 1e-12 to 1e-3");
  if (zeta < 0 && !theory.has_onsets() && theory.is_symmetric(-1)) {
    throw Error(
        Status::kNoHole,
        "an odd function has no hole with zeta < 0: a negative alpha only mirrors the scalar");
  }

  // Kerr has no spin above 1, so the way to one goes by the coupling first.
  const double first_spin = spin < 0.9995 ? spin : 0.995;
  Branch branch(theory, report);
  const double alpha = std::copysign(std::sqrt(std::abs(zeta)), zeta);
  const auto is_short = [&] { return std::abs(branch.hole().zeta()) < std::abs(zeta); };
  const auto to_strength = [&](double strength, double allowed) {
    return branch.follow({Aim::kStrength, strength, first_spin}, allowed);
  };
  const bool has_branch = zeta != 0 && branch.start(first_spin, alpha);
  const bool is_near_onset = has_branch && std::abs(branch.hole().zeta() / zeta - 1) < 0.01;
  if (is_near_onset) to_strength(branch.hole().strength(), tolerance);
  if (!has_branch || !is_short()) {
    if (spin < 1) return {};
    throw Error(Status::kNoHole, "at zeta = " + to_text(zeta) +
                                     " the hole is Kerr, which has no spin " + to_text(spin));
  }
  // From an onset zeta is about linear in the strength squared, and may fold, so that leads.
  bool goes_on = true;
  if (theory.has_onsets()) {
    const double allowed = is_near_onset ? tolerance : kOnTheWay;
    std::array<double, 2> last{};
    // Far from the onset zeta rises steeply, and a step must not go much past it.
    const auto next_step = [&](double step) {
      const double left = (1.02 * zeta - branch.hole().zeta()) / (branch.hole().zeta() - last[1]);
      return std::min(0.1, step * std::clamp(left, 0.05, 2.0));
    };
    for (double step = 0.01 / (1 + std::abs(zeta)); goes_on && is_short(); step = next_step(step)) {
      last = {branch.hole().strength(), branch.hole().zeta()};
      goes_on = (last[0] < kMostStrength && to_strength(last[0] + step, allowed)) || !is_short();
    }
    const double share = (zeta - last[1]) / (branch.hole().zeta() - last[1]);
    if (goes_on)
      to_strength(
          std::sqrt(std::lerp(last[0] * last[0], std::pow(branch.hole().strength(), 2), share)),
          allowed);
  }
  if (goes_on && (spin == first_spin || branch.follow({Aim::kZeta, zeta, first_spin}, kOnTheWay)) &&
      (is_near_onset && spin == first_spin
           ? branch.reach({Aim::kZeta, zeta, spin}, tolerance, branch.hole())
           : branch.follow({Aim::kZeta, zeta, spin}, tolerance)))
    return branch.hole();

  const Hole& last = branch.hole();
  const std::string place = "zeta = " + to_text(last.zeta(), 4) + " at spin " +
                            to_text(last.spin(), 5) + ", with a margin of " +
                            to_text(branch.margin(), 2);
  if (std::abs(last.zeta() / zeta - 1) < 1e-3 && std::abs(last.spin() - spin) < 1e-4) {
    throw Error(Status::kUnsupported, "the hole of " + place + ", could not be resolved to " +
                                          to_text(tolerance) + "; choose a looser tolerance");
  }
  throw Error(
      Status::kNoHole,
      "there is no hole at zeta = " + to_text(zeta) + " and spin " + to_text(spin) +
          ": that is past the edge of its branch, or too near it. The last hole reached has " +
          place);
}

}  // namespace beyondkerr::exact
