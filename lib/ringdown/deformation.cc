#include "lib/ringdown/deformation.h"

#include "lib/spacetime.h"

namespace beyondkerr {
namespace {

constexpr double kStepsPerRapidity = 24;

// Each is measured when it is first needed.
double per_unit_zeta(const Table& table, int step) {
  std::atomic<double>& known = (*table.deformations)[step];
  if (const double size = known.load(std::memory_order_relaxed); size > 0) return size;
  constexpr double kZeta = -1e-12;  // a negative one has no scalar to make
  const double spin = std::clamp(std::tanh(step / kStepsPerRapidity), 1e-9, table.max_spin);
  const Coupling coupling = {&table, kZeta};
  const Spacetime hole({&coupling, 1}, 1, spin, Form::kUniform, 1e-3);
  const double size = std::max(1e-300, hole.max_deformation() / -kZeta);
  known.store(size, std::memory_order_relaxed);
  return size;
}

}  // namespace

double rough_deformation(std::span<const Coupling> couplings, double spin) {
  const double place = std::min(kStepsPerRapidity * std::atanh(std::clamp(spin, 0.0, 0.9999)),
                                Table::kDeformationSteps - 2.0);
  const int step = static_cast<int>(place);
  double sum = 0;
  for (const auto& [table, zeta] : couplings) {
    sum += std::abs(zeta) *
           std::lerp(per_unit_zeta(*table, step), per_unit_zeta(*table, step + 1), place - step);
  }
  return sum;
}

}  // namespace beyondkerr
