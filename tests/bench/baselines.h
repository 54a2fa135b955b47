// What the evaluator is timed against.
#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace beyondkerr::bench {

using PointLoop = std::function<void(std::size_t count, const double* r, const double* theta)>;

// Gyoto's KerrBL::christoffel, one point per call: closed-form Kerr with no correction.
PointLoop gyoto_kerr(double spin);

// Kerr's metric with its first derivatives, in batches of 1024: the limit for ours.
PointLoop vectorised_kerr(double spin);

// The paper's double sum through N = 45, in plain loops: H1...H4 and their first derivatives.
PointLoop dense_double_sum();

// Multiplies and adds this many pairs of doubles as fast as an instruction set can.
void multiply_add(const std::string& instruction_set, std::size_t pairs);

}  // namespace beyondkerr::bench
