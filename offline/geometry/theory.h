// What a theory is. Each file in offline/theories/ defines one; see docs/new-theory.md.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lib/tables/parity.h"
#include "offline/geometry/curvature.h"
#include "offline/geometry/lagrangian.h"

namespace beyondkerr {

// The unit scalar profiles, box f = -C and box g = -C~, numbered as the BK_SCALAR_* fields are.
enum Profile { kProfileF = 0, kProfileG = 1 };
constexpr Parity parity_of(Profile profile) {
  return profile == kProfileF ? Parity::kEven : Parity::kOdd;
}

// What L and P may be built from, at one point of Kerr.
struct OnKerr {
  OnKerr(const KerrPoint& point, const RealJet& f_profile, const RealJet& g_profile);

  // d_(m x d_n) y, for a kinetic term.
  [[nodiscard]] FrameTensor<Real> gradients(const RealJet& x, const RealJet& y) const;

  Curvature R, R_dual;
  RealJet C, C_dual;  // R_abcd R^abcd and R_abcd R~^abcd
  RealJet f, g;
  Real sigma;
};

// A theory on Kerr, per unit zeta.
struct Terms {
  RealJet L;
  Curvature P;                  // dL / dRiemann
  FrameTensor<Real> kinetic{};  // what the scalars add to delta R_mn
};

struct Theory {
  std::string name;
  Parity parity;
  std::string lagrangian;  // these three are text for the table's readers
  std::string coupling;
  std::string citation;
  Terms (*terms)(const OnKerr&) = nullptr;   // L and P by hand, which gives no quasinormal modes
  std::optional<Profile> scalar{};           // the profile that is this theory's scalar field
  std::vector<std::string> part_of{};        // named sums of sectors that include this one
  Invariant (*L)(const Symbols&) = nullptr;  // per unit zeta, kinetic terms included
};

// Throws if the theory gives only `terms`.
Invariant formula_of(const Theory& theory);

// The theory's own `terms`, or else those that follow from its L.
Terms terms_on_kerr(const Theory& theory, const OnKerr& k);

// V = (1/2) mu^2 phi^2, for scalars normalised as in the theory's kinetic terms.
RealJet potential(const Theory& theory, const OnKerr& k, double scalar_mass);

// Defining one of these makes a theory known to the command.
struct Registered {
  explicit Registered(Theory theory);
};

// In the order of their names.
std::vector<const Theory*> all_theories();

// The sectors that a list of names stands for; every sector if the list is empty.
std::vector<const Theory*> find_theories(const std::vector<std::string>& names);

constexpr const char* kLamChungYunes = "Lam, Chung and Yunes, arXiv:2509.07061";
constexpr const char* kMethodOfThePaper = "method of Lam, Chung and Yunes, arXiv:2509.07061";
constexpr const char* kCanoRuiperez =
    "Cano and Ruiperez, arXiv:1901.01315; method of Lam, Chung and Yunes, arXiv:2509.07061";

std::vector<std::string> names_of(const std::vector<const Theory*>& theories);

}  // namespace beyondkerr
