#include "offline/fit/fit.h"

#include <algorithm>
#include <cmath>

#include "lib/error.h"
#include "lib/math/mass_mode.h"
#include "lib/math/polynomials.h"
#include "offline/solver/multipoles.h"

namespace beyondkerr {
namespace {

// The matrix (node, m) that takes a coefficient's values to the terms of its fit.
RealMatrix interpolation_matrix(const Plan& plan, const std::vector<Solution>& solutions) {
  const int count = plan.terms;
  Table bare;
  bare.unit = 1;
  bare.log_delta_min = plan.log_delta_min();
  RealMatrix weights(count, count);
  RealMatrix inverse(count, count);
  for (int node = 0; node < count; ++node) {
    const Real delta = extremality<Real>(solutions[node].spin);
    const std::vector<Real> row = spin_weights(bare, log(delta), sqrt(delta));
    for (int m = 0; m < count; ++m) {
      weights(m, node) = row[m];
      inverse(node, m) = row[m] * delta * (m == 0 ? 1.0 : 2.0) / static_cast<double>(count);
    }
  }
  // That would be the inverse at exact Chebyshev nodes. Newton's iteration allows for the rounding
  // of the spins, and doubles the digits at each step.
  for (int step = 0; step < 6; ++step) {
    inverse += product(inverse, RealMatrix::Identity(count, count) - product(weights, inverse));
  }
  return inverse;
}

struct FittedFunction {
  Eigen::Index rows = 0, columns = 0;
  RealMatrix terms;  // (n + rows * j, m)
};

FittedFunction fit_function(const std::vector<RealMatrix>& at_nodes,
                            const RealMatrix& interpolation) {
  FittedFunction fitted;
  for (const RealMatrix& m : at_nodes) {
    fitted.rows = std::max(fitted.rows, m.rows());
    fitted.columns = std::max(fitted.columns, m.cols());
  }
  RealMatrix values(fitted.rows * fitted.columns, at_nodes.size());
  for (Eigen::Index node = 0; node < values.cols(); ++node) {
    values.col(node) = resized(at_nodes[node], fitted.rows, fitted.columns).reshaped();
  }
  fitted.terms = product(values, interpolation);
  return fitted;
}

// Appends a list, without its trailing zeros or empty lists, behind its length.
template <class AppendEntry>
bool append_list(std::vector<double>& out, Eigen::Index count, AppendEntry append_entry) {
  const std::size_t length_at = out.size();
  out.push_back(0);
  std::size_t end = out.size();
  for (Eigen::Index i = 0; i < count; ++i) {
    if (append_entry(i)) {
      out[length_at] = static_cast<double>(i + 1);
      end = out.size();
    }
  }
  out.resize(end);
  return out[length_at] > 0;
}

std::map<std::string, std::string> sums_with(const Theory& theory) {
  std::map<std::string, std::string> sums;
  for (const std::string& name : theory.part_of) {
    std::string& members = sums[name];
    for (const Theory* member : find_theories({name})) {
      members += (members.empty() ? "" : ",") + member->name;
    }
  }
  return sums;
}

// Points for a maximum over the exterior, with its edges: Chebyshev-Lobatto in z, even in theta.
constexpr int kSamples = 97;
double sample_z(int i) { return std::cos(std::numbers::pi * i / (kSamples - 1)); }
double sample_chi(int j) { return std::cos(0.5 * std::numbers::pi * j / (kSamples - 1)); }

Matrix<double> sampled(const RealMatrix& coefficients, Parity parity) {
  Matrix<double> radial(kSamples, coefficients.rows());
  Matrix<double> polar(coefficients.cols(), kSamples);
  for (int i = 0; i < kSamples; ++i) {
    auto chebyshev = PolynomialLadder<double>::chebyshev(sample_z(i));
    for (int n = 0; n < radial.cols(); ++n, chebyshev.step()) radial(i, n) = chebyshev[0];
    auto legendre = PolynomialLadder<double>::legendre(sample_chi(i));
    if (parity == Parity::kOdd) legendre.step();
    for (int j = 0; j < polar.rows(); ++j, legendre.step(), legendre.step())
      polar(j, i) = legendre[0];
  }
  return product(product(radial, rounded(coefficients)), polar);
}

double ratio(double error, double scale) { return error == 0 ? 0 : error / scale; }

}  // namespace

Table blank_table(const Theory& theory, const Plan& plan) {
  Table table;
  table.sector = theory.name;
  table.lagrangian = theory.lagrangian;
  table.coupling = theory.coupling;
  table.citation = theory.citation;
  table.sums = sums_with(theory);
  table.parity = theory.parity;
  table.scalar_field = theory.scalar ? *theory.scalar : kNoScalar;
  table.max_spin = plan.max_spin;
  table.log_delta_min = plan.log_delta_min();
  return table;
}

RealMatrix function_of(const Solution& solution, const Theory& theory, int function) {
  const SectorSolution& sector = solution.sectors.at(theory.name);
  if (function == kMassShift) return RealMatrix::Constant(1, 1, sector.mass_shift);
  if (function == kScalar) return theory.scalar ? solution.profiles[*theory.scalar] : RealMatrix();
  return sector.h[function];
}

std::vector<double> quantised(const Matrix<double>& terms, Eigen::Index rows, double unit) {
  std::vector<double> out;
  append_list(out, rows, [&](Eigen::Index n) {
    return append_list(out, terms.rows() / rows, [&](Eigen::Index j) {
      return append_list(out, terms.cols(), [&](Eigen::Index m) {
        out.push_back(std::round(terms(n + rows * j, m) / unit) + 0.0);
        return out.back() != 0;
      });
    });
  });
  return out;
}

FormErrors largest_values(const SectorSolution& sector, double a) {
  const double c = to_double(2.0 * sector.mass_shift / extremality<Real>(a));
  const double horizon = outer_horizon(a);
  Matrix<double> uniform(kSamples, 4 * kSamples);
  for (Eigen::Index f = 0; f < 4; ++f) {
    uniform.middleCols(f * kSamples, kSamples) = sampled(sector.h[f], sector.parity);
  }
  Matrix<double> published = uniform;
  for (int i = 0; i < kSamples; ++i) {
    for (int j = 0; j < kSamples; ++j) {
      const auto k = mass_mode(a, 0.5 * (1 + sample_z(i)) / horizon, sample_chi(j));
      for (int f = 0; f < 4; ++f) published(i, f * kSamples + j) += c * k[f];
    }
  }
  return {largest(published), largest(uniform)};
}

Table fit_table(const Theory& theory, const Plan& plan, const std::vector<Solution>& at_fit_spins,
                double precision) {
  const RealMatrix interpolation = interpolation_matrix(plan, at_fit_spins);
  std::array<FittedFunction, kFunctionCount> fitted;
  double scale = 0;
  for (int function = 0; function < kFunctionCount; ++function) {
    std::vector<RealMatrix> at_nodes;
    at_nodes.reserve(at_fit_spins.size());
    for (const Solution& s : at_fit_spins) at_nodes.push_back(function_of(s, theory, function));
    fitted[function] = fit_function(at_nodes, interpolation);
    if (function <= kH4) scale = std::max(scale, largest(fitted[function].terms));
  }

  Table table = blank_table(theory, plan);
  table.unit = scale > 0 ? std::exp2(std::round(std::log2(precision * scale))) : 1;

  std::vector<std::vector<double>> flattened(kFunctionCount);
  for (int i = 0; i < kFunctionCount; ++i)
    flattened[i] = quantised(rounded(fitted[i].terms), fitted[i].rows, table.unit);
  if (flattened[kMassShift].size() == 1) flattened[kMassShift] = {1, 1, 0};
  table.adopt(std::move(flattened));

  std::vector<RealMatrix> moments;
  for (const Solution& s : at_fit_spins) {
    const auto ratios = multipole_ratios(s.sectors.at(theory.name), s.spin);
    moments.emplace_back(Eigen::Map<const RealMatrix>(ratios.data(), 1, kMultipoles));
  }
  const RealMatrix terms = fit_function(moments, interpolation).terms;
  table.multipoles = {1, kMultipoles};
  for (int k = 0; k < kMultipoles; ++k) {
    table.multipoles.push_back(static_cast<double>(terms.cols()));
    for (const Real& term : terms.row(k)) table.multipoles.push_back(to_double(term));
  }
  return table;
}

void evaluate_table(const Table& table, Solution& solution) {
  if (!(std::abs(solution.spin) <= table.max_spin)) {
    throw Error(Status::kSpinOutOfRange, "spin " + to_text(solution.spin) + " is outside the " +
                                             table.sector +
                                             " table, |a| <= " + to_text(table.max_spin));
  }
  const Real delta = extremality<Real>(solution.spin);
  const std::vector<Real> weights = spin_weights(table, log(delta), sqrt(delta));
  const auto at_spin = [&](int function) {
    int rows = 1;
    int columns = 1;
    for_each_mode(table.functions[function], [&](int n, int j, Coefficients) {
      rows = n + 1;
      columns = std::max(columns, j + 1);
    });
    RealMatrix result = RealMatrix::Zero(rows, columns);
    for_each_mode(table.functions[function], [&](int n, int j, Coefficients terms) {
      for (std::size_t m = 0; m < terms.size(); ++m) result(n, j) += terms[m] * weights[m];
    });
    return result;
  };
  solution.sectors[table.sector] = {.parity = table.parity,
                                    .h = {at_spin(kH1), at_spin(kH2), at_spin(kH3), at_spin(kH4)},
                                    .mass_shift = at_spin(kMassShift)(0, 0),
                                    .tolerance = table.accuracy};
  if (table.scalar_field != kNoScalar) solution.profiles[table.scalar_field] = at_spin(kScalar);
}

double multipole_error(const Table& table, const Solution& exact) {
  if (exact.spin == 0) return 0;
  const auto ratios = multipole_ratios(exact.sectors.at(table.sector), exact.spin);
  const Real delta = extremality<Real>(exact.spin);
  const std::vector<Real> weights = spin_weights(table, log(delta), sqrt(delta));
  double error = 0;
  double scale = 0;
  for_each_mode(table.multipoles, [&](int, int k, Coefficients terms) {
    Real sum = 0.0;
    for (std::size_t m = 0; m < terms.size(); ++m) sum += terms[m] * weights[m] / table.unit;
    error = std::max(std::abs(to_double(sum - ratios[k])), error);
    scale = std::max(scale, std::abs(to_double(ratios[k])));
  });
  return ratio(error, scale);
}

FormErrors relative_difference(const SectorSolution& sector, const SectorSolution& exact,
                               double spin) {
  SectorSolution error = exact;
  error.mass_shift = sector.mass_shift - exact.mass_shift;
  for (int f = 0; f < 4; ++f) error.h[f] = padded_sum(sector.h[f], -exact.h[f]);
  const FormErrors absolute = largest_values(error, spin);
  const FormErrors scale = largest_values(exact, spin);
  return {ratio(absolute.published, scale.published), ratio(absolute.uniform, scale.uniform)};
}

double relative_difference(const RealMatrix& profile, const RealMatrix& exact, Parity parity) {
  return ratio(largest(sampled(padded_sum(profile, -exact), parity)),
               largest(sampled(exact, parity)));
}

}  // namespace beyondkerr
