#include "offline/fit/table_writer.h"

#include "offline/support/json_layout.h"

namespace beyondkerr {
namespace {

Json conventions() {
  return {
      {"units", "G = c = M = 1; per unit zeta; delta = 1 - a^2; r_+ = 1 + sqrt(delta)"},
      {"function", "F = a^p unit / sqrt(delta) sum F[n][j][m] T_n(z) P_(2j+p)(chi) T_m(t)"},
      {"variables",
       "p = 0 if even, 1 if odd; z = 2 r_+ / r - 1; chi = cos(theta); "
       "t = 1 - 2 log(delta) / log_delta_min"},
      {"metric",
       "g_tt = Kerr + zeta H1; g_tphi = Kerr (1 + zeta H2); g_rr, g_thetatheta = Kerr (1 + zeta "
       "H3); g_phiphi = Kerr (1 + zeta H4)"},
      {"form", "uniform; the published form adds (2 mass_shift / delta) K, see table-format.md"},
      {"curvature", "C = R_abcd R^abcd; C~ = R_abcd R~^abcd; epsilon_(t r theta phi) = +sqrt(-g)"}};
}

}  // namespace

Json heading_of(const Table& table, const char* format, int version) {
  return {{"format", format},
          {"format_version", version},
          {"sector", table.sector},
          {"parity", parity_name(table.parity)},
          {"lagrangian", table.lagrangian},
          {"coupling", table.coupling},
          {"citation", table.citation},
          {"sums", table.sums},
          {"conventions", conventions()},
          {"max_spin", table.max_spin},
          {"log_delta_min", table.log_delta_min},
          {"unit", table.unit}};
}

std::string table_text(const Table& table, const Plan& plan, double precision,
                       const std::vector<SpinCheck>& checks) {
  Json checked = Json::array();
  for (const SpinCheck& check : checks) {
    checked.push_back({{"spin", check.spin},
                       {"error", two_digits(check.error)},
                       {"residual", two_digits(check.residual)},
                       {"multipole_error", two_digits(check.multipole_error)}});
  }
  Json json = heading_of(table, kTableFormatName, kTableFormatVersion);
  json.update({{"accuracy", {{"error", two_digits(table.accuracy)}, {"checks", checked}}},
               {"settings",
                {{"terms", plan.terms}, {"tolerance", plan.tolerance}, {"precision", precision}}},
               {"checksum", table.checksum()},
               {"multipole_checksum", table.multipole_checksum()},
               {kMultipoleKey, nested(table.multipoles)[0]},
               {kFunctionKeys[kMassShift], nested(table.functions[kMassShift])[0][0]}});
  for (int i = kH1; i <= kH4; ++i) json[kFunctionKeys[i]] = nested(table.functions[i]);
  if (table.scalar_field != kNoScalar) {
    json["scalar_field"] = table.scalar_field;
    json[kFunctionKeys[kScalar]] = nested(table.functions[kScalar]);
  }
  return laid_out(json);
}

}  // namespace beyondkerr
