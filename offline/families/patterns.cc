#include "offline/families/patterns.h"

#include "offline/numerics/low_rank.h"

namespace beyondkerr::exact {
namespace {

// Calls visit(term, its unit) for each term of the five functions.
template <class Visit>
void for_each_term(Hair& hair, std::array<double, 2> units, Visit visit) {
  const auto each = [&](auto& series, bool is_scalar) {
    for (int n = 0; n < series.rows; ++n) {
      for (int j = 0; j < series.columns; ++j) {
        for (double& term : series.at(n, j))
          visit(term, units[is_scalar ? 1 : 0] / Tile::fineness(n, j, is_scalar));
      }
    }
  };
  each(hair.metric, false);
  each(hair.profile, true);
}

}  // namespace

std::vector<Pattern> patterns_of(const std::vector<Hair>& nodes, const Vector& weights,
                                 std::array<double, 2> units) {
  Hair blank;  // with room for every node's terms
  for (const Hair& node : nodes) blank.add(0, node);
  Matrix left(4 * blank.metric.terms.size() + blank.profile.terms.size(), nodes.size());
  for (int i = 0; i < left.cols(); ++i) {
    Hair hair = blank;
    hair.add(weights[i], nodes[i]);
    double* entry = left.col(i).data();
    for_each_term(hair, units, [&](double term, double unit) { *entry++ = term / unit; });
  }

  std::vector<Pattern> patterns;
  for (const RankOne& part : low_rank(std::move(left))) {
    Pattern& found = patterns.emplace_back(
        Pattern{part.pattern.cwiseQuotient(weights), blank, part.shape.norm()});
    const double* entry = part.shape.data();
    for_each_term(found.shape, units, [&](double& term, double unit) { term = *entry++ * unit; });
  }
  return patterns;
}

}  // namespace beyondkerr::exact
