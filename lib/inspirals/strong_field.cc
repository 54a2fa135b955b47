#include "lib/inspirals/strong_field.h"

#include "lib/error.h"
#include "lib/math/blend.h"
#include "lib/math/polynomials.h"

namespace beyondkerr {
namespace {

using Polynomials = std::array<double, kMostFluxDegree + 1>;

// Past the least gap that was fitted, the functions level off smoothly.
double levelled(double t) {
  constexpr double kReach = 0.01;
  return t >= -1 ? t : -1 + kReach * std::tanh((t + 1) / kReach);
}

}  // namespace

StrongField::Part::Part(const FluxPiece& piece, double spin, double mirror, double scale)
    : sign(mirror), variable(spin) {
  Polynomials of_spin;
  fill_chebyshev(SpinVariable(piece.from, piece.to).of(spin), of_spin);
  terms.reserve(piece.terms.size());
  for (const auto& [tilt, gap, e, in_spin] : piece.terms) {
    if (e == 0) rows.push_back({tilt, gap, 0});
    ++rows.back().count;
    Values& sum = terms.emplace_back();
    for (std::size_t k = 0; kFluxFunctions * k < in_spin.size(); ++k) {
      BK_UNROLL for (int f = 0; f < kFluxFunctions; ++f) sum[f] +=
          scale * of_spin[k] * in_spin[kFluxFunctions * k + f];
    }
    sum[kTiltingFlux] *= sign;
  }
}

StrongField::Values StrongField::Part::at(double x, const double* of_gap,
                                          const double* of_e) const {
  Polynomials of_tilt;
  fill_chebyshev(variable.of(sign * x), std::span(of_tilt).first(rows.back().tilt + 2));
  Values sum{};
  const Values* term = terms.data();
  for (const auto& [tilt, gap, count] : rows) {
    Values row{};
    for (int k = 0; k < count; ++k, ++term) {
      BK_UNROLL for (int f = 0; f < 4; ++f) row[f] += of_e[k] * (*term)[f];
    }
    const double weight = of_tilt[tilt] * of_gap[gap];
    BK_UNROLL for (int f = 0; f < 4; ++f) sum[f] += weight * row[f];
  }
  return sum;
}

StrongField::StrongField(const FluxTable& table, double spin)
    : max_eccentricity_(table.max_eccentricity) {
  const std::vector<FluxPiece> pieces = table.pieces();
  if (!(std::abs(spin) <= kLimitSlack * pieces.back().to)) {
    const std::string limit = to_text(pieces.back().to);
    throw Error(Status::kSpinOutOfRange, "spin " + to_text(spin) +
                                             " is outside the table of scalar radiation, which "
                                             "allows -" +
                                             limit + " <= a <= " + limit);
  }
  constexpr double kMirrorOverlap = 0.02;  // the first piece meets its own image about a = 0
  for (const double sign : {1.0, -1.0}) {
    const double a = sign * spin;
    for (std::size_t k = 0; k < pieces.size(); ++k) {
      double weight = k == 0 ? blend(-kMirrorOverlap, kMirrorOverlap, a)
                             : blend(pieces[k].from, pieces[k - 1].to, a);
      if (k + 1 < pieces.size()) weight *= 1 - blend(pieces[k + 1].from, pieces[k].to, a);
      if (weight > 0) parts_.emplace_back(pieces[k], a, sign, weight * table.unit);
    }
  }
  for (const Part& part : parts_) {
    for (const Part::Row& row : part.rows) {
      gap_terms_ = std::max(gap_terms_, row.gap + 1);
      e_terms_ = std::max(e_terms_, row.count);
    }
  }
}

ActionRates StrongField::rates(const OrbitAverages& averages) const {
  const KerrOrbit& orbit = averages.orbit();
  const double x = orbit.x.value;
  const double gap = std::max(1e-12, orbit.p() - orbit.rough_separatrix());
  Polynomials of_gap;
  Polynomials of_e;
  fill_chebyshev(levelled(GapVariable::of(gap)), std::span(of_gap).first(gap_terms_ + 1));
  fill_chebyshev(Stretch{0, max_eccentricity_}.to_unit(orbit.e()),
                 std::span(of_e).first(e_terms_ + 1));
  std::array<double, kFluxFunctions> functions{};
  for (const Part& part : parts_) {
    const Values values = part.at(x, of_gap.data(), of_e.data());
    for (int f = 0; f < kFluxFunctions; ++f) functions[f] += GapVariable::strength(gap) * values[f];
  }
  return FluxScales(averages).rates(functions);
}

}  // namespace beyondkerr
