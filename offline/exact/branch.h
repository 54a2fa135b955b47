// Following a branch of holes from Kerr, or from an onset, so that no false hole is accepted.
#pragma once

#include <functional>

#include "offline/exact/newton.h"

namespace beyondkerr::exact {

// What a hole's last terms say of its error, relative to its size.
double truncation_of(const Hole& hole);

class Branch {
 public:
  using Report = std::function<void(const Hole&, double margin)>;

  // It starts with no hole. `report` hears of each one that is accepted.
  explicit Branch(const Lagrangian& theory, Report report = nullptr)
      : theory_(&theory), report_(std::move(report)) {}

  // Starts from Kerr at this spin, towards an alpha of the sign of `most_alpha`. False if the
  // theory needs an onset, and has none up to that.
  bool start(double spin, double most_alpha);

  // Goes there in as many steps as it takes. A hole is accepted only if Newton's method converges,
  // its terms fall off to the tolerance, all seven equations hold between the nodes, and its margin
  // is positive. False if the branch ends first, and `hole` is then the last one.
  bool follow(const Aim& aim, double tolerance);

  // One step, from a given guess.
  bool reach(const Aim& aim, double tolerance, Hole guess);

  [[nodiscard]] const Hole& hole() const { return hole_; }
  [[nodiscard]] double margin() const { return margin_; }

  // If it is the larger, this replaces the tolerance of the polar terms.
  double polar_tolerance = 0;

 private:
  [[nodiscard]] Hole resized(Hole hole, double tolerance) const;
  [[nodiscard]] double error_of(const Hole& hole, double tolerance) const;
  [[nodiscard]] Hole predicted(const Aim& aim) const;

  const Lagrangian* theory_;
  Report report_;
  Hole hole_, before_;
  double margin_ = 1;
};

// The hole of `beyondkerr solve-hole`. Its terms are empty if it is Kerr, below an onset. Throws an
// Error that names the last zeta reached, if the branch ends first.
Hole solve_hole(const Lagrangian& theory, double spin, double zeta, double tolerance,
                const Branch::Report& report = nullptr);

}  // namespace beyondkerr::exact
