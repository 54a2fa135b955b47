// The moments are Thorne's, Rev. Mod. Phys. 52, 299.
// Thorne's moments multiply the highest harmonic at each order in 1/R. So only the terms in
// v = chi / r matter, and the metric reduces to power series in one variable. In Kerr's
// mass-centred coordinates cos(Theta) / R is w = v / (1 - a^2 v^2), and with c_l the leading
// coefficient of P_l,
//   R (1 + g_tt) / 2 -> U = sum M_l c_l w^l,      -R g_tphi / (2 sin^2) -> V = sum S_l c_l w^(l-1).
// The spatial metric must have no such terms. The change of coordinates A = sum A_k w^k, with
// A_k = H3_k / (2 (1 - k)), removes them; A_1 is a translation, which makes M_1 zero. Then
//   dU = R H1 / 2 + A (U + 2 w U'),      dV = V H2 + A (3 V + 2 w V').
#include "offline/solver/multipoles.h"

#include "lib/math/polynomials.h"

namespace beyondkerr {
namespace {

constexpr int kTerms = kFirstMultipole + kMultipoles;
using PowerSeries = std::array<Real, kTerms>;
constexpr std::array<double, kTerms> kLeading = {1, 1, 1.5, 2.5, 4.375};

PowerSeries times(const PowerSeries& f, const PowerSeries& g) {
  PowerSeries product{};
  for (int i = 0; i < kTerms; ++i) {
    for (int j = 0; i + j < kTerms; ++j) product[i + j] += f[i] * g[j];
  }
  return product;
}

// The limit of a column's function over x^power. Differentiating at x = 0 would amplify the last
// coefficients far more than extrapolating does.
Real limit_at_infinity(const RealMatrix& h, int column, int power, double reach) {
  constexpr int kNodes = 18;
  if (column >= h.cols()) return 0.0;
  std::array<Real, kNodes> x;
  std::array<Real, kNodes> values{};
  for (int i = 0; i < kNodes; ++i) {
    x[i] = reach * (0.55 + 0.45 * std::cos(std::numbers::pi * i / (kNodes - 1)));
    auto chebyshev = PolynomialLadder<Real>::chebyshev(2.0 * x[i] - 1.0);
    for (int n = 0; n < h.rows(); ++n, chebyshev.step()) values[i] += h(n, column) * chebyshev[0];
    values[i] /= npwr(x[i], power);
    for (int k = i - 1; k >= 0; --k)
      values[k] = (x[i] * values[k] - x[k] * values[k + 1]) / (x[i] - x[k]);  // Neville
  }
  return values[0];
}

// The highest harmonics of r^offset H, in powers of w.
PowerSeries highest_terms(const SectorSolution& sector, int function, int offset, double a,
                          double reach) {
  const Real horizon = outer_horizon<Real>(a);
  const Real a2 = sqr(Real(a));
  const PowerSeries v = {0.0, 1.0, 0.0, -a2, 0.0};
  PowerSeries power = {1.0};
  PowerSeries sum{};
  for (int l = 0; l < kTerms; ++l, power = times(power, v)) {
    if (l % 2 != static_cast<int>(sector.parity)) continue;
    const Real term = limit_at_infinity(sector.h[function], l / 2, l + offset, reach) *
                      npwr(horizon, l + offset) * kLeading[l] * (l % 2 == 0 ? 1 : a);
    for (int k = 0; k < kTerms; ++k) sum[k] += term * power[k];
  }
  return sum;
}

}  // namespace

std::array<Real, kMultipoles> multipole_ratios(const SectorSolution& sector, double spin,
                                               double reach) {
  const Real a = spin;
  const Real a2 = a * a;
  const PowerSeries u = {1.0, 0.0, -kLeading[2] * a2, 0.0, kLeading[4] * a2 * a2};
  const PowerSeries v = {a, 0.0, -kLeading[3] * a * a2, 0.0, 0.0};
  const PowerSeries half_radius = {0.5, 0.0, -0.25 * a2, 0.0, 0.4375 * a2 * a2};  // R / (2 r)
  PowerSeries du = times(half_radius, highest_terms(sector, kH1, 1, spin, reach));
  PowerSeries dv = times(v, highest_terms(sector, kH2, 0, spin, reach));
  PowerSeries change = highest_terms(sector, kH3, 0, spin, reach);
  change[0] = 0.0;
  change[1] = -du[1];
  for (int k = 2; k < kTerms; ++k) change[k] /= 2.0 * (1 - k);
  for (int i = 0; i < kTerms; ++i) {
    for (int j = 0; i + j < kTerms; ++j) {
      du[i + j] += change[i] * u[j] * (1.0 + 2 * j);
      dv[i + j] += change[i] * v[j] * (3.0 + 2 * j);
    }
  }

  // The mass mode adds epsilon Z_l. Kerr's Z_l is (i a)^l.
  const int parity = static_cast<int>(sector.parity);
  std::array<Real, kMultipoles> ratios;
  for (int l = kFirstMultipole; l < kTerms; ++l) {
    const Real moment = ((l + parity) % 2 == 0 ? du[l] : dv[l - 1]) / kLeading[l];
    ratios[l - kFirstMultipole] =
        ((l + parity) % 4 < 2 ? moment : -moment) / npwr(a, l) + sector.mass_shift;
  }
  return ratios;
}

}  // namespace beyondkerr
