#pragma once

namespace beyondkerr {

// Even functions are even in chi and in a. Odd ones are odd in both, and are stored divided by a.
enum class Parity { kEven = 0, kOdd = 1 };

// The degree l of the j-th Legendre polynomial of a parity.
constexpr int legendre_degree(Parity parity, int j) { return 2 * j + static_cast<int>(parity); }

constexpr const char* parity_name(Parity parity) { return parity == Parity::kOdd ? "odd" : "even"; }

}  // namespace beyondkerr
