/* sample FOLDER/table.json: a broad sample of results, for tools/platforms/compare.py. Each line
 * has its tolerance, relative to its largest value. The folder is named "équations-ζ". */
#include <beyondkerr.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { kCount = 9 };
static double out[kCount * 256];
static double spin = 0;
static int form = 0;

static void show(const char* name, double tolerance, int status, int count) {
  if (status < 0) {
    printf("%s: %s\n", name, bk_status_text(status));
    exit(1);
  }
  printf("= %s,%g,%d %g", name, spin, form, tolerance);
  for (int i = 0; i < count; ++i) printf(" %.17g", out[i]);
  printf("\n");
}

static void show_hole(const bk_spacetime* hole) {
  const double r[kCount] = {2.01, 2.2, 2.5, 3, 4, 6, 9, 14, 30};
  const double theta[kCount] = {0.1, 0.5, 0.9, 1.3, 1.57, 1.9, 2.3, 2.7, 3};
  const double p[3] = {12, 13, 20};
  const double e[3] = {0, 0.4, 0.7};
  const double x[3] = {1, 0.3, -0.8};
  double events[kCount][4];
  double states[kCount][8];
  for (int i = 0; i < kCount; ++i) {
    const double state[8] = {0, r[i], theta[i], 0.3, -1, 0.1, 0.4, 2};
    for (int k = 0; k < 8; ++k) states[i][k] = state[k];
    for (int k = 0; k < 4; ++k) events[i][k] = k == 1 ? 0.4 * r[i] : state[k];
  }
  show("metric", 1e-14, bk_metric(hole, kCount, r, theta, out, NULL, NULL), 5 * kCount);
  show("correction", 1e-13, bk_metric_correction(hole, kCount, r, theta, out, NULL, NULL),
       5 * kCount);
  show("slopes", 1e-11, bk_metric_correction(hole, kCount, r, theta, NULL, out, &out[90]),
       25 * kCount);
  show("inverse", 1e-13, bk_inverse_metric(hole, kCount, r, theta, out, NULL, NULL), 5 * kCount);
  show("christoffel", 1e-13, bk_christoffel(hole, kCount, r, theta, out), 64 * kCount);
  show("geodesic", 1e-13, bk_geodesic_rhs(hole, kCount, states[0], out), 8 * kCount);
  show("scalar", 1e-13, bk_scalar(hole, BK_SCALAR_DCS, kCount, r, theta, out, &out[kCount], NULL),
       3 * kCount);
  show("orbits", 1e-13, bk_orbit_frequencies(hole, 3, p, e, x, out, NULL), 9);
  show("orbit_shifts", 1e-8, bk_orbit_frequencies(hole, 3, p, e, x, NULL, out), 9);
  show("rates", 1e-11, bk_inspiral_rates(hole, 0.01, 3, p, e, x, out), 9);
  show("step", 1e-8, bk_inspiral_step(hole, 0.01, 3, p, e, x, out, &out[21]), 30);
  show("shadow", 1e-8, bk_shadow(hole, 1, 3, theta, NULL, out), 3);
  show("multipole", 1e-12, bk_multipole(hole, 4, NULL, out), 2);
  int count = 0;
  while (bk_observable(hole, bk_observable_name(count), NULL, &out[count]) >= 0) ++count;
  show("observables", 1e-10, count > 16 ? BK_OK : BK_ERROR_NAME, count);
  if (form != BK_FORM_UNIFORM) return;
  show("ingoing", 1e-13,
       bk_chart_metric(hole, BK_CHART_KERR_SCHILD, kCount, events[0], out, NULL, &out[144]),
       80 * kCount);
  show("cartesian", 1e-13,
       bk_chart_metric(hole, BK_CHART_CARTESIAN, kCount, events[0], out, &out[144], &out[288]),
       96 * kCount);
  show("riemann", 1e-11, bk_chart_riemann(hole, BK_CHART_CARTESIAN, 2, events[3], out), 512);
  show("transform", 1e-13,
       bk_chart_transform(hole, BK_CHART_CARTESIAN, BK_CHART_BOYER_LINDQUIST, 3, events[6], out,
                          &out[12]),
       60);
}

static void show_rays_and_fluxes(const bk_spacetime* hole) {
  const double alpha[kCount] = {-9, -7, -5, 0, 1e-3, 7, 8, 9, 10};
  const double beta[kCount] = {1, -2, 4, 8, -7, 3, 0, -1, 2};
  const double r[3] = {3, 6, 20};
  const double e[3] = {0, 0.4, 0.7};
  const double x[3] = {1, 0.8, -0.8};
  double states[kCount][8];
  bk_camera(hole, 100, 1.1, kCount, alpha, beta, states[0]);
  show("rays", 1e-8, bk_trace(hole, kCount, states[0], -1e9, 100, 3, 20, 1e-10, out, NULL),
       8 * kCount);
  show("circular", 1e-12, bk_circular_orbits(hole, 1, 3, r, out, &out[15]), 18);
  show("rough", 1e-11, bk_geodesic_rhs(hole, kCount, states[0], out), 8 * kCount);
  bk_spacetime* strong = NULL;
  bk_spacetime_with_strong_field(hole, &strong, NULL, 0);
  show("fluxes", 1e-10, bk_inspiral_rates(strong, 1, 3, r, e, x, out), 9);
  bk_spacetime_free(strong);
}

int main(int argc, char** argv) {
  const char* theories = "sgb,dcs,cubic_odd,quartic_cc";
  const double zetas[4] = {1e-4, 2e-4, 1e-4, 1e-6};
  const double spins[4] = {0.3, -0.9, 0.99, 0.9999};
  for (int i = 0; i < 8; ++i) {
    spin = spins[i / 2];
    form = i % 2;
    bk_spacetime* hole = NULL;
    bk_spacetime* resummed = NULL;
    bk_spacetime_new(NULL, theories, zetas, 4, 1, spin, form, &hole, NULL, 0);
    bk_spacetime_resummed(hole, &resummed, NULL, 0);
    show_hole(form == BK_FORM_UNIFORM ? resummed : hole);
    bk_spacetime_free(resummed);
    bk_spacetime_free(hole);
  }
  bk_spacetime* rough = NULL;
  bk_spacetime_new_within(NULL, theories, zetas, 4, 1, spin = 0.9, form, 1e-6, &rough, NULL, 0);
  show_rays_and_fluxes(rough);
  bk_spacetime_free(rough);
  show("modes", 1e-10,
       bk_quasinormal_modes(NULL, theories, zetas, 4, 3, 2, 1, 1, 3, spins, NULL, out), 12);

  /* Windows does not hand a program its arguments in UTF-8, so the folder's name is put back. */
  char path[4096];
  const char* accents = argc > 1 ? strstr(argv[1], "quations-") : NULL;
  if (accents == NULL) return 2;
  while (accents > argv[1] && accents[-1] != '/') --accents;
  if (snprintf(path, sizeof path, "%.*séquations-ζ/", (int)(accents - argv[1]), argv[1]) < 0)
    return 2;
  bk_tables* tables = NULL;
  const int status = bk_tables_load(path, &tables, NULL, 0);
  show("file", 1e-15, status < 0 ? status : bk_theory_range(tables, "sgb", out, &out[1]), 2);
  bk_tables_free(tables);
  return 0;
}
