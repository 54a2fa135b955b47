#include "offline/geometry/curvature.h"

#include <cstdlib>

namespace beyondkerr {
namespace {

// 1 + the number of the pair (a, b), negative if the indices are swapped.
constexpr std::array<std::array<int, 4>, 4> kSignedPair = {
    {{0, 1, 2, 3}, {-1, 0, 6, -5}, {-2, -6, 0, 4}, {-3, 5, -4, 0}}};

// The sign from raising both indices of a pair.
constexpr double raised(int pair) { return pair < 3 ? -1 : 1; }

}  // namespace

template <class Visit>
void Curvature::for_each(Visit visit) const {
  for (int row = 0; row < kPairs; ++row) {
    for (int column = 0; column < kPairs; ++column) {
      if (const auto& entry = entries_[row][column]) visit(row, column, *entry);
    }
  }
}

void Curvature::add(int row, int column, const RealJet& term) {
  auto& entry = entries_[row][column];
  entry = entry ? *entry + term : term;
}

// Kerr is of type D: in this frame its tidal parts are diag(-2, 1, 1) times (r - i a chi)^-3.
Curvature Curvature::riemann(const KerrPoint& point) {
  const RealJet& r = point.r;
  const RealJet b = point.a * point.chi;
  const RealJet over_sigma3 = reciprocal(point.sigma * point.sigma * point.sigma);
  const RealJet electric = r * (r * r - 3.0 * (b * b)) * over_sigma3;
  const RealJet magnetic = b * (b * b - 3.0 * (r * r)) * over_sigma3;
  Curvature result;
  for (int i = 0; i < 3; ++i) {
    const double weight = i == 0 ? -2 : 1;
    result.add(i, i, weight * electric);
    result.add(i + 3, i + 3, -weight * electric);
    result.add(i, i + 3, weight * magnetic);
    result.add(i + 3, i, weight * magnetic);
  }
  return result;
}

Curvature::Component Curvature::operator()(int a, int b, int c, int d) const {
  const int row = kSignedPair[a][b];
  const int column = kSignedPair[c][d];
  if (row == 0 || column == 0) return {nullptr, 0};
  const auto& entry = entries_[std::abs(row) - 1][std::abs(column) - 1];
  return {entry ? &*entry : nullptr, row * column > 0 ? 1.0 : -1.0};
}

Curvature Curvature::dual() const {
  Curvature result;
  for_each([&](int row, int column, const RealJet& entry) {
    result.add((row + 3) % kPairs, column, raised(row) * entry);
  });
  return result;
}

Curvature operator+(const Curvature& x, const Curvature& y) {
  Curvature result = x;
  y.for_each([&](int row, int column, const RealJet& entry) { result.add(row, column, entry); });
  return result;
}

Curvature operator*(const RealJet& factor, const Curvature& x) {
  Curvature result;
  x.for_each([&](int row, int col, const RealJet& entry) { result.add(row, col, factor * entry); });
  return result;
}

Curvature operator*(double factor, const Curvature& x) { return RealJet{{Real(factor)}} * x; }

Curvature operator*(const Curvature& x, const Curvature& y) {
  Curvature result;
  x.for_each([&](int row, int middle, const RealJet& left) {
    for (int column = 0; column < Curvature::kPairs; ++column) {
      if (const auto& right = y.entries_[middle][column]) {
        result.add(row, column, 2 * raised(middle) * (left * *right));
      }
    }
  });
  return result;
}

RealJet contract(const Curvature& x, const Curvature& y) {
  RealJet sum;
  x.for_each([&](int row, int column, const RealJet& left) {
    if (const auto& right = y.entries_[row][column]) {
      sum = sum + 4 * raised(row) * raised(column) * (left * *right);
    }
  });
  return sum;
}

}  // namespace beyondkerr
