// The data of the manual's residual figure, as CSV.
#include <cmath>
#include <iostream>
#include <numbers>

#include "lib/tables/table_set.h"
#include "offline/fit/fit.h"
#include "offline/solver/residual.h"
#include "offline/solver/solver.h"
#include "offline/solver/spin_series.h"

using namespace beyondkerr;

namespace {

void print(const char* kind, double x, const Solution& solution) {
  for (const char* name : {"sgb", "dcs", "axidilaton"}) {
    std::cout << kind << ',' << name << ',' << solution.spin << ',' << x << ','
              << metric_residual_norm(solution, find_theories({name})) << '\n';
  }
}

void print_residuals() {
  const std::vector<const Theory*> theories = find_theories({"axidilaton"});
  constexpr int kSlowSpins = 14;
  constexpr int kSeriesOrder = 7;  // in a^2: a^14, and a^15 for what is odd
  std::vector<Solution> slow;
  slow.reserve(kSlowSpins);
  for (int k = 0; k < kSlowSpins; ++k) {
    slow.push_back(
        solve(0.25 * std::sin(std::numbers::pi * (k + 0.5) / (2 * kSlowSpins)), theories, 1e-26));
  }

  std::cout << "kind,theory,spin,x,residual\n";
  for (const double spin : {0.02, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75, 0.85, 0.92, 0.96, 0.98, 0.99,
                            0.997, 0.999, 0.9997, 0.9999}) {
    Solution solution = solve(spin, theories, Plan().tolerance);
    print("spectral", spin, solution);
    for (const Coupling& sector : builtin_tables().select("axidilaton", std::array{1.0})) {
      evaluate_table(*sector.table, solution);
    }
    print("table", spin, solution);
    print("series", spin, series_in_spin(slow, kSeriesOrder, spin));
  }
  for (const double spin : {0.5, 0.9, 0.99, 0.999}) {
    for (int order = 10; order <= 80; order += 10)
      print("resolution", order, solve_at(spin, theories, {order, order / 2}));
  }
}

}  // namespace

int main() {
  try {
    print_residuals();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
