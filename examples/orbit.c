/* An eccentric, inclined orbit around a scalar Gauss-Bonnet black hole of spin 0.99.
 *   cc -O2 orbit.c $(pkg-config --cflags --libs beyondkerr) -lm */
#include <beyondkerr.h>
#include <math.h>
#include <stdio.h>

static const double pi = 3.14159265358979323846;

/* y is x^mu and then u^mu. */
static void rate(const bk_spacetime* hole, const double y[8], double dy[8]) {
  double gamma[4][4][4];
  bk_christoffel(hole, 1, &y[1], &y[2], &gamma[0][0][0]);
  for (int a = 0; a < 4; ++a) {
    dy[a] = y[4 + a];
    dy[4 + a] = 0;
    for (int m = 0; m < 4; ++m) {
      for (int n = 0; n < 4; ++n) dy[4 + a] -= gamma[a][m][n] * y[4 + m] * y[4 + n];
    }
  }
}

static void runge_kutta_step(const bk_spacetime* hole, double step, double y[8]) {
  double k[4][8];
  double trial[8];
  rate(hole, y, k[0]);
  for (int stage = 1; stage < 4; ++stage) {
    for (int i = 0; i < 8; ++i) trial[i] = y[i] + (stage < 3 ? step / 2 : step) * k[stage - 1][i];
    rate(hole, trial, k[stage]);
  }
  for (int i = 0; i < 8; ++i) y[i] += step / 6 * (k[0][i] + 2 * (k[1][i] + k[2][i]) + k[3][i]);
}

/* Energy, angular momentum and rest mass. */
static void constants(const bk_spacetime* hole, const double y[8], double c[3]) {
  const double* u = y + 4;
  double g[5];
  bk_metric(hole, 1, &y[1], &y[2], g, NULL, NULL);
  c[0] = -(g[0] * u[0] + g[4] * u[3]);
  c[1] = g[4] * u[0] + g[3] * u[3];
  c[2] = sqrt(c[0] * u[0] - c[1] * u[3] - g[1] * u[1] * u[1] - g[2] * u[2] * u[2]);
}

int main(void) {
  const double zeta = 1e-3;
  char error[256];
  bk_spacetime* hole = NULL;
  if (bk_spacetime_new(NULL, "sgb", &zeta, 1, 1.0, 0.99, BK_FORM_UNIFORM, &hole, error,
                       sizeof error) < 0) {
    printf("%s\n", error);
    return 1;
  }

  double y[8] = {0, 6, pi / 2, 0, 1, 0, 0.02, 0.055};
  double start[3];
  double end[3];
  constants(hole, y, start);
  for (int i = 4; i < 8; ++i) y[i] /= start[2]; /* to unit rest mass */
  constants(hole, y, start);
  while (y[3] < 100 * 2 * pi) runge_kutta_step(hole, 0.01, y);
  constants(hole, y, end);

  printf("100 orbits on the %s path\n", bk_instruction_set(hole));
  const char* names[3] = {"energy", "angular momentum", "rest mass"};
  for (int i = 0; i < 3; ++i)
    printf("%s %.12f, drift %.1e\n", names[i], start[i], fabs(end[i] / start[i] - 1));
  bk_spacetime_free(hole);
  return 0;
}
