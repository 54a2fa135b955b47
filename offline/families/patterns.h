// Holes at a tile's nodes, as a short sum of shapes times patterns.
//
// Take the matrix that has a row for each term of the five functions, and a column for each node.
// Its singular values fall fast, since the holes differ in few ways. Its right singular vectors are
// the patterns.
#pragma once

#include "offline/exact/family_file.h"

namespace beyondkerr::exact {

struct Pattern {
  Vector values;  // at the nodes
  Hair shape;
  double norm;  // of the shape's terms, in their units
};

// `units` are the metric's and the scalar's. It stops when a shape has no term as large as its
// unit. What is left out at a node, and what rounding the shapes will add, go as one over its
// weight.
std::vector<Pattern> patterns_of(const std::vector<Hair>& nodes, const Vector& weights,
                                 std::array<double, 2> units);

}  // namespace beyondkerr::exact
