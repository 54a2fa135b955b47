/* Caches the geometry on a grid in (log r, theta) that reaches inside the horizon, as a code for
 * magnetohydrodynamics does when it starts.
 *   cc -O2 grid.c $(pkg-config --cflags --libs beyondkerr) -lm */
#include <beyondkerr.h>
#include <math.h>
#include <stdio.h>

enum { kRadii = 96, kAngles = 48, kZones = kRadii * kAngles };

static double x[kZones][4], g[kZones][4][4], inverse[kZones][4][4], connection[kZones][4][4][4];
static double lapse[kZones];

int main(void) {
  const double zeta = 1e-3;
  const double inner = 1;
  const double outer = 100;
  bk_spacetime* hole = NULL;
  if (bk_spacetime_new(NULL, "dcs", &zeta, 1, 1.0, 0.99, BK_FORM_UNIFORM, &hole, NULL, 0) < 0)
    return 1;

  for (int i = 0; i < kRadii; ++i) {
    for (int j = 0; j < kAngles; ++j) {
      x[i * kAngles + j][1] = inner * pow(outer / inner, (i + 0.5) / kRadii);
      x[i * kAngles + j][2] = acos(-1) * (j + 0.5) / kAngles;
    }
  }
  const int chart = BK_CHART_KERR_SCHILD;
  int status = bk_chart_metric(hole, chart, kZones, x[0], g[0][0], inverse[0][0], NULL);
  if (status == BK_OK)
    status = bk_chart_christoffel(hole, chart, kZones, x[0], connection[0][0][0]);
  if (status == BK_OK) status = bk_chart_split(hole, chart, kZones, x[0], lapse, NULL, NULL, NULL);

  /* Nothing can leave a zone where g^rr is negative, so the inner edge needs no boundary condition.
   */
  int trapped = 0;
  for (int zone = 0; zone < kZones; ++zone) trapped += inverse[zone][1][1] < 0;
  printf("%s: %d zones, %d of them inside the horizon; the innermost lapse is %.4f\n",
         bk_status_text(status), kZones, trapped, lapse[0]);
  bk_spacetime_free(hole);
  return status == BK_OK ? 0 : 1;
}
