// A theory file written for release 1.0, with its own P, against the same theory given as L alone.
#include "lib/error.h"
#include "offline/solver/solver.h"
#include "tests/support/check.h"

using namespace beyondkerr;
using namespace beyondkerr::test;

namespace {

const Registered kTheory({
    .name = "from_lagrangian",
    .parity = Parity::kEven,
    .lagrangian = "",
    .coupling = "",
    .citation = "",
    .L = [](const Symbols& k) { return k.C * contract(k.R * k.R, k.R); },
});

}  // namespace

BOOST_AUTO_TEST_CASE(it_compiles_and_solves_to_the_same_metric) {
  const Solution solution = solve(0.5, find_theories({}), 1e-21);
  const auto& old_way = solution.sectors.at("quintic").h;
  Worst worst;
  for (int f = 0; f < 4; ++f) {
    worst.add(largest(padded_sum(solution.sectors.at("from_lagrangian").h[f], -old_way[f])) /
              largest(old_way[f]));
  }
  worst.require_below(1e-21, "P by automatic differentiation against P by hand");
  BOOST_CHECK_THROW(formula_of(*find_theories({"quintic"})[0]), Error);
}
