#include "lib/families/family.h"

#include "lib/error.h"
#include "lib/kernels/outputs.h"
#include "lib/math/bisect.h"
#include "lib/math/blend.h"
#include "lib/math/kerr.h"
#include "lib/spacetime/series_algebra.h"

namespace beyondkerr {
namespace {

// Of a tile's width. Its polynomials are as good this far past its edge as within.
constexpr double kOverlap = 1e-3;

double share_at(double place) {
  return blend(-kOverlap, 0, place) * blend(-kOverlap, 0, 1 - place);
}

// The u of a background spin.
double u_of(const Tile& tile, double spin) {
  return (std::log(extremality(std::min(spin, 0.999999))) - tile.place(Tile::kFirstU)) /
         (tile.place(Tile::kLastU) - tile.place(Tile::kFirstU));
}

// Newton's method for a0 = a (1 - epsilon) and alpha = sqrt|zeta| (1 - epsilon)^2. Both are nearly
// linear in u and v, and v keeps its digits when it is tiny. Empty if it ends far off the tile.
std::optional<std::array<double, 2>> solve_on(const Tile& tile, bool has_onsets, double spin,
                                              double zeta) {
  double u = std::clamp(u_of(tile, spin), 0.0, 1.0);
  double v = 0.5;
  for (int count = 0, outside = 0; count < 30 && outside < 3; ++count) {
    const TilePlace place(tile, u, v);
    const Dual<2> mass2 = (1 - place.epsilon) * (1 - place.epsilon);
    const Dual<2> alpha = std::sqrt(std::abs(zeta)) * mass2;
    const Dual<2> first = place.spin2 - spin * spin * mass2;
    const Dual<2> second =
        has_onsets ? place.alpha - alpha
                   : place.powered - (tile.place(Tile::kPower) == 2 ? alpha * alpha : alpha);
    const double determinant = first.slope[0] * second.slope[1] - first.slope[1] * second.slope[0];
    const double du = (first.slope[1] * second.value - second.slope[1] * first.value) / determinant;
    const double dv = (second.slope[0] * first.value - first.slope[0] * second.value) / determinant;
    if (!std::isfinite(du + dv)) break;
    const std::array next = {u + du, v + dv};
    // The error is now the square of this step.
    if (std::abs(du) < 3e-7 && std::abs(dv) <= 3e-7 * (has_onsets ? 1 : std::abs(next[1]) + 1e-300))
      return next;
    u = std::clamp(next[0], -0.02, 1.02);
    v = std::clamp(next[1], -0.02, 1.02);
    outside = u == next[0] && v == next[1] ? 0 : outside + 1;
  }
  return std::nullopt;
}

bool is_within(const Tile& tile, double spin, double zeta, double slack) {
  const Coefficients bounds = tile.lists[Tile::kBounds];
  const auto is_between = [&](double x, int k) {
    return x >= (1 - slack) * bounds[k] && x <= (1 + slack) * bounds[k + 1];
  };
  return is_between(spin, 0) && is_between(std::abs(zeta), 2);
}

// The spin and the zeta of a table's one hole.
std::array<double, 2> only_hole(const FamilyTable& table) {
  const Tile& tile = table.tiles()[0];
  return {tile.lists[Tile::kBounds][0], tile.place(Tile::kSign) * tile.lists[Tile::kBounds][2]};
}

bool is_single(const FamilyTable& table) { return table.tiles()[0].place(Tile::kPower) == 0; }

// From where `has` holds, outwards in steps that grow, to the last place before it fails.
template <class Has>
double last_before_gap(double from, double step, double growth, Has has) {
  for (int count = 0; count < 2000 && has(from + step); ++count, step *= growth) from += step;
  const double share = bisect(1, 2, [&](double x) { return !has(from + (x - 1) * step); }) - 1;
  return from + std::max(0.0, share - 1e-9) * step;  // so that rounding leaves it within
}

}  // namespace

FamilyPlace::FamilyPlace(const FamilyTable& table, double spin, double zeta) {
  spin = std::abs(spin);
  if (!std::isfinite(spin + zeta)) return;
  double onsets = 0;  // the shares of the tiles that say where this spin's onset is
  for (const Tile& tile : table.tiles()) {
    if (zeta * tile.place(Tile::kSign) < 0) continue;
    if (tile.place(Tile::kPower) == 0) {
      if (is_within(tile, spin, zeta, 1e-12)) add({&tile, 0, 0, 1});
      continue;
    }
    if (zeta == 0) continue;
    const bool is_lowest = tile.place(Tile::kFirstV) == 0;
    const double u = u_of(tile, spin);
    if (table.has_onsets() && is_lowest && share_at(u) > 0) {
      onsets += share_at(u);
      if (std::abs(zeta) <= std::pow(TilePlace(tile, u, 0).alpha.value, 2)) {
        add({nullptr, 0, 0, share_at(u)});
        continue;
      }
    }
    if (!is_within(tile, spin, zeta, 0)) continue;
    if (const auto found = solve_on(tile, table.has_onsets(), spin, zeta)) {
      const auto [own_u, v] = *found;
      add({&tile, own_u, is_lowest ? std::max(0.0, v) : v, share_at(own_u) * share_at(v)});
    }
  }
  const bool is_kerr =
      onsets < 0.5 && total_ == 0 && zeta >= table.kerr_from && zeta <= table.kerr_to;
  if (is_kerr && spin <= kLimitSlack * table.max_spin && !is_single(table)) add({nullptr, 0, 0, 1});
}

void FamilyPlace::add(const Part& part) {
  if (!(part.share > 0) || count_ == parts_.size()) return;
  parts_[count_++] = part;
  total_ += part.share;
}

double FamilyPlace::charge() const {
  double sum = 0;
  for (const auto& [tile, u, v, share] : std::span(parts_).first(count_))
    sum += tile == nullptr ? 0 : share / total_ * charge_at(*tile, u, v);
  return sum;
}

Hair FamilyPlace::hair(double cut) const {
  Hair sum;
  for (const auto& [tile, u, v, share] : std::span(parts_).first(count_)) {
    if (tile != nullptr && count_ == 1) return hair_at(*tile, u, v, cut);
    if (tile == nullptr) continue;

    // The far field's correction depends on a series' height, so each tile gets its own before they
    // mix.
    Hair own = hair_at(*tile, u, v, cut);
    const double spin = std::sqrt(std::max(0.0, TilePlace(*tile, u, v).spin2.value));
    obey(uniform_far_field(own.epsilon, spin), own.metric, false);
    sum.add(share / total_, own);
  }
  return sum;
}

std::optional<std::array<double, 2>> coupling_range(const FamilyTable& table, double spin) {
  const auto has = [&](double zeta) { return FamilyPlace(table, spin, zeta).exists(); };
  if (const double only = only_hole(table)[1]; is_single(table))
    return has(only) ? std::optional(std::array{only, only}) : std::nullopt;

  // Past the fastest background, the weakest hole has a coupling too, and may have few neighbours.
  double start = 0;
  for (double size = 1e-9; !has(start); size *= size < 1e-4 ? 1.2 : 1.01) {
    if (size > 1 || !(std::abs(spin) < 2)) return std::nullopt;
    start = has(size) ? size : -size;
  }
  const double step = start == 0 ? 1e-4 : 0.01 * std::abs(start);
  return std::array{last_before_gap(start, -step, 1.15, has),
                    last_before_gap(start, step, 1.15, has)};
}

double largest_spin(const FamilyTable& table, double zeta) {
  const auto has = [&](double spin) { return FamilyPlace(table, spin, zeta).exists(); };
  if (const double only = only_hole(table)[0]; is_single(table))
    return has(only) ? only : kNotANumber;
  return has(0) ? last_before_gap(0, 0.05, 0.96, has) : kNotANumber;
}

FamilyPlace find_place(const FamilyTable& table, double spin, double zeta) {
  const FamilyPlace place(table, spin, zeta);
  if (place.exists()) return place;
  std::string text = "the table of " + table.name + " has no hole at zeta = " + to_text(zeta) +
                     " and spin " + to_text(spin);
  if (is_single(table)) {
    text += "; its one hole has zeta = " + to_text(only_hole(table)[1]) + " and spin " +
            to_text(only_hole(table)[0]);
  } else if (const auto range = coupling_range(table, spin)) {
    text += "; at that spin, zeta runs from " + to_text((*range)[0], 5) + " to " +
            to_text((*range)[1], 5);
  } else {
    const double fastest = largest_spin(table, zeta);
    text += ", nor any other at that spin";
    if (fastest >= 0) text += "; at that zeta, spins reach " + to_text(fastest, 6);
  }
  throw Error(Status::kNoHole, text);
}

SolvedHole solved_hole(Hair hair, KerrParameters own, double accuracy, double tolerance) {
  const double ratio = 1 - hair.epsilon;
  if (!(ratio > 0 && std::abs(own.spin * ratio) < 1))
    throw Error(Status::kBadTable, "the table gives no Kerr background here");
  SolvedHole hole = {
      own, {own.mass / ratio, own.spin * ratio}, Form::kUniform, std::move(hair.metric)};
  hole.horizon_k = hair.horizon_k;
  hole.horizon_h = hair.horizon_h;
  hole.far_field = uniform_far_field(hair.epsilon, hole.background.spin);
  obey(hole.far_field, hole.even, false);
  hole.scalars[0] = {hair.profile.rows > 0 ? 1.0 : 0.0, std::move(hair.profile)};
  hole.accuracy = accuracy;
  hole.tolerance = tolerance;
  hole.size = std::max(rough_size(hole.even, hole.odd, 2, 2), std::abs(hair.epsilon));
  return hole;
}

}  // namespace beyondkerr
