#include "offline/families/patterns.h"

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

  // The power method, from the longest row. Each pattern is taken out before the next is sought, so
  // that it need not have converged, and small ones keep their digits.
  std::vector<Pattern> patterns;
  while (std::ssize(patterns) < left.cols()) {
    Eigen::Index longest = 0;
    left.rowwise().squaredNorm().maxCoeff(&longest);
    Vector pattern = left.row(longest).normalized();
    for (int round = 0; round < 2; ++round)
      pattern = Vector(left.transpose() * Vector(left * pattern)).normalized();
    const Vector terms = left * pattern;
    const double scale = std::sqrt(static_cast<double>(left.cols()));  // for values of order 1
    if (!(terms.cwiseAbs().maxCoeff() >= scale)) break;
    left.noalias() -= terms * pattern.transpose();
    Pattern& found =
        patterns.emplace_back(scale * pattern.cwiseQuotient(weights), blank, terms.norm() / scale);
    const double* entry = terms.data();
    for_each_term(found.shape, units,
                  [&](double& term, double unit) { term = *entry++ * unit / scale; });
  }
  return patterns;
}

}  // namespace beyondkerr::exact
