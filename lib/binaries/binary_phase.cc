// The scalar terms extend those of Yagi, Stein, Yunes and Tanaka, arXiv:1110.5950 and 1302.1918.
#include "lib/binaries/binary_phase.h"

#include <numbers>

#include "lib/expansion/expansion.h"
#include "lib/families/family.h"
#include "lib/spacetime/spacetime.h"
#include "lib/tables/names.h"

namespace beyondkerr {
namespace {

template <class Visit>
void for_each_name(std::string_view list, Visit visit) {
  for (std::size_t start = 0; start <= list.size();) {
    const std::size_t end = std::min(list.find(',', start), list.size());
    visit(list.substr(start, end - start));
    start = end + 1;
  }
}

// One factor at a time, so that lengths in any unit neither overflow nor vanish on the way.
double zeta_of(double coupling, double mass, int power) {
  const double inverse = 1 / mass;
  for (int k = 0; k < power; ++k) coupling *= inverse;
  return coupling;
}

std::array<double, 2> shares_of(const Binary& binary) {
  const auto [m1, m2] = binary.masses;
  return {1 / (1 + m2 / m1), 1 / (1 + m1 / m2)};
}

// The terms of Lyu, Jiang and Yagi, arXiv:2201.02543 with its erratum, for the charges q.
void add_charges(std::array<double, 2> x, std::array<double, 2> q, double sign, BinarySeries& b) {
  constexpr double kPi = std::numbers::pi;
  const double eta = x[0] * x[1];
  const double gap = q[1] - q[0];
  const double sum = q[0] + q[1];
  const double gap2 = sign * gap * gap;
  const double product = sign * q[0] * q[1];
  const double own = sign * (x[0] * x[0] * q[0] * q[0] + x[1] * x[1] * q[1] * q[1]);
  b[0] -= sign * (5.0 / 28672) * gap * gap;
  b[2] -= 5.0 / 2752512 * (659 + 728 * eta) * gap2 + 5.0 / 1024 * product;
  b[3] += 75 * kPi / 28672 * gap2;
  b[4] +=
      sign * sum * (275.0 / 73728 * (x[0] - x[1]) * gap - 5.0 / 3096576 * (535 + 924 * eta) * sum) -
      25.0 / 36864 * (12497995.0 / 1016064 + eta * (15407.0 / 1440 + 165.0 / 16 * eta)) * gap2;
  b[5] +=
      kPi / 458752 * ((12571 + 8148 * eta) * gap2 + 3584 * own + (32256 + 7168 * eta) * product);
}

}  // namespace

BinaryTheories::BinaryTheories(const TableSet& tables, std::string_view names, std::size_t count,
                               bool takes_family) {
  require_massless(tables.scalar_mass(), "a binary's phase");
  for (const auto& family : tables.families()) {
    if (!takes_family || !names_match(names, family->name)) continue;
    if (family->potential != "0")
      throw Error(Status::kUnsupported, "a scalar with a potential has no charge to radiate");
    if (count != 1) throw Error(Status::kBadArgument, "a family takes one coupling");
    family_ = family.get();
    return;
  }
  std::size_t found = 0;
  for_each_name(names, [&](std::string_view name) {
    if (!names_match(name, "kerr")) add(tables, name, found++);
  });
  if (found != count)
    throw Error(Status::kBadArgument, "there must be one coupling for each theory");
}

void BinaryTheories::add(const TableSet& tables, std::string_view name, std::size_t index) {
  for (const auto& family : tables.families()) {
    if (names_match(name, family->name)) throw not_for_family(family->name);
  }
  const auto& known = tables.theories();
  const auto theory = std::find_if(known.begin(), known.end(),
                                   [&](const TheoryInfo& t) { return names_match(name, t.name); });
  if (theory == known.end())
    throw Error(names_match(name, "") ? Status::kBadArgument : Status::kUnknownName,
                "no such theory");
  for_each_name(theory->sectors, [&](std::string_view sector) {
    const Table* table = tables.find(sector);
    if (count_ == kMostSectors || !has_moments(*table))
      throw Error(Status::kUnsupported, "the tables lack the moments of " + table->sector);
    for (const Sector& other : sectors()) {
      if (other.theory == &*theory && other.name != index)
        throw Error(Status::kBadArgument, "a theory is repeated");
    }
    sectors_[count_++] = {table, &*theory, index, theory->length_power()};
    max_spin_ = std::min(max_spin_, highest_moment_spin(*table));
  });
}

Status BinaryTheories::check(const Binary& binary) const {
  for (const double mass : binary.masses) {
    if (!(mass > 0 && std::isfinite(mass))) return Status::kBadPoint;
  }
  for (int i = 0; i < binary.holes; ++i) {
    if (!(std::abs(binary.spins[i]) <=
          (family_ != nullptr ? 2 : std::min(1.0, kLimitSlack * max_spin_))))
      return Status::kSpinOutOfRange;
  }
  return Status::kOk;
}

Status BinaryTheories::of_family(const Binary& binary, double coupling, BinarySeries& terms) const {
  if (!std::isfinite(coupling)) return Status::kBadPoint;
  std::array<double, 2> charges{};
  for (int i = 0; i < binary.holes; ++i) {
    const FamilyPlace place(*family_, binary.spins[i], zeta_of(coupling, binary.masses[i], 4));
    if (!place.exists()) return Status::kNoHole;
    charges[i] = place.charge();
  }
  add_charges(shares_of(binary), charges, 1, terms);
  return Status::kOk;
}

Status BinaryTheories::phase(const Binary& binary, const double* couplings,
                             std::array<double, 3>& terms) const {
  BinarySeries all{};
  const Status status = series(binary, couplings, all);
  terms = {all[0], all[6], all[7]};
  return status;
}

// A scalar's moments go as sqrt(zeta), so each product of two is linear in the coupling.
Status BinaryTheories::series(const Binary& binary, const double* couplings,
                              BinarySeries& terms) const {
  if (const Status status = check(binary); status != Status::kOk) return status;
  terms = {};
  if (family_ != nullptr) return of_family(binary, couplings[0], terms);
  const std::array x = shares_of(binary);
  std::array<MomentsAtSpin, 2> at = {MomentsAtSpin(binary.spins[0]),
                                     MomentsAtSpin(binary.holes == 2 ? binary.spins[1] : 0)};
  std::array<std::array<Coupling, kMostSectors>, 2> zetas;
  for (std::size_t k = 0; k < count_; ++k) {
    const Sector& sector = sectors_[k];
    const double coupling = couplings[sector.name];
    if (!std::isfinite(coupling)) return Status::kBadPoint;
    std::array<double, 2> charge{};
    std::array<double, 2> dipole{};
    for (int i = 0; i < binary.holes; ++i) {
      const double zeta = zeta_of(coupling, binary.masses[i], sector.power);
      zetas[i][k] = {sector.table, zeta};
      const HoleMoments hole = at[i].of(*sector.table);
      charge[i] = std::sqrt(std::abs(zeta)) * hole.charge;
      dipole[i] = std::sqrt(std::abs(zeta)) * hole.dipole * x[i];
      if (sector.table->scalar_field == 0) continue;  // a charge's terms are known only to b_3
      terms[6] += 75.0 / 64 * x[i] * x[i] * zeta * hole.quadrupole;
      terms[7] += 5.0 / 16 * x[i] * x[i] * x[i] * zeta * hole.heating;
      if (sector.table->scalar_field != kNoScalar) continue;  // a dipole's next order is not known
      terms[8] -= 3.0 / 128 * x[i] * x[i] * zeta * hole.quadrupole *
                  (47035.0 / 84 + x[i] * (2935.0 / 6 - 120 * x[i]));
    }
    const double sign = std::copysign(1.0, coupling);
    const double dipole_gap = dipole[0] - dipole[1];
    if (sector.table->scalar_field == 0) add_charges(x, charge, sign, terms);
    terms[6] -=
        sign * (75.0 / 128 * (dipole[0] * dipole[1]) + 5.0 / 8192 * dipole_gap * dipole_gap);
  }
  if (!std::isfinite(terms[0] + terms[4] + terms[6] + terms[7] + terms[8]))
    return Status::kBadPoint;
  for (int i = 0; i < binary.holes; ++i) {
    const auto own = std::span(zetas[i]).first(count_);
    if (rough_deformation(own, std::abs(binary.spins[i])) > kLargeDeformation ||
        past_its_holes(own, binary.spins[i]) != nullptr)
      return Status::kLargeCoupling;
  }
  return Status::kOk;
}

Status BinaryTheories::moments(double spin, HoleMoments& sum) const {
  if (const Status status = check({{1, 1}, {spin, 0}, 1}); status != Status::kOk) return status;
  MomentsAtSpin at(spin);
  sum = {};
  for (const Sector& sector : sectors()) {
    const HoleMoments own = at.of(*sector.table);
    sum = {sum.charge + own.charge, sum.dipole + own.dipole, sum.quadrupole + own.quadrupole,
           sum.heating + own.heating};
  }
  return Status::kOk;
}

Status BinaryTheories::largest_length(const Binary& binary, double& length) const {
  if (const Status status = check(binary); status != Status::kOk) return status;
  std::array<Coupling, kMostSectors> units;
  for (std::size_t k = 0; k < count_; ++k) units[k] = {sectors_[k].table, 1};
  length = HUGE_VAL;
  for (int i = 0; i < binary.holes && family_ != nullptr; ++i) {
    const auto range = coupling_range(*family_, binary.spins[i]);
    length =
        range ? std::min(length, binary.masses[i] * std::pow((*range)[1], 0.25)) : std::nan("");
    if (!range) return Status::kNoHole;
  }
  for (int i = 0; i < binary.holes && count_ > 0; ++i) {
    double zeta = kLargeDeformation /
                  rough_deformation(std::span(units).first(count_), std::abs(binary.spins[i]));
    for (const Sector& sector : sectors())
      zeta = std::min(zeta, sector.table->largest_zeta(binary.spins[i]));
    constexpr double kWithinRounding = 1 - 1e-14;
    length = std::min(length,
                      kWithinRounding * binary.masses[i] * std::pow(zeta, 1.0 / sectors_[0].power));
  }
  return Status::kOk;
}

}  // namespace beyondkerr
