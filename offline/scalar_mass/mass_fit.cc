#include "offline/scalar_mass/mass_fit.h"

#include "lib/expansion/expansion.h"
#include "lib/observables/named.h"
#include "lib/spacetime/series_algebra.h"
#include "offline/fit/fit.h"
#include "offline/fit/table_writer.h"
#include "offline/numerics/low_rank.h"
#include "offline/solver/residual.h"
#include "offline/support/json_layout.h"
#include "offline/support/parallel.h"

namespace beyondkerr {
namespace {

// From the values at these places to the terms in T_k.
Matrix<double> to_chebyshev(const Eigen::ArrayXd& places) {
  Matrix<double> basis(places.size(), places.size());
  for (int k = 0; k < basis.rows(); ++k) basis.row(k) = (k * places.acos()).cos();
  return least_squares(basis, Matrix<double>::Identity(basis.rows(), basis.rows()));
}

// The sectors without a scalar of their own that a mass would still change.
std::string others_with_scalars() {
  const KerrPoint point(0.75, radius_jet(0.75, 1.875), cosine_jet(0.375));
  const OnKerr kerr(point, reciprocal(point.sigma), point.chi / point.r);
  std::string names;
  for (const Theory* theory : all_theories()) {
    if (!theory->scalar && potential(*theory, kerr, 1)[kValue] != 0)
      names += (names.empty() ? "" : ",") + theory->name;
  }
  return names;
}

class MassFitter {
 public:
  MassFitter(const Theory& theory, const MassPlan& plan, std::span<const Solution> nodes)
      : theory_(theory), plan_(plan), nodes_(nodes), scales_(nodes.size()) {
    for (int i = 0; i < scales_.size(); ++i) {
      const SectorSolution& sector = nodes[i].sectors.at(theory.name);
      scales_[i] = root_delta(i) * std::min(largest_values(sector, nodes[i].spin).uniform,
                                            2 * largest(nodes[i].profiles[theory.scalar.value()]));
      rows_ = std::max(rows_, sector.h[0].rows());
      columns_ = std::max(columns_, sector.h[0].cols());
    }
  }

  // The first pattern is the mass shift.
  Json table(double precision) {
    Table table = blank_table(theory_, plan_);
    table.unit = precision;
    Json json = heading_of(table, kMassFormatName, kMassFormatVersion);
    json["conventions"]["function"] = "see table-format.md";
    json.update({{"least_mass", plan_.least_mass},
                 {"most_mass", plan_.most_mass},
                 {"also_in", others_with_scalars()},
                 {"scalar_field", table.scalar_field},
                 {"accuracy", {{"error", 0}}},
                 {"checksum", ""},
                 {kFunctionKeys[kMassShift], Json::array({1})}});
    Eigen::VectorXd mass_shifts(scales_.size());
    for (int i = 0; i < scales_.size(); ++i)
      mass_shifts[i] =
          root_delta(i) * to_double(nodes_[i].sectors.at(theory_.name).mass_shift) / precision;
    add_pattern(mass_shifts, 0.01, json);

    // Most terms are never large enough to count.
    std::vector<int> kept;
    Matrix<double> values(kFunctions.size() * rows_ * columns_, scales_.size());
    for (int i = 0; i < scales_.size(); ++i) values.col(i) = terms_at(i) / precision;
    for (int i = 0; i < values.rows(); ++i) {
      if (values.row(i).cwiseAbs().maxCoeff() > 0.5) kept.push_back(i);
    }
    const std::vector<RankOne> parts = low_rank(values(kept, Eigen::indexing::all));
    Matrix<double> shapes = Matrix<double>::Zero(values.rows(), std::ssize(parts) + 1);
    for (int p = 1; p < shapes.cols(); ++p) {
      shapes.col(p)(kept) = parts[p - 1].shape;
      // Each number of a pattern then adds about the error that one of a shape does.
      add_pattern(parts[p - 1].pattern.cwiseProduct(scales_), 1 / parts[p - 1].shape.norm(), json);
    }
    for (int k = 0; k < std::ssize(kFunctions); ++k)
      json[kFunctionKeys[kFunctions[k]]] =
          nested(quantised(shapes.middleRows(k * rows_ * columns_, rows_ * columns_), rows_, 1));
    return json;
  }

 private:
  static constexpr std::array kFunctions = {kH1, kH2, kH3, kH4, kScalar};

  [[nodiscard]] double root_delta(int node) const {
    return std::sqrt(extremality(nodes_[node].spin));
  }

  // Of every function, relative to the hole's scale and to each term's unit.
  [[nodiscard]] Eigen::VectorXd terms_at(int node) const {
    Matrix<double> terms(rows_, std::ssize(kFunctions) * columns_);
    for (int k = 0; k < std::ssize(kFunctions); ++k)
      terms.middleCols(k * columns_, columns_) =
          rounded(resized(function_of(nodes_[node], theory_, kFunctions[k]), rows_, columns_));
    for (int j = 0; j < terms.cols(); ++j) {
      for (int n = 0; n < rows_; ++n)
        terms(n, j) *= MassTable::fineness(n, j % static_cast<int>(columns_));
    }
    return terms.reshaped() * (root_delta(node) / scales_[node]);
  }

  void add_pattern(const Eigen::VectorXd& values, double relative_unit, Json& json) const {
    const Eigen::Index count = values.size() / plan_.terms;
    const double span = std::log(plan_.most_mass / plan_.least_mass);
    Eigen::ArrayXd spins(plan_.terms);
    Eigen::ArrayXd masses = Eigen::ArrayXd::Zero(count);
    for (int m = 0; m < plan_.terms; ++m)
      spins[m] = 1 - 2 * std::log(extremality(nodes_[m * count].spin)) / plan_.log_delta_min();
    for (int k = 0; k < count && span > 0; ++k)
      masses[k] = 2 * std::log(nodes_[k].scalar_mass / plan_.least_mass) / span - 1;
    const Matrix<double> terms =
        product(product(to_chebyshev(spins),
                        Matrix<double>(values.reshaped(count, plan_.terms).transpose())),
                Matrix<double>(to_chebyshev(masses).transpose()));
    const double unit = two_digits(relative_unit * scales_.minCoeff());
    const Json lists = nested(quantised(terms, 1, unit));
    json[kMassKeys[kPatternUnits]][0].push_back(unit);
    json[kMassKeys[kPatterns]].push_back(lists.empty() ? Json::array() : lists[0]);
  }

  const Theory& theory_;
  const MassPlan& plan_;
  std::span<const Solution> nodes_;  // the mass runs fastest
  Eigen::VectorXd scales_;
  Eigen::Index rows_ = 0, columns_ = 0;
};

Function2 series_of(const RealMatrix& terms, Parity parity) {
  Function2 series = {parity};
  series.resize(static_cast<int>(terms.rows()), static_cast<int>(terms.cols()));
  for (int n = 0; n < series.rows; ++n) {
    for (int j = 0; j < series.columns; ++j) series.at(n, j)[0] = to_double(terms(n, j));
  }
  return series;
}

// The largest error of a shift. Its scale is its own size, or Kerr's value times the correction's.
double error_of_shifts(const Table& table, const SectorSolution& sector, double spin) {
  if (sector.parity == Parity::kOdd) return 0;  // which shifts none
  const PerturbedKerr ours(std::array{Coupling{&table, 1}}, {1, spin},
                           PerturbedKerr::About::kSameMassAndSpin);
  PerturbedKerr truth({1, spin});
  std::array<Function2, 4> h;
  for (int f = 0; f < 4; ++f) h[f] = series_of(sector.h[f], sector.parity);
  truth.even = PackedSeries(side_by_side(h));
  truth.mass_shift = to_double(sector.mass_shift);
  truth.mass_mode_weight = 2 * truth.mass_shift / extremality(spin);
  const double size = largest_values(sector, spin).uniform;
  double error = 0;
  for (const Observable& observable : observables()) {
    const Shifted right = observable.value(truth);
    const double gap = std::abs(observable.value(ours).slope[0] - right.slope[0]);
    if (gap == 0) continue;
    const double own = gap / std::max(std::abs(right.slope[0]), size * std::abs(right.value));
    if (!(own <= error)) error = std::isnan(own) ? HUGE_VAL : own;
  }
  return error;
}

Json check_at(const MassTable& masses, const Theory& theory, const Solution& exact) {
  const Table table = masses.at(exact.scalar_mass);
  Solution fitted = {exact.spin, exact.profiles, {}, exact.scalar_mass};
  evaluate_table(table, fitted);
  const SectorSolution& sector = exact.sectors.at(theory.name);
  const FormErrors errors = relative_difference(fitted.sectors.at(theory.name), sector, exact.spin);
  const Profile own = theory.scalar.value();
  const double scalar =
      relative_difference(fitted.profiles[own], exact.profiles[own], parity_of(own));
  return {{"spin", exact.spin},
          {"mass", exact.scalar_mass},
          {"error", two_digits(std::max({errors.published, errors.uniform, scalar}))},
          {"shift_error", two_digits(error_of_shifts(table, sector, exact.spin))},
          {"residual", two_digits(metric_residual_norm(fitted, {&theory}))}};
}

}  // namespace

void fit_masses(const Folders& folders, double precision, double max_error,
                const std::filesystem::path& out, int jobs) {
  const auto plan = gather_plan<MassPlan>(folders);
  const std::vector<const Theory*> theories = theories_with_scalars(plan.sectors);
  const std::vector<Solution> solutions =
      gather_solutions(folders, MassPlan::kKind, plan, plan.places(), jobs);
  const std::size_t nodes = plan.terms * plan.fit_masses().size();
  run_in_parallel(theories.size(), jobs, [&](std::size_t k) {
    const Theory& theory = *theories[k];
    Json json = MassFitter(theory, plan, std::span(solutions).first(nodes)).table(precision);
    TableFiles files;
    json["checksum"] = files.parse(compact(json), theory.name, ChecksumPolicy::kIgnore);
    double worst = 0;
    for (const Solution& exact : std::span(solutions).subspan(nodes)) {
      const Json check = check_at(files.masses[0], theory, exact);
      worst = std::max({worst, check["error"].get<double>(), check["shift_error"].get<double>()});
      json["accuracy"]["checks"].push_back(check);
      if (worst <= max_error) continue;
      throw Error(Status::kUnsupported,
                  "the fit of " + theory.name + " is off by " + to_text(worst, 2) + " at spin " +
                      to_text(exact.spin) + " and mass " + to_text(exact.scalar_mass) +
                      ", more than --max-error " + to_text(max_error) +
                      "; solve with more --terms, or fit with a finer --precision");
    }
    json["accuracy"]["error"] = worst;
    publish(out / kMassFolder / (theory.name + ".json"), laid_out(json), worst,
            "at " + std::to_string(solutions.size() - nodes) + " spins and masses");
  });
}

}  // namespace beyondkerr
