// Algebra systems expand ChebyshevT and LegendreP into powers, which cancel catastrophically in
// floating point. So T_n is written by its doubling rule, and the sum over l as a polynomial in
// y = 2 chi^2 - 1, whose terms fall off.
#include "offline/export/closed_form.h"

#include <algorithm>
#include <cmath>

#include "lib/expansion/forms.h"
#include "lib/math/double_double.h"

namespace beyondkerr {
namespace {

constexpr std::string_view kWolfram = R"wl((* @title@ *)

BeginPackage["@context@`"];

bkMass::usage = "The mass of the Kerr background.";
bkSpin::usage = "The spin of the Kerr background.";
bkDeformation::usage = "bkDeformation[r, chi] is the sum of zeta {H1, H2, H3, H4}.";
bkScalars::usage = "bkScalars[r, chi] is {sgb scalar, dcs scalar}.";
bkMetric::usage = "bkMetric[r, theta] is {tt, rr, theta theta, phi phi, t phi}. bkMetric[r, theta, order] multiplies the correction by order.";

Begin["`Private`"];

bkMass = @mass@;
bkSpin = @spin@;
horizon = @horizon@;
even = @even@;
odd = @odd@;
profiles = @profiles@;
zetas = @zetas@;

chebyshev[n_, z_] := Which[
  n == 0, 1,
  n == 1, z,
  EvenQ[n], 2 chebyshev[n/2, z]^2 - 1,
  True, 2 chebyshev[(n - 1)/2, z] chebyshev[(n + 1)/2, z] - z];

polynomial[{}, y_] := 0;
polynomial[row_, y_] := First[row] + Total[Table[row[[k + 1]] y^k, {k, Length[row] - 1}]];

series[rows_, r_, chi_] := Total[Table[
  chebyshev[n - 1, 2 horizon/r - 1] polynomial[rows[[n]], 2 chi^2 - 1], {n, Length[rows]}]];

bkDeformation[r_, chi_] := Table[series[even[[i]], r, chi] + chi series[odd[[i]], r, chi], {i, 4}];

bkScalars[r_, chi_] := Sqrt[zetas] {
  horizon/r series[profiles[[1]], r, chi], (horizon/r)^2 chi series[profiles[[2]], r, chi]};

bkMetric[r_, theta_] := bkMetric[r, theta, 1];
bkMetric[r_, theta_, order_] := Module[
  {h1, h2, h3, h4, mass = bkMass, a = bkSpin bkMass, sin2 = Sin[theta]^2, cos2 = Cos[theta]^2,
   sigma, delta, potential, y, drag, lapse2, tt, rr, thth, phph, tph},
  {h1, h2, h3, h4} = order bkDeformation[r, Cos[theta]];@metric@
  {tt, rr, thth, phph, tph}];

End[];
EndPackage[];
)wl";

constexpr std::string_view kSympy = R"py("""@title@"""

import sympy

MASS = @mass@  # of the Kerr background
SPIN = @spin@
HORIZON = @horizon@
EVEN = @even@
ODD = @odd@
PROFILES = @profiles@
ZETAS = @zetas@
UNIFORM = @uniform@


def _chebyshev(n, z):
    if n < 2:
        return z**n
    return 2 * _chebyshev(n // 2, z) * _chebyshev(n - n // 2, z) - z ** (n % 2)


def _series(rows, r, chi):
    z, y = 2 * HORIZON / r - 1, 2 * chi**2 - 1
    polar = [sympy.Add(*(c * y**k for k, c in enumerate(row))) for row in rows]
    return sympy.Add(*(_chebyshev(n, z) * p for n, p in enumerate(polar)))


def deformation(r, chi):
    """The sum of zeta [H1, H2, H3, H4]."""
    return [_series(e, r, chi) + chi * _series(o, r, chi) for e, o in zip(EVEN, ODD)]


def scalars(r, chi):
    """[sgb scalar, dcs scalar]."""
    falloff = [HORIZON / r, (HORIZON / r) ** 2 * chi]
    return [sympy.sqrt(ZETAS[i]) * falloff[i] * _series(PROFILES[i], r, chi) for i in (0, 1)]


def metric(r, theta, order=1):
    """[tt, rr, theta theta, phi phi, t phi], with the correction multiplied by `order`."""
    h1, h2, h3, h4 = (order * h for h in deformation(r, sympy.cos(theta)))
    mass, a, sin2, cos2 = MASS, SPIN * MASS, sympy.sin(theta) ** 2, sympy.cos(theta) ** 2@metric@
    return [tt, rr, thth, phph, tph]
)py";

// The metric, in statements that both languages read.
std::vector<const char*> metric_statements(Form form) {
  std::vector<const char*> lines = {
      "sigma = r*r + a*a*cos2",     "delta = r*r - 2*mass*r + a*a",
      "potential = 2*mass*r/sigma", "y = r*r + a*a + potential*a*a*sin2",
      "rr = sigma/delta*(1 + h3)",  "thth = sigma*(1 + h3)",
      "phph = y*sin2*(1 + h4)",
  };
  const auto published = {"tt = potential - 1 + h1", "tph = -potential*a*sin2*(1 + h2)"};
  // The uniform form has terms of higher order, which give it a true horizon.
  const auto uniform = {
      "drag = potential*potential*a*a*sin2/y",
      "lapse2 = (1 + h3)*(delta/y*(1 - h3) + drag*(2*h2 - h4) - h1)",
      "tt = drag*(1 + h4)*(1 + h2 - h4)*(1 + h2 - h4) - lapse2",
      "tph = -potential*a*sin2*(1 + h4)*(1 + h2 - h4)",
  };
  lines.insert(lines.end(), form == Form::kUniform ? uniform : published);
  return lines;
}

using Polynomial = std::vector<DoubleDouble>;

// P_l(chi) / chi^(l mod 2) in powers of y, for l < count.
std::vector<Polynomial> legendre_in_y(int count) {
  std::vector<Polynomial> p(std::max(count, 2), Polynomial(count / 2 + 2));
  p[0][0] = p[1][0] = 1;
  for (int l = 1; l + 1 < count; ++l) {
    for (std::size_t k = 0; k < p[l].size(); ++k) {
      const DoubleDouble times_chi =
          l % 2 == 0 ? p[l][k] : (p[l][k] + (k > 0 ? p[l][k - 1] : DoubleDouble())) / 2;
      p[l + 1][k] = ((2 * l + 1) * times_chi - l * p[l - 1][k]) / (l + 1);
    }
  }
  return p;
}

template <int Count>
double largest_coefficient(const Series<Count>& series) {
  double largest = 0;
  for (const auto& term : series.terms) {
    for (const double c : term) largest = std::max(largest, std::abs(c));
  }
  return largest;
}

// How many terms of each row to keep: the smallest last one goes, until the budget is spent.
template <int Count>
std::vector<int> row_lengths(const Series<Count>& series, int function, double budget) {
  std::vector<int> lengths(series.rows, series.columns);
  const auto last = [&](int n) {
    return lengths[n] == 0 ? HUGE_VAL : std::abs(series.at(n, lengths[n] - 1)[function]);
  };
  while (series.rows > 0) {
    int smallest = 0;
    for (int n = 1; n < series.rows; ++n) smallest = last(n) < last(smallest) ? n : smallest;
    budget -= last(smallest);
    if (budget < 0) break;
    --lengths[smallest];
  }
  while (!lengths.empty() && lengths.back() == 0) lengths.pop_back();
  return lengths;
}

class Writer {
 public:
  explicit Writer(Language language) : wolfram_(language == Language::kWolfram) {}

  [[nodiscard]] std::string number(double value) const {
    std::string text = to_text(value);
    const std::size_t exponent = std::min(text.find('e'), text.size());
    if (wolfram_ && exponent < text.size()) {
      text.replace(exponent, std::string::npos,
                   "*^" + std::to_string(std::stoi(text.substr(exponent + 1))));
    }
    if (text.find('.') == std::string::npos) text.insert(exponent, ".0");
    return text;
  }

  [[nodiscard]] std::string list(const std::vector<std::string>& items,
                                 bool on_lines = true) const {
    std::string text = wolfram_ ? "{" : "[";
    for (std::size_t i = 0; i < items.size(); ++i) {
      text += (i > 0 ? "," : "") + std::string(on_lines ? "\n  " : i > 0 ? " " : "") + items[i];
    }
    return text + (wolfram_ ? '}' : ']');
  }

  [[nodiscard]] std::string statements(const std::vector<const char*>& lines) const {
    std::string text;
    for (const std::string line : lines) text += wolfram_ ? "\n  " + line + ';' : "\n    " + line;
    return text;
  }

  // For each function, [n][k]: the coefficient of T_n(z) y^k.
  template <int Count>
  [[nodiscard]] std::vector<std::string> functions(const Series<Count>& series,
                                                   double budget) const {
    const std::vector<Polynomial> legendre = legendre_in_y(2 * series.columns);
    std::vector<std::string> result;
    for (int f = 0; f < Count; ++f) {
      std::vector<std::string> rows;
      for (const int length : row_lengths(series, f, budget)) {
        std::vector<std::string> powers;
        for (int k = 0; k < length; ++k) {
          DoubleDouble sum = 0;
          for (int j = k; j < length; ++j) {
            sum = sum + series.at(static_cast<int>(rows.size()), j)[f] *
                            legendre[legendre_degree(series.parity, j)][k];
          }
          powers.push_back(number(static_cast<double>(sum)));
        }
        rows.push_back(list(powers, false));
      }
      result.push_back(list(rows));
    }
    return result;
  }

 private:
  bool wolfram_;
};

}  // namespace

std::string closed_form(std::span<const Coupling> couplings, KerrParameters hole, Form form,
                        double tolerance, Language language, const std::string& context) {
  if (!(tolerance >= 1e-16 && tolerance < 1)) {
    throw Error(Status::kBadArgument,
                "tolerance " + to_text(tolerance) + " must be from 1e-16 to below 1");
  }
  const auto is_letter = [](char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; };
  const auto is_allowed = [&](char c) { return is_letter(c) || (c >= '0' && c <= '9'); };
  if (context.empty() || !is_letter(context[0]) ||
      !std::all_of(context.begin(), context.end(), is_allowed)) {
    throw Error(Status::kBadArgument, "the context " + in_quotes(context) +
                                          " must be letters and digits, starting with a letter");
  }
  const SolvedHole solved = first_order_hole(couplings, hole, form, 0);
  const Geometry background(solved.background.mass, solved.background.spin, nullptr);
  const Expansion expansion = expand(couplings, background.spin);
  const Series<4> even =
      form == Form::kPublished ? published_even_series(expansion) : expansion.even;
  const double budget =
      0.5 * tolerance * std::max(largest_coefficient(even), largest_coefficient(expansion.odd));

  const Writer writer(language);
  std::vector<std::string> profiles;
  std::vector<std::string> zetas;
  for (int field = 0; field < kScalarFields; ++field) {
    Series<1> profile;
    for (const Coupling& coupling : couplings) {
      if (coupling.table->scalar_field == field)
        profile = reduced_profile(*coupling.table, background.spin);
    }
    profiles.push_back(writer.functions(profile, tolerance * largest_coefficient(profile))[0]);
    zetas.push_back(writer.number(solved.scalars[field].strength2));
  }
  // Sector names are letters, digits and underscores. No other text of a table goes into code.
  std::string title = "BeyondKerr: Kerr";
  for (const auto& [table, zeta] : couplings) title += " + " + to_text(zeta) + ' ' + table->sector;
  title += "; M = " + to_text(hole.mass) + ", a = " + to_text(hole.spin) + ", " +
           (form == Form::kPublished ? "published" : "uniform") + " form, tolerance " +
           to_text(tolerance) + '.';

  std::string text(language == Language::kWolfram ? kWolfram : kSympy);
  const auto fill = [&](const std::string& blank, const std::string& value) {
    text.replace(text.find('@' + blank + '@'), blank.size() + 2, value);
  };
  fill("title", title);
  if (language == Language::kWolfram) fill("context", context);
  if (language != Language::kWolfram) fill("uniform", form == Form::kUniform ? "True" : "False");
  fill("metric", writer.statements(metric_statements(form)));
  fill("mass", writer.number(background.mass));
  fill("spin", writer.number(background.spin));
  fill("horizon", writer.number(background.horizon));
  fill("even", writer.list(writer.functions(even, budget)));
  fill("odd", writer.list(writer.functions(expansion.odd, budget)));
  fill("profiles", writer.list(profiles));
  fill("zetas", writer.list(zetas, false));
  return text;
}

}  // namespace beyondkerr
