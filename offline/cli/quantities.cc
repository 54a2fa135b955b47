#include "offline/cli/quantities.h"

#include <iostream>

#include "lib/tables/names.h"

namespace beyondkerr {
namespace {

// Only the fields that this spacetime has: real, and not zero everywhere.
std::vector<std::pair<std::string, int>> scalars_of(const bk_spacetime* s) {
  std::vector<std::pair<std::string, int>> fields;
  for (const int field : {BK_SCALAR_SGB, BK_SCALAR_DCS}) {
    double r = 0;
    bk_property(s, "horizon_radius", &r);
    const double theta = 1;
    double phi = 0;
    const int status = bk_scalar(s, field, 1, &r, &theta, &phi, nullptr, nullptr);
    if (status < 0) warn(bk_status_text(status));
    if (status >= 0 && phi != 0)
      fields.emplace_back(field == BK_SCALAR_SGB ? "phi_sgb" : "phi_dcs", field);
  }
  return fields;
}

using Field = std::function<int(const double* r, const double* theta, const Outputs&)>;

Quantity with_derivatives(const std::vector<std::string>& names, const std::string& angle,
                          int order, const Field& field) {
  const std::array<std::string, 6> prefixes = {
      "", "dr_", 'd' + angle + '_', "drr_", "dr" + angle + '_', 'd' + angle + angle + '_'};
  Quantity quantity;
  for (int slot = 0; slot < slot_count(order); ++slot) {
    for (const std::string& name : names) quantity.columns.push_back(prefixes[slot] + name);
  }
  quantity.evaluate = [=, width = names.size()](const double* x, double* values) {
    return field(
        x + 1, x + 2,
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
  quantity.evaluate = [=](const double* x, double* values) {
    std::array<double, 64> gamma{};
    const int status = bk_christoffel(s, 1, x + 1, x + 2, gamma.data());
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
                    " must be metric, correction, inverse, christoffel, deformation or scalar; or, "
                    "with --chart, riemann, split or momentum");
  }
  for (const auto& [column, index] : scalars_of(s)) {
    all.push_back(with_derivatives(
        {column}, "th", order,
        [=, field = index](const double* r, const double* theta, const Outputs& out) {
          return bk_scalar(s, field, 1, r, theta, out[0], out[1], out[2]);
        }));
  }
}

// Every component of a tensor, in the order of the C interface.
void add_components(const std::string& name, const std::vector<std::string>& indices, int rank,
                    std::vector<std::string>& columns) {
  std::vector<std::string> names = {name};
  for (int k = 0; k < rank; ++k) {
    std::vector<std::string> longer;
    for (const std::string& start : names) {
      for (const std::string& index : indices) longer.push_back((start + '_') += index);
    }
    names = longer;
  }
  columns.insert(columns.end(), names.begin(), names.end());
}

// K_phi = -n^a d_a phi, with the sign of K_ij. The scalar does not depend on t.
int scalar_momentum(const bk_spacetime* s, int chart, int field, const double* x,
                    double& momentum) {
  double lapse = 0;
  std::array<double, 3> shift{};
  std::array<double, 4> slopes{};
  const int status = bk_chart_split(s, chart, 1, x, &lapse, shift.data(), nullptr, nullptr);
  bk_chart_scalar(s, chart, field, 1, x, nullptr, slopes.data());
  momentum = (shift[0] * slopes[1] + shift[1] * slopes[2] + shift[2] * slopes[3]) / lapse;
  return status;
}

void add_in_chart(const bk_spacetime* s, int chart, const std::string& name, int order,
                  std::vector<Quantity>& all) {
  const std::vector<std::string> index = coordinates_of(chart);
  const auto add = [&](const std::string& column, int rank, auto evaluate) {
    add_components(column, index, rank, all.emplace_back(Quantity{{}, evaluate}).columns);
  };
  if (name == "metric") {
    add("g", 2, [=](const double* x, double* to) {
      return bk_chart_metric(s, chart, 1, x, to, nullptr, order > 0 ? to + 16 : nullptr);
    });
    if (order > 0) add_components("dg", index, 3, all.back().columns);
  } else if (name == "inverse") {
    add("ginv", 2, [=](const double* x, double* to) {
      return bk_chart_metric(s, chart, 1, x, nullptr, to, nullptr);
    });
  } else if (name == "christoffel") {
    add("gamma", 3,
        [=](const double* x, double* to) { return bk_chart_christoffel(s, chart, 1, x, to); });
  } else if (name == "riemann") {
    add("R", 4, [=](const double* x, double* to) { return bk_chart_riemann(s, chart, 1, x, to); });
  } else if (name == "split") {
    add("lapse", 0, [=](const double* x, double* to) {
      return bk_chart_split(s, chart, 1, x, to, to + 1, to + 4, to + 13);
    });
    for (const auto& [column, rank] : {std::pair{"shift", 1}, {"spatial_g", 2}, {"K", 2}}) {
      add_components(column, {index.begin() + 1, index.end()}, rank, all.back().columns);
    }
  } else if (name == "scalar") {
    for (const auto& [column, which] : scalars_of(s)) {
      add(column, 0, [=, field = which](const double* x, double* to) {
        return bk_chart_scalar(s, chart, field, 1, x, to, order > 0 ? to + 1 : nullptr);
      });
      if (order > 0) add_components('d' + column, index, 1, all.back().columns);
    }
  } else if (name == "momentum") {
    for (const auto& [column, which] : scalars_of(s)) {
      add("K_" + column, 0, [=, field = which](const double* x, double* to) {
        return scalar_momentum(s, chart, field, x, *to);
      });
    }
  } else {
    throw Error(Status::kUnknownName,
                "with --chart, --quantity " + in_quotes(name) +
                    " must be metric, inverse, christoffel, riemann, split, scalar or momentum");
  }
}

}  // namespace

std::vector<std::string> coordinates_of(int chart) {
  if (chart == BK_CHART_CARTESIAN) return {"t", "x", "y", "z"};
  return {"t", "r", "theta", "phi"};
}

std::vector<Quantity> quantities_for(const bk_spacetime* spacetime, const EvalOptions& options) {
  std::vector<Quantity> all;
  if (options.chart) {
    if (options.derivatives > 1)
      throw Error(Status::kBadArgument,
                  "with --chart there are only first derivatives; see --quantity riemann");
    const int from = *options.chart;
    const int to = options.other_chart.value_or(from);
    require_ok(bk_chart_transform(spacetime, from, to, 0, nullptr, nullptr, nullptr), "--chart");
    if (options.other_chart) {
      all.push_back({{}, [=](const double* x, double* y) {
                       return bk_chart_transform(spacetime, from, to, 1, x, y, y + 4);
                     }});
      add_components("to", coordinates_of(to), 1, all.back().columns);
      for (const std::string& row : coordinates_of(to))
        add_components("jacobian_" + row, coordinates_of(from), 1, all.back().columns);
    }
  }
  for (const std::string& name : options.quantities) {
    if (options.chart)
      add_in_chart(spacetime, *options.chart, normalised_name(name), options.derivatives, all);
    else
      add_quantity(spacetime, normalised_name(name), options.derivatives, all);
  }
  return all;
}

}  // namespace beyondkerr
