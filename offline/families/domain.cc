#include "offline/families/domain.h"

#include <Eigen/LU>

namespace beyondkerr::exact {
namespace {

constexpr int kProbes = 24;  // steps across a strip

// The table may end anywhere between these strengths.
struct Probe {
  double log_delta, least, most;
};

// A hole on the way along a branch. Both change about linearly with the strength.
struct Waypoint {
  double strength, zeta, margin2;
};

double spin_of(double log_delta) { return std::sqrt(-std::expm1(log_delta)); }
double zeta_limit(const FamilyPlan& plan, double sign) {
  return sign > 0 ? plan.most_zeta : -plan.least_zeta;
}

// Until the margin or |zeta| passes these, or the branch ends or folds.
std::vector<Waypoint> path_of(Branch& branch, Aim aim, double margin, double zeta) {
  const double sign = aim.coupling;
  std::vector<Waypoint> path = {{0, std::abs(branch.hole().zeta()), 1}};
  double step = 0.02 * std::min(1.0, std::sqrt(zeta)) / (1 + path[0].zeta);
  while (path.back().margin2 > margin * margin && path.back().zeta < zeta &&
         step > 1e-4 * path.back().strength + 1e-9) {
    const Waypoint last = path.back();
    aim.coupling = sign * (last.strength + step);
    Branch ahead = branch;
    if (!ahead.follow(aim, 1e-5) || !(std::abs(ahead.hole().zeta()) > last.zeta) ||
        ahead.margin() < 0.85 * branch.margin()) {
      step /= 3;
      continue;
    }
    branch = std::move(ahead);
    path.push_back(
        {last.strength + step, std::abs(branch.hole().zeta()), std::pow(branch.margin(), 2)});
    // The margin falls ever faster, so each step goes only part of the way that is left.
    const double share =
        std::max((last.margin2 - path.back().margin2) / (0.2 * path.back().margin2),
                 (path.back().zeta - last.zeta) / (0.1 * (zeta - path[0].zeta)));
    step = std::min(step / std::max(share, 0.67), 0.1 * path.back().strength + 0.02);
  }
  return path;
}

// The strength at which a member first passes a value. Infinite if it never does.
double crossing(std::span<const Waypoint> path, double Waypoint::*member, double value) {
  for (std::size_t i = 1; i < path.size(); ++i) {
    const double share = (value - path[i - 1].*member) / (path[i].*member - path[i - 1].*member);
    if (share >= 0 && share <= 1) return std::lerp(path[i - 1].strength, path[i].strength, share);
  }
  return HUGE_VAL;
}

Probe probe(const FamilyPlan& plan, const Lagrangian& theory, double sign, double log_delta) {
  const double spin = spin_of(log_delta);
  Branch branch(theory);
  if (!start_branch(plan, sign, spin, branch))
    throw Error(Status::kUnsupported, "the onsets have a gap at spin " + to_text(spin, 4));
  const double zeta = std::max(zeta_limit(plan, sign), 1.02 * std::abs(branch.hole().zeta()));
  const std::vector<Waypoint> path =
      path_of(branch, aim_at(theory, sign, spin, 1), plan.margin - 0.05, 1.1 * zeta);
  if (path.size() < 3) {
    throw Error(
        Status::kUnsupported,
        "at spin " + to_text(spin, 4) +
            ", |zeta| does not rise along this branch; solve-hole can give its holes one by one");
  }
  const Waypoint& end = path.back();
  const Waypoint& before = path[path.size() - 2];
  const double edge =
      end.margin2 < before.margin2
          ? std::lerp(before.zeta, end.zeta, before.margin2 / (before.margin2 - end.margin2))
          : HUGE_VAL;
  // Each limit has a little room for the error of these lines, and more for the polynomial.
  const auto limit = [&](double room) {
    return std::min({crossing(path, &Waypoint::margin2, std::pow(plan.margin - 0.05 * room, 2)),
                     crossing(path, &Waypoint::zeta, zeta * (1 + 0.1 * room)),
                     crossing(path, &Waypoint::zeta, edge * (plan.edge_share + 0.025 * room))});
  };
  // A branch may also end where no margin foretold it, or fold.
  if (std::isinf(limit(0.99)))
    return {log_delta, std::min(limit(0.1), 0.9 * end.strength), 0.97 * end.strength};
  return {log_delta, limit(0.1), limit(0.99)};
}

// Lawson's method: least squares, with more weight each time where the miss is worst. Of the
// polynomials that fit, the one nearest to the lower limit is cheapest to tabulate.
std::optional<std::vector<double>> polynomial_between(std::span<const Probe> probes, int terms) {
  const auto count = static_cast<int>(probes.size());
  Matrix basis(count, terms);
  Vector least(count);
  Vector room(count);
  std::vector<double> values(terms + 1);
  for (int i = 0; i < count; ++i) {
    const double along = probes[i].log_delta - probes[0].log_delta;
    fill_chebyshev(2 * along / (probes.back().log_delta - probes[0].log_delta) - 1, values);
    for (int m = 0; m < terms; ++m) basis(i, m) = values[m];
    least[i] = probes[i].least;
    room[i] = probes[i].most - least[i];
  }
  for (const double share : {0.3, 0.6, 1.0}) {
    const Vector middle = least + 0.5 * share * room;
    const Vector over_half = (0.5 * share * room).cwiseInverse();
    Vector weights = Vector::Ones(count);
    for (int round = 0; round < 200; ++round) {
      const Matrix weighted = weights.cwiseProduct(over_half.cwiseAbs2()).asDiagonal() * basis;
      const Vector fit =
          Matrix(weighted.transpose() * basis).inverse() * (weighted.transpose() * middle);
      const Vector misses = (basis * fit - middle).cwiseProduct(over_half).cwiseAbs();
      if ((misses.array() <= 1).all()) return std::vector<double>(fit.begin(), fit.end());
      weights = weights.cwiseProduct(misses).normalized().array() + 1e-6;
    }
  }
  return std::nullopt;
}

// Those, and one more between each two, so that a polynomial cannot swing there.
std::vector<Probe> with_middles(std::span<const Probe> probes) {
  std::vector<Probe> all = {probes[0]};
  for (const Probe& next : probes.subspan(1)) {
    const Probe last = all.back();
    all.insert(all.end(), {{0.5 * (last.log_delta + next.log_delta),
                            0.499 * (last.least + next.least), 0.501 * (last.most + next.most)},
                           next});
  }
  return all;
}

// Each column takes as many probes as a polynomial can pass, with two of them for each term.
std::vector<Column> columns_through(double sign, std::span<const Probe> probes) {
  std::vector<Column> columns;
  for (std::size_t count = probes.size(); probes.size() > 1;) {
    std::optional<std::vector<double>> largest;
    for (int terms = 2; terms <= std::min<int>(7, static_cast<int>(count + 3) / 2) && !largest;
         ++terms)
      largest = polynomial_between(with_middles(probes.first(count)), terms);
    if (!largest && --count > 1) continue;
    columns.push_back({sign, probes[0].log_delta, probes[count - 1].log_delta, largest.value()});
    probes = probes.subspan(count - 1);
    count = probes.size();
  }
  return columns;
}

}  // namespace

Aim aim_at(const Lagrangian& theory, double sign, double spin, double strength) {
  return theory.has_onsets() ? Aim{Aim::kStrength, strength, spin, true}
                             : Aim{Aim::kAlpha, sign * strength, spin, true};
}

bool start_branch(const FamilyPlan& plan, double sign, double spin, Branch& branch) {
  return branch.start(spin, sign * std::sqrt(1.5 * zeta_limit(plan, sign)));
}

std::vector<Column> columns_of(const FamilyPlan& plan, const Strip& strip) {
  const Lagrangian theory = plan.theory();
  const auto has_branch = [&](double log_delta) {
    return !theory.has_onsets() ||
           onset(theory, spin_of(log_delta),
                 strip.sign * std::sqrt(1.05 * zeta_limit(plan, strip.sign)))
                   .alpha != 0;
  };
  std::array ends = {strip.first, strip.last};
  const std::array has_end = {has_branch(ends[0]), has_branch(ends[1])};
  if (!has_end[0] && !has_end[1]) return {};
  for (int k = 0; k < 2; ++k) {
    double inside = ends[1 - k];
    for (int halvings = 0; halvings < 12 && !has_end[k]; ++halvings) {
      const double middle = 0.5 * (inside + ends[k]);
      (has_branch(middle) ? inside : ends[k]) = middle;
    }
  }
  std::vector<Probe> probes;
  for (int i = 0; i <= kProbes; ++i)
    probes.push_back(
        probe(plan, theory, strip.sign, std::lerp(ends[0], ends[1], 1.0 * i / kProbes)));
  // Where the margin dips and recovers, the limits jump. In between, the probes come closer.
  for (std::size_t i = 1; i < probes.size() && probes.size() < 2 * kProbes;) {
    const auto [before, after] = std::pair(probes[i - 1], probes[i]);
    if (std::abs(std::log(before.least / after.least)) < 0.2 ||
        before.log_delta - after.log_delta < 0.003) {
      ++i;
    } else {
      probes.insert(probes.begin() + static_cast<std::ptrdiff_t>(i),
                    probe(plan, theory, strip.sign, 0.5 * (before.log_delta + after.log_delta)));
    }
  }
  return columns_through(strip.sign, probes);
}

}  // namespace beyondkerr::exact
