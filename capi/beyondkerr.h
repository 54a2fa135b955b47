/* BeyondKerr: spinning black holes beyond general relativity, at first order or exact in zeta.
 *
 * Units are G = c = 1. Every length and time, given or returned, is in the unit of the mass.
 * Coordinates are (t, r, theta, phi). Arrays are flat and row-major, and any output may be NULL.
 * Zero is success, a positive status is a warning with the results there, and a negative one is an
 * error. A bad point gets NaN in its own outputs; the other points are still computed.
 * Handles are immutable, and threads may share them. Nothing here prints, aborts or throws.
 *
 * Method: Lam, Chung and Yunes, arXiv:2509.07061.                 SPDX-License-Identifier: MIT */
#ifndef BEYONDKERR_H
#define BEYONDKERR_H

#include <stddef.h> /* NOLINT(modernize-deprecated-headers): this header is C */

#ifdef __cplusplus
extern "C" {
#endif
#if defined(__GNUC__)
#pragma GCC visibility push(default)
#endif

#define BK_VERSION "1.4.0"

#define BK_OK 0
#define BK_WARNING_INSIDE_HORIZON 1
#define BK_WARNING_LARGE_COUPLING 2
#define BK_WARNING_LARGE_SHIFT 3
#define BK_WARNING_STEP_LIMIT 4
#define BK_ERROR_ARGUMENT (-1)
#define BK_ERROR_POINT (-2)
#define BK_ERROR_SPIN (-3)
#define BK_ERROR_NAME (-4)
#define BK_ERROR_FILE (-5)
#define BK_ERROR_TABLE (-6)
#define BK_ERROR_MEMORY (-7)
#define BK_ERROR_UNBOUND_ORBIT (-8)
#define BK_ERROR_PLUNGING_ORBIT (-9)
#define BK_ERROR_NO_REAL_SCALAR (-10)
#define BK_ERROR_UNSUPPORTED (-11)
#define BK_ERROR_INTERNAL (-12)
#define BK_ERROR_NO_SLICING (-13)
#define BK_ERROR_NO_HOLE (-14) /* past a family's table */

#define BK_FORM_PUBLISHED 0 /* the paper's; a small correction only while zeta << 1 - a^2 */
#define BK_FORM_UNIFORM 1   /* small at any spin, with a true horizon, and the usual r far away */

#define BK_SCALAR_SGB 0
#define BK_SCALAR_DCS 1

#define BK_CHART_BOYER_LINDQUIST 0 /* t, r, theta, phi */
#define BK_CHART_KERR_SCHILD 1     /* the same names, ingoing */
#define BK_CHART_CARTESIAN 2       /* t, x, y, z, ingoing */

#define BK_FATE_RUNNING 0 /* `length` was used up, or the limit on steps */
#define BK_FATE_HORIZON 1
#define BK_FATE_ESCAPED 2 /* it crossed r = far, outwards */
#define BK_FATE_DISK 3

#define BK_MODES_RESUMMED 1   /* shifts as from bk_spacetime_resummed */
#define BK_MODES_CONTINUOUS 2 /* the two modes in an order that is continuous in the spin */
#define BK_MODES_LENGTHS 4    /* the couplings are lengths, in the unit of the masses */

#define BK_BINARY_SECOND_IS_STAR 1 /* it has no moments, and its spin is not read */

#define BK_LIMB_ISOTROPIC 0
#define BK_LIMB_DARKENED 1 /* electron scattering: 1/2 + 3 cos/4 */

typedef struct bk_disk bk_disk;     /* NOLINT(modernize-use-using): a thin disk, for its spectra */
typedef struct bk_tables bk_tables; /* NOLINT(modernize-use-using): tables, for every spin */
typedef struct bk_spacetime bk_spacetime; /* NOLINT(modernize-use-using): one black hole */

/* Returns: the library's version, as in BK_VERSION. */
const char* bk_version(void);

/* Returns: a sentence for any status. Never NULL. */
const char* bk_status_text(int status);

/* ---- Tables. NULL always stands for the tables built into the library. ----
 *
 * In every function with `error`, that is the caller's buffer of error_size bytes, or NULL. It gets
 * a sentence that names the cause of an error or warning, cut to fit, or else an empty string.
 * On an error *out is NULL. */

/* Given:    path   one JSON table, or a folder of them with its subfolders; in UTF-8
 * Returned: out    to be freed with bk_tables_free
 * Statuses: BK_ERROR_FILE, BK_ERROR_TABLE */
int bk_tables_load(const char* path, bk_tables** out, char* error, size_t error_size);

/* The same for the `size` bytes of one table's file. */
int bk_tables_load_memory(const char* text, size_t size, bk_tables** out, char* error,
                          size_t error_size);

/* The tables of both sets, for example your own and the built-in ones.
 * Statuses: BK_ERROR_TABLE if both have a sector of the same name */
int bk_tables_merge(const bk_tables* first, const bk_tables* second, bk_tables** out, char* error,
                    size_t error_size);

/* Tables whose "sgb", "dcs" and "axidilaton" have a scalar of this mass times M. Zero gives the
 * massless ones. What cannot take the mass into account gives BK_ERROR_UNSUPPORTED with them.
 * Statuses: BK_ERROR_ARGUMENT outside the tabulated range */
int bk_tables_with_scalar_mass(const bk_tables* tables, double scalar_mass, bk_tables** out,
                               char* error, size_t error_size);

/* Spacetimes made from the tables stay valid. NULL is ignored. */
void bk_tables_free(bk_tables* tables);

/* Returns: the name of theory 0, 1, ..., and NULL past the last. Strings live as the tables do. */
const char* bk_theory_name(const bk_tables* tables, size_t index);

/* A family is one theory's holes, exact in the coupling. Its name goes wherever a theory's does,
 * alone and in the uniform form. What expands in zeta gives BK_ERROR_UNSUPPORTED for it.
 *
 * Returns: the name of family 0, 1, ..., and NULL past the last. */
const char* bk_family_name(const bk_tables* tables, size_t index);

/* Returned: low, high   the zetas that the family has at this spin. Between two onsets, its hole is
 *                       Kerr.
 * Statuses: BK_ERROR_NAME; BK_ERROR_NO_HOLE if it has none */
int bk_coupling_range(const bk_tables* tables, const char* family, double spin, double* low,
                      double* high, char* error, size_t error_size);

/* Given:   key   "sectors", "lagrangian", "coupling" or "citation"
 * Returns: that text, or NULL for an unknown theory or key */
const char* bk_theory_text(const bk_tables* tables, const char* theory, const char* key);

/* Returned: max_spin   the theory is tabulated for |a| <= max_spin
 *           accuracy   the table's measured error, relative to the correction's largest value
 * Statuses: BK_ERROR_NAME */
int bk_theory_range(const bk_tables* tables, const char* theory, double* max_spin,
                    double* accuracy);

/* Given:    length, mass   the coupling's length and M, in one unit; the Sun's M is 1.476625 km
 * Returned: zeta           (length / mass)^4, or ^6 in quartic gravity, with the length's sign
 * Statuses: BK_ERROR_UNSUPPORTED if the table's "coupling" does not show its power of M */
int bk_zeta_from_length(const bk_tables* tables, const char* theory, double length, double mass,
                        double* zeta, char* error, size_t error_size);

/* Given:    convention   one that bk_convention_name lists, such as "ligo"
 * Returned: factor       our length over the one of that convention, for this theory
 * Statuses: BK_ERROR_NAME; BK_ERROR_UNSUPPORTED if the convention has no length for the theory */
int bk_length_factor(const char* theory, const char* convention, double* factor, char* error,
                     size_t error_size);

/* Returns: the name of convention 0, 1, ..., and NULL past the last. The first is ours. */
const char* bk_convention_name(size_t index);

/* ---- One black hole ---- */

/* Given:    theories   names separated by commas, such as "sgb,cubic_even"; "kerr"; or a family
 *           zetas      [count], one coupling for each name; "kerr" takes none
 *           mass       M > 0
 *           spin       a = J / M^2, of either sign; in the uniform form it may pass 1 a little
 *           form       BK_FORM_PUBLISHED or BK_FORM_UNIFORM
 * Returned: out        to be freed with bk_spacetime_free, after a warning too
 * Statuses: BK_WARNING_LARGE_COUPLING, BK_ERROR_ARGUMENT, BK_ERROR_NAME, BK_ERROR_SPIN,
 *           BK_ERROR_NO_HOLE */
int bk_spacetime_new(const bk_tables* tables, const char* theories, const double* zetas,
                     size_t count, double mass, double spin, int form, bk_spacetime** out,
                     char* error, size_t error_size);

/* As bk_spacetime_new, for a handle that is faster to make and to evaluate.
 * Given: tolerance   up to 0.01. H1...H4 and the scalars may be off by this fraction of their
 *                    largest value, and their first derivatives by 100 times as much. Zero gives
 *                    bk_spacetime_new's handle. Observables keep every digit. */
int bk_spacetime_new_within(const bk_tables* tables, const char* theories, const double* zetas,
                            size_t count, double mass, double spin, int form, double tolerance,
                            bk_spacetime** out, char* error, size_t error_size);

/* Given:    theories, zetas   as for bk_spacetime_new
 * Returned: max_spin          with these couplings, the uniform form exists for |a| <= max_spin */
int bk_spin_range(const bk_tables* tables, const char* theories, const double* zetas, size_t count,
                  double* max_spin, char* error, size_t error_size);

/* The black hole as doubles with no pointer in them, for the functions of beyondkerr_device.h. They
 * are for this release alone, and are no file format.
 * Returned: buffer   [capacity]; it may be NULL, to ask for the size
 *           size     the number of doubles that it takes
 * Statuses: BK_ERROR_ARGUMENT if they do not fit */
int bk_spacetime_pack(const bk_spacetime* spacetime, double* buffer, size_t capacity, size_t* size);

/* NULL is ignored. */
void bk_spacetime_free(bk_spacetime* spacetime);

/* A second handle on the same black hole. Its observables still give Kerr's value at the same M and
 * a, and a shift such that kerr + shift is the expansion about the uniform form's background. Those
 * hold near extremality, where the plain ones fail. Free it with bk_spacetime_free.
 * Statuses: BK_ERROR_SPIN if the tables have no such background */
int bk_spacetime_resummed(const bk_spacetime* spacetime, bk_spacetime** out, char* error,
                          size_t error_size);

/* A second handle on the same black hole. In its bk_inspiral_rates and bk_inspiral_step, the small
 * body's scalar radiation is exact in the strong field; an orbit with e > 0.8 gets BK_ERROR_POINT.
 * It can be combined with bk_spacetime_resummed, in either order.
 * Statuses: BK_ERROR_SPIN if |a| > 0.998 */
int bk_spacetime_with_strong_field(const bk_spacetime* spacetime, bk_spacetime** out, char* error,
                                   size_t error_size);

/* Returns: "avx512", "avx2", "neon" or "portable", the code that it runs; NULL for NULL. */
const char* bk_instruction_set(const bk_spacetime* spacetime);

/* A second handle on the same black hole that runs the named code. A new handle runs the fastest;
 * "portable" gives the same bits on every x86-64 processor.
 * Statuses: BK_ERROR_UNSUPPORTED if this processor cannot run it */
int bk_spacetime_with_instruction_set(const bk_spacetime* spacetime, const char* name,
                                      bk_spacetime** out, char* error, size_t error_size);

/* Given:    name    one that bk_property_name lists, such as "horizon_radius"
 * Statuses: BK_ERROR_NAME; BK_ERROR_PLUNGING_ORBIT if a huge coupling leaves no such orbit */
int bk_property(const bk_spacetime* spacetime, const char* name, double* value);

/* Returns: the name of property 0, 1, ..., and NULL past the last. */
const char* bk_property_name(size_t index);

/* ---- Fields at points. None of these allocates or locks. ----
 *
 * Statuses: BK_WARNING_INSIDE_HORIZON, where the correction is a smooth continuation and no
 *           solution; BK_ERROR_POINT for r <= 0 or a number that is not finite */

/* Given:    r, theta   [count]; any real theta
 * Returned: g          [count][5]     tt, rr, theta theta, phi phi, t phi
 *           dg         [count][2][5]  derivatives in r, theta
 *           ddg        [count][3][5]  in r r, r theta, theta theta */
int bk_metric(const bk_spacetime* spacetime, size_t count, const double* r, const double* theta,
              double* g, double* dg, double* ddg);

/* As bk_metric, for the metric less its Kerr background, without cancellation. In the uniform form
 * that background has the properties "background_mass" and "background_spin". */
int bk_metric_correction(const bk_spacetime* spacetime, size_t count, const double* r,
                         const double* theta, double* g, double* dg, double* ddg);

/* As bk_metric, for the exact inverse of that metric. */
int bk_inverse_metric(const bk_spacetime* spacetime, size_t count, const double* r,
                      const double* theta, double* g, double* dg, double* ddg);

/* Returned: gamma   [count][4][4][4], Gamma^a_mn, exact for the metric of bk_metric */
int bk_christoffel(const bk_spacetime* spacetime, size_t count, const double* r,
                   const double* theta, double* gamma);

/* Given:    state   [count][8]: t, r, theta, phi, then the covariant p_t, p_r, p_theta, p_phi
 * Returned: rate    [count][8]: their derivatives along the affine parameter */
int bk_geodesic_rhs(const bk_spacetime* spacetime, size_t count, const double* state, double* rate);

/* Given:    field              BK_SCALAR_SGB or BK_SCALAR_DCS
 * Returned: phi, dphi, ddphi   [count], [count][2], [count][3]: sqrt(zeta) times the profile, which
 *                              is zero if the spacetime does not have that theory
 * Statuses: also BK_ERROR_NO_REAL_SCALAR if that zeta is negative */
int bk_scalar(const bk_spacetime* spacetime, int field, size_t count, const double* r,
              const double* theta, double* phi, double* dphi, double* ddphi);

/* Given:    chi          [count], cos(theta)
 * Returned: h, dh, ddh   [count][4], [count][2][4], [count][3][4]: the sum of zeta H1...H4 in the
 *                        spacetime's form, with derivatives in r and chi */
int bk_deformation(const bk_spacetime* spacetime, size_t count, const double* r, const double* chi,
                   double* h, double* dh, double* ddh);

/* ---- Tensors in any chart, at events x [count][4]. None of these allocates or locks. ----
 *
 * In the two ingoing charts a point inside the horizon is ordinary, and gets BK_OK.
 * Statuses: BK_ERROR_UNSUPPORTED for an ingoing chart in the published form; BK_ERROR_POINT;
 *           BK_WARNING_LARGE_COUPLING where an ingoing chart has no spacelike slices, or is not
 *           Lorentzian */

/* Returned: g, inverse   [count][4][4]
 *           dg           [count][4][4][4], the derivative's index first */
int bk_chart_metric(const bk_spacetime* spacetime, int chart, size_t count, const double* x,
                    double* g, double* inverse, double* dg);

/* Returned: gamma   [count][4][4][4], Gamma^a_mn */
int bk_chart_christoffel(const bk_spacetime* spacetime, int chart, size_t count, const double* x,
                         double* gamma);

/* Returned: riemann   [count][4][4][4][4], all indices down, exact for that metric */
int bk_chart_riemann(const bk_spacetime* spacetime, int chart, size_t count, const double* x,
                     double* riemann);

/* The 3+1 split along the chart's t.
 * Returned: lapse              [count]
 *           shift              [count][3], beta^i
 *           gamma, curvature   [count][3][3], gamma_ij and K_ij = -(1/2) Lie_n gamma_ij
 * Statuses: also BK_ERROR_NO_SLICING, as inside the horizon in Boyer-Lindquist coordinates */
int bk_chart_split(const bk_spacetime* spacetime, int chart, size_t count, const double* x,
                   double* lapse, double* shift, double* gamma, double* curvature);

/* As bk_scalar. Returned: phi [count], and dphi [count][4] */
int bk_chart_scalar(const bk_spacetime* spacetime, int chart, int field, size_t count,
                    const double* x, double* phi, double* dphi);

/* The same events in another chart.
 * Returned: y          [count][4]
 *           jacobian   [count][4][4], dy^a/dx^b */
int bk_chart_transform(const bk_spacetime* spacetime, int from, int to, size_t count,
                       const double* x, double* y, double* jacobian);

/* ---- Observables ----
 *
 * `kerr` is Kerr's value at the same M and a, and `shift` its change at first order, zeta included.
 * For a family, `shift` is the exact difference. Frequencies are angular, in the time t.
 * Statuses: BK_WARNING_LARGE_SHIFT if the next order may change a shift by a fifth;
 *           BK_ERROR_SPIN if |a| >= 1, or if a plain shift's spin is past the tables */

/* Given:    name   one that bk_observable_name lists, such as "prograde_isco_omega"
 * Statuses: BK_ERROR_NAME, BK_ERROR_NO_REAL_SCALAR */
int bk_observable(const bk_spacetime* spacetime, const char* name, double* kerr, double* shift);

/* The whole value for the metric taken as exact, in the uniform form, also at |a| >= 1.
 * Given:    name   one that bk_observable_name lists; or, for a family or Kerr, "entropy"
 * Statuses: BK_ERROR_NAME, BK_ERROR_UNSUPPORTED, BK_ERROR_NO_REAL_SCALAR, and
 *           BK_ERROR_PLUNGING_ORBIT if the hole has no such orbit */
int bk_exact_observable(const bk_spacetime* spacetime, const char* name, double* value);

/* Returns: the name of observable 0, 1, ..., and NULL past the last. */
const char* bk_observable_name(size_t index);

/* Returned: kerr, shift   [count]: the r at which g_tt = 0, in the spacetime's own form */
int bk_ergosurface(const bk_spacetime* spacetime, size_t count, const double* theta, double* kerr,
                   double* shift);

/* Given:    inclination   the distant observer's theta
 *           angle         [count]: the direction (cos, sin) on the sky (alpha, beta), where beta
 *                         points along the projected northern axis and alpha to its right
 * Returned: kerr, shift   [count]: the impact parameter of the shadow's edge in that direction */
int bk_shadow(const bk_spacetime* spacetime, double inclination, size_t count, const double* angle,
              double* kerr, double* shift);

/* Given:    omega         [count]: dphi/dt of a circular equatorial orbit, with its sign
 * Returned: kerr, shift   [count][2]: the radial and vertical epicyclic frequencies at that omega
 * Statuses: BK_ERROR_PLUNGING_ORBIT inside Kerr's innermost stable orbit */
int bk_epicyclic_frequencies(const bk_spacetime* spacetime, size_t count, const double* omega,
                             double* kerr, double* shift);

/* Given:    p, e, x       [count]: a Kerr orbit's semi-latus rectum (a length, like r), its
 *                         eccentricity, and the cosine of its inclination, with the sign of L_z
 * Returned: kerr, shift   [count][3]: Omega_r, Omega_theta, Omega_phi; the shifts are conservative,
 *                         and at fixed actions
 * Statuses: BK_ERROR_UNBOUND_ORBIT, BK_ERROR_PLUNGING_ORBIT, BK_ERROR_POINT */
int bk_orbit_frequencies(const bk_spacetime* spacetime, size_t count, const double* p,
                         const double* e, const double* x, double* kerr, double* shift);

/* Given:    e, x   [count], with 0 <= e <= 1
 * Returned: p      [count]: Kerr's separatrix. Orbits are stable above it. */
int bk_separatrix(const bk_spacetime* spacetime, size_t count, const double* e, const double* x,
                  double* p);

/* ---- Inspirals ----
 *
 * Statuses: BK_ERROR_UNSUPPORTED if a table has no multipoles, as those of release 1.0 have not */

/* Given:    l             from 0 to 4
 * Returned: kerr, shift   [2]: the moments M_l and S_l. Kerr has M_l + i S_l = M (i a M)^l. */
int bk_multipole(const bk_spacetime* spacetime, int l, double* kerr, double* shift);

/* Given:    secondary_charge   the small body's scalar charge over its mass
 *           p, e, x            [count], as for bk_orbit_frequencies, and with its errors
 * Returned: shift              [count][3]: the change in dp/dt, de/dt and dx/dt per unit mass
 *                              ratio; the leading term, unless the handle is for the strong field
 * Statuses: also BK_ERROR_NO_REAL_SCALAR */
int bk_inspiral_rates(const bk_spacetime* spacetime, double secondary_charge, size_t count,
                      const double* p, const double* e, const double* x, double* shift);

/* All that one step of an inspiral needs, in less time than the two separate calls.
 * Given:    as for bk_inspiral_rates
 * Returned: rates       [count][7]: those three, and then the change in the rates of
 *                       Y = L_z / sqrt(L_z^2 + Q), E, L_z and Q. If NULL, no moments are needed.
 *           fractions   [count][3]: the shifts of bk_orbit_frequencies over Kerr's values
 * Statuses: those of both functions */
int bk_inspiral_step(const bk_spacetime* spacetime, double secondary_charge, size_t count,
                     const double* p, const double* e, const double* x, double* rates,
                     double* fractions);

/* A small body on a circular equatorial orbit, with all of its radiation: gravitational and scalar,
 * to infinity and into the hole. The shifts are the plain ones, on a resummed handle too.
 * Given:    secondary_charge   the small body's scalar charge over its mass
 *           omega              [count]: dphi/dt, with its sign, from zero to that of Kerr's ISCO
 * Returned: kerr, shift        [count][3], at that omega: the energy per unit mass; the power lost,
 *                              over the squared mass ratio; and d|omega|/dt, per unit mass ratio
 * Statuses: BK_WARNING_LARGE_SHIFT; BK_ERROR_PLUNGING_ORBIT inside Kerr's ISCO, BK_ERROR_SPIN if
 *           |a| > 0.99, BK_ERROR_UNSUPPORTED for an even sector that has no table of its power,
 *           BK_ERROR_NO_REAL_SCALAR for a charged body and a negative zeta of "sgb" */
int bk_circular_inspiral(const bk_spacetime* spacetime, double secondary_charge, size_t count,
                         const double* omega, double* kerr, double* shift);

/* Given:    start, end    [count]: two values of that omega, of one sign and not zero
 * Returned: kerr, shift   [count][2]: the time that the orbit takes from one to the other, and the
 *                         angle that it turns by, each times the mass ratio
 * Statuses: as for bk_circular_inspiral */
int bk_circular_dephasing(const bk_spacetime* spacetime, double secondary_charge, size_t count,
                          const double* start, const double* end, double* kerr, double* shift);

/* ---- Binaries of any mass ratio, with aligned spins. No handle, and none of these allocates. ----
 *
 * A waveform A exp(-i Psi) has Psi = 3 / (128 eta v^5) + ..., where eta = m1 m2 / M^2,
 * v = (pi M f)^(1/3), and M = m1 + m2 is redshifted. The correction to Psi is
 *   (b_-2 v^-2 + b_4 v^4 + b_5 v^5 ln v) / (eta v^5).
 * Statuses: BK_ERROR_NAME; BK_ERROR_SPIN past 0.99, or past 0.9999 for "sgb" and the odd sectors;
 *           BK_ERROR_UNSUPPORTED if a table lacks its multipoles or its power */

/* Given:    theories    names separated by commas; theory_count counts all but "kerr"
 *           options     0 or BK_BINARY_SECOND_IS_STAR
 *           couplings   [count][theory_count]: the length to its power, 4 or 6, of either sign
 *           masses      [count][2], in the source's frame and in the unit of those lengths
 *           spins       [count][2], positive along the orbit's angular momentum
 * Returned: terms       [count][3]: b_-2, b_4 and b_5
 *           statuses    [count]: each sample's own. A bad one gets NaN, and spoils no other.
 * Statuses: also BK_WARNING_LARGE_COUPLING if either hole's own zeta is too large for first order,
 *           and BK_ERROR_POINT for a coupling or a mass that cannot be used */
int bk_binary_phase(const bk_tables* tables, const char* theories, size_t theory_count, int options,
                    size_t count, const double* couplings, const double* masses,
                    const double* spins, double* terms, int* statuses);

/* As bk_binary_phase, with every term that is known. A family may be the one theory, with a length
 * to the fourth power; the first call with it may allocate.
 * Returned: terms   [count][9]: b_n for n = -2, ..., 6, where b_5 multiplies v^5 ln v
 * Statuses: also BK_ERROR_NO_HOLE for a sample that is past the family's table */
int bk_binary_series(const bk_tables* tables, const char* theories, size_t theory_count,
                     int options, size_t count, const double* couplings, const double* masses,
                     const double* spins, double* terms, int* statuses);

/* What to multiply one harmonic of a whole waveform by: exp(-i delta Psi), with the merger left as
 * it was. It is 1 at f = 0, and its conjugate at -f.
 * Given:    terms     [9], of one sample of bk_binary_series
 *           seconds   the redshifted M, in the unit of one over the frequency
 *           m         the harmonic; the loudest has m = 2
 *           end       M f of the loudest waves about which the change dies away, such as 0.018
 * Returned: factor    [count][2]: Re and Im */
int bk_binary_factor(const double* terms, double eta, double seconds, int m, double end,
                     size_t count, const double* frequency, double* factor);

/* Given:    theory   one name; the other inputs are as for bk_binary_phase
 * Returned: length   [count]: the largest at which bk_binary_series does not warn; or, for a
 *                    family, the largest that its table has */
int bk_binary_largest_length(const bk_tables* tables, const char* theory, int options, size_t count,
                             const double* masses, const double* spins, double* length);

/* What the phase takes from each hole, for M = 1.
 * Returned: moments   [count][4]: the scalar charge and dipole, per unit sqrt(zeta); then the shift
 *                     of the quadrupole M_2, and the term in v^5 of a small body's relative change
 *                     of power, per unit zeta. The last is given as zero for "sgb". */
int bk_hole_moments(const bk_tables* tables, const char* theory, size_t count, const double* spin,
                    double* moments);

/* The coefficients behind one sector's moments, for evaluating them elsewhere, as in JAX.
 * docs/table-format.md gives their order. It allocates. The outputs are as for bk_spacetime_pack.
 */
int bk_hole_moment_series(const bk_tables* tables, const char* sector, double* buffer,
                          size_t capacity, size_t* size);

/* ---- Rays and disks, for the metric taken as exact. None of these allocates or locks. ----
 *
 * States are those of bk_geodesic_rhs. A direction is 1 along the hole's rotation, and -1 against
 * it. A tolerance is that of each step, from 1e-14 to 1e-4; one beyond those is taken as them. */

/* Given:    alpha, beta   [count]: a place on the sky of bk_shadow
 * Returned: state         [count][8]: the photon that arrives from there at the camera, which is at
 *                         (0, distance, inclination, 0). It has p_t = -1, p_r > 0, p_theta = beta
 *                         and p_phi = -alpha sin(inclination). On the axis, theta is 1e-100.
 * Statuses: BK_ERROR_POINT if there is no such photon */
int bk_camera(const bk_spacetime* spacetime, double distance, double inclination, size_t count,
              const double* alpha, const double* beta, double* state);

/* Follows geodesics, null or timelike, until each meets its fate.
 * Given:    state       [count][8]
 *           length      of the affine parameter; negative to go back, and it may be infinite
 *           far         a ray ends once it is at or past this r and moving out; it may be infinite
 *           disk_...    it ends where it first crosses the prograde disk between these radii, but
 *                       not where it starts; disk_outer = 0 means no disk
 * Returned: end         [count][8], with 0 <= theta <= pi, and phi not wrapped. A ray that falls in
 *                       ends within 1e-4 of the horizon's radius.
 *           fate        [count]: a BK_FATE_..., or for a bad state its negative status
 * Statuses: BK_WARNING_STEP_LIMIT after 100000 steps of one ray, BK_WARNING_INSIDE_HORIZON for a
 *           state that starts there, BK_ERROR_POINT, BK_ERROR_ARGUMENT */
int bk_trace(const bk_spacetime* spacetime, size_t count, const double* state, double length,
             double far, double disk_inner, double disk_outer, double tolerance, double* end,
             int* fate);

/* One geodesic at many affine parameters.
 * Given:    state    [8]
 *           affine   [count], in order from 0, either rising or falling
 * Returned: states   [count][8]; NaN once it has reached the horizon, or the limit on steps
 * Statuses: as for bk_trace; the limit is on the steps from one parameter to the next */
int bk_path(const bk_spacetime* spacetime, const double* state, size_t count, const double* affine,
            double tolerance, double* states);

/* Given:    r       [count]
 * Returned: orbit   [count][5]: theta, Omega, E, L_z and u^t of the circular orbit there
 *           flux    [count]: Page and Thorne's, from one face of a thin disk, per unit accretion
 *                   rate; zero inside the ISCO
 * Statuses: BK_ERROR_PLUNGING_ORBIT for an orbit inside the light ring, BK_ERROR_POINT */
int bk_circular_orbits(const bk_spacetime* spacetime, int direction, size_t count, const double* r,
                       double* orbit, double* flux);

/* Traces the photons of bk_camera back to a thin disk.
 * Given:    disk_inner   0 for the ISCO; inside that, the gas is on unstable circular orbits
 * Returned: radius       [count]: where each left the disk. All three are NaN if it did not.
 *           redshift     [count]: its energy far away, over that in the frame of the disk's gas
 *           flux         [count]: that of bk_circular_orbits there
 *           fate         [count], as from bk_trace
 * Statuses: those of bk_trace; BK_ERROR_PLUNGING_ORBIT if disk_inner is inside the light ring */
int bk_disk_image(const bk_spacetime* spacetime, double distance, double inclination, int direction,
                  double disk_inner, double disk_outer, double tolerance, size_t count,
                  const double* alpha, const double* beta, double* radius, double* redshift,
                  double* flux, int* fate);

/* An image's defaults.
 * Given:    given   [4], or NULL: the disk's inner and outer radii, the picture's width and the
 *                   camera's distance. A zero asks for the default.
 * Returned: frame   [4]: the same. The defaults are the ISCO, 20 M, enough for the disk, and the
 *                   larger of 10000 M and 500 times the outer radius.
 * Statuses: BK_ERROR_ARGUMENT; BK_ERROR_PLUNGING_ORBIT for a disk inside the light ring */
int bk_image_frame(const bk_spacetime* spacetime, int direction, const double* given, double* frame,
                   char* error, size_t error_size);

/* As bk_disk_image, with all that is known of each pixel.
 * Returned: pixel   [count][8]: r, phi and t where its photon left the disk, the camera being at
 *                   phi = t = 0; the redshift; the cosine of the emission angle in the gas's frame;
 *                   how often the photon crossed the disk's surface on its way; the brightness per
 *                   unit of the disk's flux; and the brightness with Page and Thorne's flux. Off
 *                   the disk the last two are zero, and the others NaN. */
int bk_disk_pixels(const bk_spacetime* spacetime, double distance, double inclination,
                   int direction, double disk_inner, double disk_outer, double tolerance,
                   size_t count, const double* alpha, const double* beta, double* pixel, int* fate);

/* Traces those photons back through a transparent disk that covers every radius.
 * Given:    order      0 for the first crossing from the camera, 1 for the next, and so on
 * Returned: crossing   [count][5]: the first five numbers of bk_disk_pixels there, or NaN if there
 *                      is none. Inside the light ring no gas orbits, and the last two are NaN. */
int bk_disk_crossing(const bk_spacetime* spacetime, double distance, double inclination,
                     int direction, int order, double tolerance, size_t count, const double* alpha,
                     const double* beta, double* crossing, int* fate);

/* ---- Spectra of a thin opaque disk, seen from far away ----
 *
 * They are integrals over bins, include the later images, and are smooth in every parameter.
 * `limb` is a BK_LIMB_... `edges` [bins + 1] are finite, not negative, and never fall. `emissivity`
 * is the flux from one face at each of the disk's radii, or NULL for Page and Thorne's.
 * Statuses: BK_ERROR_ARGUMENT; BK_ERROR_POINT for an emissivity that is negative or not finite */

/* Given:    inclination    the observer's theta, at least half a degree from edge-on
 *           inner, outer   its radii. inner = 0 means the ISCO, and outer is at most 1e7 M.
 *           tolerance      of the spectra's running sums, from 1e-5; zero means 1e-3
 * Returned: out            to be freed with bk_disk_free. It outlives the spacetime.
 * Statuses: also BK_ERROR_PLUNGING_ORBIT for a disk inside the light ring, and BK_ERROR_UNSUPPORTED
 *           if an odd coupling warps the disk so that it hides itself */
int bk_disk_new(const bk_spacetime* spacetime, double inclination, int direction, double inner,
                double outer, double tolerance, bk_disk** out, char* error, size_t error_size);

/* The same, without the later images, as some other codes have it. */
int bk_disk_new_first_image(const bk_spacetime* spacetime, double inclination, int direction,
                            double inner, double outer, double tolerance, bk_disk** out,
                            char* error, size_t error_size);

/* NULL is ignored. */
void bk_disk_free(bk_disk* disk);

/* The radii at which it wants an emissivity. The outputs are as for bk_spacetime_pack. */
int bk_disk_radii(const bk_disk* disk, double* r, size_t capacity, size_t* size);

/* Given:    edges     in the redshift g, which is the energy seen over the line's own
 * Returned: photons   [bins]: the integral of g^3 emissivity limb / pi over each bin's part of the
 *                     sky (alpha, beta) */
int bk_disk_line(const bk_disk* disk, const double* emissivity, int limb, size_t bins,
                 const double* edges, double* photons);

/* Given:    edges     in any unit of energy
 *           emitted   [bins]: the photons in each bin in the gas's frame
 * Returned: photons   [bins]: as seen, for a line of unit area. It may be the same array. */
int bk_disk_blur(const bk_disk* disk, const double* emissivity, int limb, size_t bins,
                 const double* edges, const double* emitted, double* photons);

/* The blurring of a spectrum that depends on the angle at which it leaves the disk.
 * Given:    cosines   [angles], of that angle, rising within [0, 1]
 *           emitted   [angles][bins]: linear in the cosine between those, and constant beyond them
 * Returned: photons   [bins], not normalised: for one line, they are bk_disk_line's */
int bk_disk_reflection(const bk_disk* disk, const double* emissivity, size_t angles,
                       const double* cosines, size_t bins, const double* edges,
                       const double* emitted, double* photons);

/* Given:    grams_per_second   the accretion rate
 *           hardening          the colour temperature over the effective one
 *           edges              in keV
 * Returned: photons            [bins], per square centimetre and second */
int bk_disk_thermal(const bk_disk* disk, double solar_masses, double grams_per_second,
                    double kiloparsecs, double hardening, int limb, size_t bins,
                    const double* edges, double* photons);

/* The disk's lighting by a source at rest on the northern axis, traced in the corrected metric.
 * Given:    height         its r, from 1.01 times the horizon's to 1e5 M
 *           photon_index   of its power law
 *           r              [count], outside the light ring
 * Returned: emissivity     [count], per photon that it sends
 * Statuses: also BK_ERROR_PLUNGING_ORBIT */
int bk_lamp_post(const bk_spacetime* spacetime, int direction, double height, double photon_index,
                 size_t count, const double* r, double* emissivity);

/* Given:    inner, outer   the disk's radii. An inner one of zero is the ISCO.
 * Returned: shares         [4]: the fractions of that lamp's photons that reach the disk, on either
 *                          face, that escape, and that fall in; and the lamp's redshift
 * Statuses: also BK_ERROR_PLUNGING_ORBIT */
int bk_lamp_shares(const bk_spacetime* spacetime, int direction, double height, double inner,
                   double outer, double* shares);

/* ---- Ringdown. For M = 1, and with no handle, since a sampler changes the spin each time. ---- */

/* Given:    theories, zetas   as for bk_spacetime_new
 *           l, m, n           the mode, proportional to exp(-i omega t + i m phi)
 *           resummed          not zero for shifts as from bk_spacetime_resummed
 *           spin              [count]
 * Returned: kerr              [count][2]: Re and Im of omega, with Re omega > 0
 *           shift             [count][2][2]: two modes, each Re and Im. The more polar comes first;
 *                             if they are equally so, the one whose shift has the larger real part.
 * Statuses: BK_WARNING_LARGE_SHIFT, or else BK_WARNING_LARGE_COUPLING; BK_ERROR_SPIN,
 *           BK_ERROR_NAME, BK_ERROR_ARGUMENT; BK_ERROR_UNSUPPORTED for a mode that is not tabulated
 */
int bk_quasinormal_modes(const bk_tables* tables, const char* theories, const double* zetas,
                         size_t zeta_count, int l, int m, int n, int resummed, size_t count,
                         const double* spin, double* kerr, double* shift);

/* The same for a sampler's draws, each with its own couplings, mass and spin.
 * Given:    options      a sum of BK_MODES_...
 *           couplings    [count][theory_count]: a zeta, or a length, for each name but "kerr"
 *           mass, spin   [count]
 * Returned: kerr, shift  as above, in the unit of one over the mass
 *           matrix       [count][2][2][2]: the complex matrix over (polar, axial) whose eigenvalues
 *                        are the two shifts
 *           statuses     [count]: each sample's own. A bad one gets NaN, and spoils no other.
 * Statuses: also BK_ERROR_POINT for a coupling or a mass that cannot be used */
int bk_quasinormal_samples(const bk_tables* tables, const char* theories, size_t theory_count,
                           int l, int m, int n, int options, size_t count, const double* couplings,
                           const double* mass, const double* spin, double* kerr, double* shift,
                           double* matrix, int* statuses);

/* The coefficients behind one sector's mode, or "kerr"'s, for evaluating it elsewhere, as in JAX.
 * docs/table-format.md gives their order. The outputs are as for bk_spacetime_pack. */
int bk_quasinormal_series(const bk_tables* tables, const char* sector, int l, int m, int n,
                          double* buffer, size_t capacity, size_t* size);

/* Returned: min_spin, max_spin   the spins for which that mode is tabulated */
int bk_quasinormal_range(const bk_tables* tables, const char* theories, int l, int m, int n,
                         double* min_spin, double* max_spin, char* error, size_t error_size);

#if defined(__GNUC__)
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif /* BEYONDKERR_H */
