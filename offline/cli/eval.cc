#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <functional>
#include <iostream>

#include "lib/tables/names.h"
#include "lib/tables/text_file.h"
#include "offline/cli/hole.h"
#include "offline/text/points.h"

namespace beyondkerr {
namespace {

// Columns that one call of the library fills for a point: values, then each derivative's.
struct Quantity {
  std::vector<std::string> columns;
  std::function<int(double r, double theta, double* values)> evaluate;
};

using Field = std::function<int(const double* r, const double* theta, const Outputs&)>;

Quantity with_derivatives(const std::vector<std::string>& names, const std::string& angle,
                          int order, const Field& field) {
  const std::array<std::string, 6> prefixes = {
      "", "dr_", 'd' + angle + '_', "drr_", "dr" + angle + '_', 'd' + angle + angle + '_'};
  Quantity quantity;
  for (int slot = 0; slot < slot_count(order); ++slot) {
    for (const std::string& name : names) quantity.columns.push_back(prefixes[slot] + name);
  }
  quantity.evaluate = [=, width = names.size()](double r, double theta, double* values) {
    return field(
        &r, &theta,
        {values, order > 0 ? values + width : nullptr, order > 1 ? values + 3 * width : nullptr});
  };
  return quantity;
}

Quantity christoffel(const bk_spacetime* s) {
  const std::array<std::string, 4> index = {"t", "r", "th", "ph"};
  Quantity quantity;
  std::vector<int> places;  // the symbols that are not zero by symmetry, each once
  for (int i = 0; i < 64; ++i) {
    const std::array<int, 3> amn = {i / 16, i / 4 % 4, i % 4};
    const auto killing = std::count_if(amn.begin(), amn.end(), [](int k) { return k % 3 == 0; });
    if (amn[1] > amn[2] || killing % 2 != 0) continue;
    quantity.columns.push_back("gamma_" + index[amn[0]] + '_' + index[amn[1]] + index[amn[2]]);
    places.push_back(i);
  }
  quantity.evaluate = [=](double r, double theta, double* values) {
    std::array<double, 64> gamma{};
    const int status = bk_christoffel(s, 1, &r, &theta, gamma.data());
    for (const int place : places) *values++ = gamma[place];
    return status;
  };
  return quantity;
}

void add_quantity(const bk_spacetime* s, const std::string& name, int order,
                  std::vector<Quantity>& all) {
  const auto tensor = [&](const std::string& g, auto function) {
    all.push_back(with_derivatives({g + "_tt", g + "_rr", g + "_thth", g + "_phph", g + "_tph"},
                                   "th", order,
                                   [=](const double* r, const double* theta, const Outputs& out) {
                                     return function(s, 1, r, theta, out[0], out[1], out[2]);
                                   }));
  };
  if (name == "metric") return tensor("g", bk_metric);
  if (name == "correction") return tensor("deltag", bk_metric_correction);
  if (name == "inverse") return tensor("ginv", bk_inverse_metric);
  if (name == "christoffel") return all.push_back(christoffel(s));
  if (name == "deformation") {
    return all.push_back(
        with_derivatives({"H1", "H2", "H3", "H4"}, "chi", order,
                         [=](const double* r, const double* theta, const Outputs& out) {
                           const double chi = std::cos(*theta);
                           return bk_deformation(s, 1, r, &chi, out[0], out[1], out[2]);
                         }));
  }
  if (name != "scalar") {
    throw Error(Status::kUnknownName,
                "--quantity " + in_quotes(name) +
                    " must be metric, correction, inverse, christoffel, deformation or scalar");
  }
  for (const int field : {BK_SCALAR_SGB, BK_SCALAR_DCS}) {
    // Only the fields that this spacetime has: real, and not zero everywhere.
    double r = 0;
    bk_property(s, "horizon_radius", &r);
    const double theta = 1;
    double phi = 0;
    const int status = bk_scalar(s, field, 1, &r, &theta, &phi, nullptr, nullptr);
    if (status < 0) std::cerr << "beyondkerr: warning: " << bk_status_text(status) << '\n';
    if (status < 0 || phi == 0) continue;
    all.push_back(
        with_derivatives({field == BK_SCALAR_SGB ? "phi_sgb" : "phi_dcs"}, "th", order,
                         [=](const double* radius, const double* angle, const Outputs& out) {
                           return bk_scalar(s, field, 1, radius, angle, out[0], out[1], out[2]);
                         }));
  }
}

// Not read_file: this may be a pipe, and has no limit on its size.
std::string everything_in(std::istream& in, const std::string& origin) {
  std::string bytes;
  std::array<char, 65536> block{};
  while (in.read(block.data(), block.size()) || in.gcount() > 0)
    bytes.append(block.data(), in.gcount());
  if (!in.eof()) throw Error(Status::kFileError, "cannot read " + origin);
  return bytes;
}

Points read_points(const EvalOptions& options) {
  Points points;
  for (const std::string& point : options.points) {
    const std::vector<double> values = numbers_in(point, "--point");
    if (values.size() != 2)
      throw Error(Status::kBadArgument, "--point " + in_quotes(point) + " must be R,THETA");
    points.r.push_back(values[0]);
    points.theta.push_back(values[1]);
  }
  if (!points.r.empty()) return points;
  if (options.points_file.empty() && isatty(STDIN_FILENO) != 0) {
    throw Error(Status::kBadArgument,
                "give points with --point R,THETA, with --points FILE, or on standard input");
  }
  const bool is_file = !options.points_file.empty() && options.points_file != "-";
  const std::string origin = is_file ? quoted_path(options.points_file) : "standard input";
  std::ifstream file;
  if (is_file) file.open(options.points_file, std::ios::binary);
  return parse_points(everything_in(is_file ? file : std::cin, origin), origin);
}

}  // namespace

int run_eval(const HoleOptions& hole, const EvalOptions& options, Format format) {
  const SpacetimeHandle spacetime =
      open_spacetime(open_tables(hole).get(), hole, single_spin(hole));
  std::vector<Quantity> quantities;
  for (const std::string& name : options.quantities) {
    add_quantity(spacetime.get(), normalised_name(name), options.derivatives, quantities);
  }
  const Points points = read_points(options);

  std::vector<std::string> columns = {"r", "theta"};
  for (const Quantity& q : quantities)
    columns.insert(columns.end(), q.columns.begin(), q.columns.end());
  std::vector<double> values(columns.size());
  Report report(std::cout, format, columns);
  std::map<int, std::vector<std::size_t>> points_by_status;
  for (std::size_t i = 0; i < points.r.size(); ++i) {
    values[0] = points.r[i];
    values[1] = points.theta[i];
    double* next = values.data() + 2;
    int status = BK_OK;
    for (const Quantity& quantity : quantities) {
      status = quantity.evaluate(points.r[i], points.theta[i], next);
      next += quantity.columns.size();
    }
    if (status != BK_OK) points_by_status[status].push_back(i);
    report.add({values.begin(), values.end()});
  }
  report.finish();

  for (const auto& [status, affected] : points_by_status) {
    const std::size_t first = affected.front();
    std::cerr << "beyondkerr: " << (status < 0 ? "error: " : "warning: ") << bk_status_text(status)
              << " (" << affected.size() << " such; the first is r = " << to_text(points.r[first])
              << ", theta = " << to_text(points.theta[first]);
    if (!points.line.empty()) std::cerr << ", on line " << points.line[first];
    std::cerr << ")\n";
  }
  return points_by_status.contains(BK_ERROR_POINT) ? 1 : 0;
}

}  // namespace beyondkerr
