#include "offline/geometry/lagrangian.h"

#include <optional>

#include "lib/error.h"
#include "offline/geometry/theory.h"

namespace beyondkerr {
namespace {

// `factor` is empty below anything but sums and constant multiples.
void add_kinetic_terms(const Formula& term, std::optional<double> factor, KineticMatrix& kappa) {
  if (!term.x) return;
  if (term.kind == Formula::kGradients) {
    const auto is_field = [](const Formula& x) {
      return x.kind == Formula::kF || x.kind == Formula::kG;
    };
    if (!factor || !is_field(*term.x) || !is_field(*term.y)) {
      throw Error(Status::kBadArgument,
                  "a Lagrangian may hold gradients only of f and g, with a constant factor");
    }
    kappa[term.x->kind - Formula::kF][term.y->kind - Formula::kF] -= *factor;
    kappa[term.y->kind - Formula::kF][term.x->kind - Formula::kF] -= *factor;
    return;
  }
  for (const auto& [part, other] : {std::pair{term.x, term.y}, {term.y, term.x}}) {
    std::optional<double> inner;
    if (term.kind == Formula::kSum) inner = factor;
    if (factor && term.kind == Formula::kProduct && other->kind == Formula::kConstant) {
      inner = *factor * other->constant;
    }
    add_kinetic_terms(*part, inner, kappa);
  }
}

// Reverse-mode differentiation: `weight` is dL/d(formula), and the result is its share of P. On
// Kerr, the Riemann tensor and its dual commute, so the order of the factors does not matter.
Curvature share_of_p(const Formula& formula, const OnKerr& k, const Curvature& weight);

Curvature share_of_p(const Formula& formula, const OnKerr& k, const RealJet& weight) {
  const Formula* x = formula.x.get();
  const Formula* y = formula.y.get();
  switch (formula.kind) {
    case Formula::kC:
      return (2.0 * weight) * k.R;
    case Formula::kCDual:
      return (2.0 * weight) * k.R_dual;
    case Formula::kSum:
      return share_of_p(*x, k, weight) + share_of_p(*y, k, weight);
    case Formula::kProduct:
      return share_of_p(*x, k, weight * scalar_value(*y, k)) +
             share_of_p(*y, k, weight * scalar_value(*x, k));
    case Formula::kContraction:
      return share_of_p(*x, k, weight * tensor_value(*y, k)) +
             share_of_p(*y, k, weight * tensor_value(*x, k));
    default:
      return {};
  }
}

Curvature share_of_p(const Formula& formula, const OnKerr& k, const Curvature& weight) {
  const Formula* x = formula.x.get();
  const Formula* y = formula.y.get();
  switch (formula.kind) {
    case Formula::kTensorSum:
      return share_of_p(*x, k, weight) + share_of_p(*y, k, weight);
    case Formula::kTensorProduct:
      return share_of_p(*x, k, weight * tensor_value(*y, k)) +
             share_of_p(*y, k, weight * tensor_value(*x, k));
    case Formula::kMultiple:
      return share_of_p(*x, k, contract(weight, tensor_value(*y, k))) +
             share_of_p(*y, k, scalar_value(*x, k) * weight);
    default:
      return formula.kind == Formula::kRiemann ? weight : weight.dual();
  }
}

}  // namespace

KineticMatrix kinetic_matrix(const Formula& lagrangian) {
  KineticMatrix kappa{};
  add_kinetic_terms(lagrangian, 1.0, kappa);
  return kappa;
}

Terms terms_on_kerr(const Theory& theory, const OnKerr& k) {
  if (theory.terms != nullptr) return theory.terms(k);
  const Invariant lagrangian = formula_of(theory);
  const KineticMatrix kappa = kinetic_matrix(*lagrangian.tree);
  Terms terms = {scalar_value(*lagrangian.tree, k),
                 share_of_p(*lagrangian.tree, k, RealJet{{Real(1.0)}})};
  for (const auto& [x, y] : {std::pair{0, 0}, {0, 1}, {1, 1}}) {
    if (kappa[x][y] == 0) continue;
    terms.kinetic = terms.kinetic + (x == y ? 0.5 : 1) * kappa[x][y] *
                                        k.gradients(x == 0 ? k.f : k.g, y == 0 ? k.f : k.g);
  }
  return terms;
}

RealJet potential(const Theory& theory, const OnKerr& k, double scalar_mass) {
  KineticMatrix kappa{};
  if (theory.L != nullptr)
    kappa = kinetic_matrix(*formula_of(theory).tree);
  else if (theory.scalar)
    kappa[*theory.scalar][*theory.scalar] = 1;
  return (0.5 * scalar_mass * scalar_mass) *
         (kappa[0][0] * (k.f * k.f) + (2 * kappa[0][1]) * (k.f * k.g) + kappa[1][1] * (k.g * k.g));
}

Invariant formula_of(const Theory& theory) {
  static const Symbols kSymbols;
  if (theory.L != nullptr) return theory.L(kSymbols);
  throw Error(Status::kUnsupported,
              "the theory " + theory.name +
                  " has no .L; its modes need the Lagrangian as a formula, as in new-theory.md");
}

}  // namespace beyondkerr
