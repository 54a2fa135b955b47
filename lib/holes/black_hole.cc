#include "lib/holes/black_hole.h"

#include "lib/expansion/forms.h"

namespace beyondkerr {

std::optional<std::string> BlackHole::warning() const {
  return first_order ? first_order->warning(*this) : std::nullopt;
}

BlackHole make_black_hole(const TableSet& tables, std::string_view theories,
                          std::span<const double> zetas, KerrParameters own, Form form,
                          double tolerance) {
  const std::vector<Coupling> couplings = tables.select(theories, zetas);
  if (!(tolerance >= 0 && tolerance <= 0.01))
    throw Error(Status::kBadArgument,
                "the tolerance " + to_text(tolerance) + " must be from 0 to 0.01");
  const Spacetime metric(first_order_hole(couplings, own, form, tolerance), tolerance);
  return {metric, FirstOrder(tables, couplings, metric)};
}

}  // namespace beyondkerr
