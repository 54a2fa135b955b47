#include "lib/holes/black_hole.h"

#include "lib/expansion/forms.h"

namespace beyondkerr {

const FirstOrder& BlackHole::expansion() const {
  if (first_order) return *first_order;
  throw not_for_family(family ? family->name() : "this hole");
}

std::optional<std::string> BlackHole::warning() const {
  return first_order ? first_order->warning(*this) : std::nullopt;
}

BlackHole make_black_hole(const TableSet& tables, std::string_view theories,
                          std::span<const double> zetas, KerrParameters own, Form form,
                          double tolerance) {
  const std::shared_ptr<const FamilyTable> family = tables.select_family(theories, zetas);
  const std::vector<Coupling> couplings =
      family ? std::vector<Coupling>() : tables.select(theories, zetas);
  if (!(tolerance >= 0 && tolerance <= 0.01))
    throw Error(Status::kBadArgument,
                "the tolerance " + to_text(tolerance) + " must be from 0 to 0.01");
  if (!family) {
    const Spacetime metric(first_order_hole(couplings, own, form, tolerance), tolerance);
    return {metric, FirstOrder(tables, couplings, metric), std::nullopt};
  }
  check_parameters({}, own.mass);
  if (form != Form::kUniform) {
    throw Error(Status::kUnsupported, family->name +
                                          " is exact in the coupling, and the published form "
                                          "exists only at first order; use the uniform form");
  }
  if (!std::isfinite(own.spin)) throw Error(Status::kSpinOutOfRange, "the spin must be finite");
  const FamilyPlace place = find_place(*family, own.spin, zetas[0]);
  // Slopes magnify what is left out, by about the square of its degree.
  Hair hair = place.hair(0.01 * tolerance);
  // Far below the table's own error, and below any step that a sampler could see.
  constexpr double kLeastTolerance = 1e-10;
  return {Spacetime(solved_hole(std::move(hair), own, family->accuracy,
                                std::max(tolerance, kLeastTolerance)),
                    tolerance),
          std::nullopt, FamilyHole(family, place, own)};
}

}  // namespace beyondkerr
