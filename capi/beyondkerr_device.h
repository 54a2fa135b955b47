/* BeyondKerr inside a device's kernel. This header needs no library and no allocation, and it is
 * C99, C++, CUDA and OpenCL C at once.
 *
 * On the host, bk_spacetime_pack turns a black hole into doubles. Copy those to the device, and
 * pass them as `packed` to the three functions at the end of this file. Each takes one point, and
 * has the outputs and statuses of its namesake in beyondkerr.h. A buffer that another release
 * packed gets BK_ERROR_TABLE.
 *
 * Define BKD_FUNCTION first to give your own qualifiers, as in
 *   #define BKD_FUNCTION KOKKOS_INLINE_FUNCTION                     SPDX-License-Identifier: MIT */
#ifndef BEYONDKERR_DEVICE_H
#define BEYONDKERR_DEVICE_H
/* NOLINTBEGIN(modernize-*): this header is C */

#if defined(__OPENCL_VERSION__) || defined(__OPENCL_C_VERSION__)
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#define BKD_GLOBAL __global
#else
#define BKD_GLOBAL
#if defined(__CUDACC_RTC__) || defined(__HIPCC_RTC__) /* their functions are built in */
#define BKD_NAN nan("")
#else
#include <math.h>
#endif
#endif

#ifndef BKD_NAN
#define BKD_NAN NAN
#endif

#ifndef BKD_FUNCTION
#if defined(__CUDACC__) || defined(__HIPCC__)
#define BKD_FUNCTION static __host__ __device__ inline
#else
#define BKD_FUNCTION static inline
#endif
#endif

#define BKD_RELEASE 10400 /* 1.4.0 */

#define BK_OK 0
#define BK_WARNING_INSIDE_HORIZON 1
#define BK_WARNING_LARGE_COUPLING 2
#define BK_ERROR_ARGUMENT (-1)
#define BK_ERROR_POINT (-2)
#define BK_ERROR_TABLE (-6)
#define BK_ERROR_UNSUPPORTED (-11)
#define BK_CHART_BOYER_LINDQUIST 0
#define BK_CHART_KERR_SCHILD 1
#define BK_CHART_CARTESIAN 2

/* ---- The buffer: these numbers, then the radial bands, and then their patches. ---- */

enum {
  BKD_AT_RELEASE,
  BKD_MASS, /* of the Kerr background */
  BKD_SPIN,
  BKD_HORIZON, /* r+ is this and the next together */
  BKD_HORIZON_REMAINDER,
  BKD_HORIZON_GAP, /* r+ - r- */
  BKD_INNER_RATIO, /* r- / r+ */
  BKD_REACH,       /* of x = r+ / r inside the horizon */
  BKD_IS_UNIFORM,
  BKD_HORIZON_K,
  BKD_HORIZON_H,
  BKD_BANDS,
  BKD_POLAR_DENSITY,
  BKD_IS_MIRRORED,
  BKD_EQUATOR,
  BKD_PER_BAND,
  BKD_PATCH_SIZE,
  BKD_DEGREE, /* in the radius; the number of polar pairs for each power follows */
  BKD_FIRST_BAND = 32,
  BKD_BAND_SIZE = 32 /* its left edge, one over its width, and two means in powers of u */
};

/* ---- A value with its slopes r d/dr and d/dchi, where chi = cos(theta). ---- */

typedef struct {
  double v, r, c;
} bkd_jet;

BKD_FUNCTION bkd_jet bkd_make(double v, double r, double c) {
  const bkd_jet f = {v, r, c};
  return f;
}
BKD_FUNCTION bkd_jet bkd_add(bkd_jet f, bkd_jet g) {
  return bkd_make(f.v + g.v, f.r + g.r, f.c + g.c);
}
BKD_FUNCTION bkd_jet bkd_sub(bkd_jet f, bkd_jet g) {
  return bkd_make(f.v - g.v, f.r - g.r, f.c - g.c);
}
BKD_FUNCTION bkd_jet bkd_plus(double k, bkd_jet f) { return bkd_make(k + f.v, f.r, f.c); }
BKD_FUNCTION bkd_jet bkd_times(double k, bkd_jet f) { return bkd_make(k * f.v, k * f.r, k * f.c); }
BKD_FUNCTION bkd_jet bkd_mul(bkd_jet f, bkd_jet g) {
  return bkd_make(f.v * g.v, f.r * g.v + f.v * g.r, f.c * g.v + f.v * g.c);
}
BKD_FUNCTION bkd_jet bkd_mul3(bkd_jet f, bkd_jet g, bkd_jet h) { return bkd_mul(bkd_mul(f, g), h); }
BKD_FUNCTION bkd_jet bkd_fma(bkd_jet f, bkd_jet g, bkd_jet h) { return bkd_add(bkd_mul(f, g), h); }
BKD_FUNCTION bkd_jet bkd_over(bkd_jet f) {
  const double u = 1 / f.v;
  return bkd_make(u, -f.r * u * u, -f.c * u * u);
}

/* ---- What every chart needs at a point. Each part is divided by its power of r. ---- */

typedef struct {
  double r, sin;
  bkd_jet x, chi, sin2;                      /* x = r+ / r, bent inside the horizon */
  bkd_jet two_m, a, a2, sigma, delta, big_a; /* Kerr's 2 M, a, a^2, Sigma, Delta and A */
  bkd_jet stored[4], means[2];               /* the patch's functions, and two means over chi */
} bkd_point;

/* r is positive and finite, and |chi| <= 1, so that every index is within the buffer. */
BKD_FUNCTION void bkd_read_patch(BKD_GLOBAL const double* packed, bkd_point* p) {
  const int bands = (int)packed[BKD_BANDS];
  const int degree = (int)packed[BKD_DEGREE];
  int index = 0;
  for (int step = 128; step > 0; step /= 2) {
    if (index + step < bands && packed[BKD_FIRST_BAND + BKD_BAND_SIZE * (index + step)] <= p->x.v)
      index += step;
  }
  BKD_GLOBAL const double* band = packed + BKD_FIRST_BAND + BKD_BAND_SIZE * index;
  const double density = packed[BKD_IS_MIRRORED] != 0
                             ? copysign(packed[BKD_POLAR_DENSITY], p->chi.v)
                             : packed[BKD_POLAR_DENSITY];
  const double column = rint(p->chi.v * density);
  const double u = (p->x.v - band[0]) * band[1];
  const double w = 2 * (p->chi.v * density - column);
  const int patch = (int)(index * packed[BKD_PER_BAND] + packed[BKD_EQUATOR] + column);
  for (int f = 0; f < 4; ++f) { /* Horner's rule in w, within Horner's rule in u */
    BKD_GLOBAL const double* term =
        packed + BKD_FIRST_BAND + BKD_BAND_SIZE * bands + patch * (int)packed[BKD_PATCH_SIZE] + f;
    bkd_jet sum = {0, 0, 0};
    bkd_jet mean = {0, 0, 0};
    for (int i = degree; i >= 0; --i) {
      double row = 0;
      double slope = 0;
      for (int pair = (int)packed[BKD_DEGREE + 1 + i]; pair > 0; --pair, term += 8) {
        const double odd = row * w + term[4];
        slope = (slope * w + row) * w + odd;
        row = odd * w + term[0];
      }
      sum = bkd_make(sum.v * u + row, sum.r * u + sum.v, sum.c * u + slope);
      if (f < 2) mean = bkd_make(mean.v * u + band[2 + 2 * i + f], mean.r * u + mean.v, 0);
    }
    p->stored[f] = bkd_make(sum.v, sum.r * band[1] * p->x.r, sum.c * 2 * density);
    if (f < 2) p->means[f] = bkd_make(mean.v, mean.r * band[1] * p->x.r, 0);
  }
}

/* Within rounding of the horizon, Boyer-Lindquist coordinates take a point as just outside. */
BKD_FUNCTION int bkd_locate(BKD_GLOBAL const double* packed, int is_ingoing, double r, double sine,
                            double chi, bkd_point* p) {
  const double epsilon = 2.220446049250313e-16;
  const double mass = packed[BKD_MASS];
  p->r = fmax(r, 1e-20 * mass);
  const double u = 1 / p->r;
  const double x = packed[BKD_HORIZON] * u;
  const double gap = packed[BKD_HORIZON_GAP] * u;
  double height = (p->r - packed[BKD_HORIZON] - packed[BKD_HORIZON_REMAINDER]) * u;
  const int is_inside =
      is_ingoing ? x > 1 : height < -epsilon * (4 + 2 * mass / packed[BKD_HORIZON_GAP]);
  if (!is_inside && r <= packed[BKD_HORIZON]) height = epsilon / 4;
  if (height + gap == 0) height *= 1 - epsilon;
  const double depth = is_inside ? (x - 1) / packed[BKD_REACH] : 0;
  const double damping = 1 / sqrt(1 + depth * depth);
  p->x = bkd_make(is_inside ? 1 + (x - 1) * damping : x, -x * damping * damping * damping, 0);
  p->sin = sine;
  p->chi = bkd_make(chi, 0, 1);
  p->sin2 = bkd_make(sine * sine, 0, -2 * chi);
  p->two_m = bkd_make(2 * mass * u, -2 * mass * u, 0);
  p->a = bkd_times(packed[BKD_SPIN] / 2, p->two_m);
  p->a2 = bkd_mul(p->a, p->a);
  p->sigma = bkd_plus(1, bkd_mul3(p->a2, p->chi, p->chi));
  p->delta = bkd_make(height * (height + gap), p->two_m.v - 2 * p->a2.v, 0);
  p->big_a = bkd_fma(p->sigma, bkd_plus(1, p->a2), bkd_mul3(p->two_m, p->a2, p->sin2));
  bkd_read_patch(packed, p);
  return is_inside && !is_ingoing ? BK_WARNING_INSIDE_HORIZON : BK_OK;
}

/* ---- Boyer-Lindquist coordinates, in which the metric is
 *        -N^2 dt^2 + r^2 sin^2 Y (dphi - omega dt / r)^2 + G (dr^2 / delta + r^2 dtheta^2). ---- */

typedef struct {
  bkd_jet tt, lapse2, y, omega, g; /* g_tt, N^2, Y, omega and G */
} bkd_foliation;

BKD_FUNCTION bkd_foliation bkd_foliate(BKD_GLOBAL const double* packed, const bkd_point* p) {
  const bkd_jet over_sigma = bkd_over(p->sigma);
  const bkd_jet over_a = bkd_over(p->big_a);
  const bkd_jet omega = bkd_mul3(p->a, p->two_m, over_a);
  const bkd_jet lapse2 = bkd_mul3(p->delta, p->sigma, over_a);
  const bkd_jet y = bkd_mul(p->big_a, over_sigma);
  const bkd_jet drag = bkd_mul3(bkd_mul(omega, omega), y, p->sin2);
  const bkd_jet h3 = p->stored[2];
  bkd_jet h1 = p->stored[0];
  bkd_jet h2 = p->stored[1];
  bkd_jet h4 = p->stored[3];
  bkd_foliation f;
  if (packed[BKD_IS_UNIFORM] != 0) { /* the patch then holds parts that keep the horizon true */
    const bkd_jet height = bkd_plus(1, bkd_times(-1, p->x));
    const bkd_jet x2 = bkd_make(p->x.v * p->x.v, -2 * p->x.v * p->x.v, 0);
    const bkd_jet k =
        bkd_fma(bkd_mul3(height, over_sigma, over_sigma), h1, bkd_times(packed[BKD_HORIZON_K], x2));
    const bkd_jet turn = bkd_fma(height, h2, bkd_times(packed[BKD_HORIZON_H], x2));
    const bkd_jet slowing = bkd_fma(k, bkd_plus(1, h3), h3);
    h4 = bkd_fma(p->sin2, h4, h3);
    h2 = bkd_fma(turn, bkd_plus(1, h4), h4);
    h1 = bkd_sub(bkd_mul(drag, bkd_fma(turn, bkd_plus(1, h2), h2)), bkd_mul(lapse2, slowing));
    f.lapse2 = bkd_mul(lapse2, bkd_plus(1, slowing));
  } else {
    const bkd_jet excess = bkd_sub(bkd_mul(h2, bkd_plus(2, h2)), h4);
    f.lapse2 = bkd_fma(bkd_mul(drag, excess), bkd_over(bkd_plus(1, h4)), bkd_sub(lapse2, h1));
  }
  f.tt = bkd_plus(-1, bkd_fma(p->two_m, over_sigma, h1));
  f.y = bkd_mul(y, bkd_plus(1, h4));
  f.omega = bkd_mul3(omega, bkd_plus(1, h2), bkd_over(bkd_plus(1, h4)));
  f.g = bkd_mul(p->sigma, bkd_plus(1, h3));
  return f;
}

/* ---- The uniform form in ingoing coordinates, where it is
 *        -N^2 dt^2 + 2 C dt dr + B dr^2 + sin^2 Y (r dphi - omega dt + W dr)^2 + G r^2 dtheta^2. */

typedef struct {
  bkd_jet lapse2, cross, radial, y, omega, twist, one_h3; /* N^2, C, B, Y, omega, W and 1 + H3 */
  bkd_jet oblateness;                                     /* (Y - (1 + H3) (1 + a^2)) / sin^2 */
  double tt, tr, rr, tp, rp, pp;                          /* the inverse, without 1 / (sin^2 Y) */
  int status;
} bkd_ingoing;

BKD_FUNCTION bkd_ingoing bkd_go_in(BKD_GLOBAL const double* packed, const bkd_point* p) {
  const bkd_jet x2 = bkd_mul(p->x, p->x);
  const bkd_jet qx2 = bkd_times(packed[BKD_INNER_RATIO], x2);
  const bkd_jet height = bkd_plus(1, bkd_times(-1, p->x));
  const bkd_jet over_inner = bkd_over(bkd_plus(1, bkd_times(-packed[BKD_INNER_RATIO], p->x)));
  const bkd_jet over_bent = bkd_over(bkd_plus(1, bkd_mul3(qx2, p->chi, p->chi)));
  const bkd_jet mean_sigma2 = bkd_plus(1, bkd_mul(qx2, bkd_plus(2.0 / 3, bkd_times(0.2, qx2))));
  const bkd_jet kappa = bkd_mul(p->means[0], bkd_over(mean_sigma2));

  /* N^2 and omega are Kerr's times (1 + H3) (1 + k) and 1 + h. Each of those two is its mean over
   * chi, plus delta times a rest. */
  const bkd_jet k_rest =
      bkd_mul(bkd_sub(bkd_mul3(p->stored[0], over_bent, over_bent), kappa), over_inner);
  const bkd_jet h_rest = bkd_mul(bkd_sub(p->stored[1], p->means[1]), over_inner);
  const bkd_jet k_mean = bkd_plus(1, bkd_fma(height, kappa, bkd_times(packed[BKD_HORIZON_K], x2)));
  const bkd_jet h_mean =
      bkd_plus(1, bkd_fma(height, p->means[1], bkd_times(packed[BKD_HORIZON_H], x2)));
  const bkd_jet one_k = bkd_fma(p->delta, k_rest, k_mean);
  const double root = 1 / sqrt(fmax(k_mean.v, 1e-6));
  const bkd_jet tau = bkd_make(root, -0.5 * root * root * root * k_mean.r, 0);
  const bkd_jet two_m_tau = bkd_mul(p->two_m, tau);
  const bkd_jet inward = bkd_add(p->sigma, p->two_m);
  const bkd_jet over_sigma = bkd_over(p->sigma);
  const bkd_jet over_a = bkd_over(p->big_a);

  bkd_ingoing m;
  m.one_h3 = bkd_plus(1, p->stored[2]);
  const bkd_jet one_h4 = bkd_fma(p->sin2, p->stored[3], m.one_h3);
  const bkd_jet common = bkd_mul3(p->sigma, m.one_h3, over_a);
  m.lapse2 = bkd_mul3(common, one_k, p->delta);
  m.cross = bkd_mul3(common, one_k, two_m_tau);
  m.radial = bkd_mul(common, bkd_sub(inward, bkd_mul3(two_m_tau, two_m_tau, k_rest)));
  m.y = bkd_mul3(p->big_a, over_sigma, one_h4);
  m.omega = bkd_mul3(bkd_mul(p->a, over_a), p->two_m, bkd_fma(p->delta, h_rest, h_mean));
  m.twist = bkd_mul3(bkd_mul(p->a, over_a), tau,
                     bkd_sub(bkd_mul3(p->two_m, p->two_m, h_rest), bkd_mul(inward, h_mean)));
  m.oblateness =
      bkd_mul(bkd_fma(p->big_a, p->stored[3], bkd_mul3(m.one_h3, p->two_m, p->a2)), over_sigma);

  const double over_determinant = 1 / (common.v * common.v * one_k.v * p->big_a.v);
  m.tt = -m.radial.v * over_determinant;
  m.tr = m.cross.v * over_determinant;
  m.rr = m.lapse2.v * over_determinant;
  m.tp = m.omega.v * m.tt - m.twist.v * m.tr;
  m.rp = m.omega.v * m.tr - m.twist.v * m.rr;
  m.pp = m.omega.v * m.tp - m.twist.v * m.rp;
  const int is_sound =
      k_mean.v > 0 && one_k.v > 0 && m.one_h3.v > 0 && one_h4.v > 0 && m.radial.v > 0;
  m.status = is_sound ? BK_OK : BK_WARNING_LARGE_COUPLING;
  return m;
}

/* ---- Writing the outputs, any of which may be null. ---- */

BKD_FUNCTION void bkd_fill(double* out, int count, double value) {
  for (int i = 0; out && i < count; ++i) out[i] = value;
}

BKD_FUNCTION void bkd_set(double* out, int block, int m, int n, double value) {
  if (out) out[16 * block + 4 * m + n] = out[16 * block + 4 * n + m] = value;
}

/* r^power f, for a power of 0, 1 or 2, with its derivatives in r and theta. */
BKD_FUNCTION bkd_jet bkd_with_units(const bkd_point* p, int power, bkd_jet f) {
  const double one = power > 0 ? p->r : 1;
  const double two = power > 1 ? p->r : 1;
  return bkd_make(f.v * one * two, (f.r + power * f.v) * (one / p->r) * two,
                  -p->sin * f.c * one * two);
}

BKD_FUNCTION void bkd_set_jet(double* g, double* dg, int m, int n, bkd_jet f) {
  bkd_set(g, 0, m, n, f.v);
  bkd_set(dg, 1, m, n, f.r);
  bkd_set(dg, 2, m, n, f.c);
}

BKD_FUNCTION void bkd_five_components(const bkd_point* p, const bkd_foliation* f, bkd_jet* five) {
  const bkd_jet y = bkd_mul(p->sin2, f->y);
  five[0] = bkd_with_units(p, 0, f->tt);
  five[1] = bkd_with_units(p, 0, bkd_mul(f->g, bkd_over(p->delta)));
  five[2] = bkd_with_units(p, 2, f->g);
  five[3] = bkd_with_units(p, 2, y);
  five[4] = bkd_with_units(p, 1, bkd_times(-1, bkd_mul(y, f->omega)));
}

BKD_FUNCTION void bkd_boyer_lindquist(BKD_GLOBAL const double* packed, const bkd_point* p,
                                      double* g, double* inverse, double* dg) {
  const bkd_foliation f = bkd_foliate(packed, p);
  const double omega = f.omega.v / p->r;
  const double over_cylinder = 1 / (p->r * p->sin);
  bkd_jet five[5];
  bkd_five_components(p, &f, five);
  for (int i = 0; i < 5; ++i) bkd_set_jet(g, dg, i % 4, i < 4 ? i : 3, five[i]);
  bkd_set(inverse, 0, 0, 0, -1 / f.lapse2.v);
  bkd_set(inverse, 0, 0, 3, -omega / f.lapse2.v);
  bkd_set(inverse, 0, 1, 1, p->delta.v / f.g.v);
  bkd_set(inverse, 0, 2, 2, 1 / (f.g.v * p->r) / p->r);
  bkd_set(inverse, 0, 3, 3, over_cylinder * over_cylinder / f.y.v - omega * omega / f.lapse2.v);
}

BKD_FUNCTION void bkd_spherical(const bkd_point* p, const bkd_ingoing* m, double* g,
                                double* inverse, double* dg) {
  const bkd_jet y = bkd_mul(p->sin2, m->y);
  const bkd_jet t_phi = bkd_times(-1, bkd_mul(y, m->omega));
  const bkd_jet conformal = bkd_mul(p->sigma, m->one_h3);
  const double u = 1 / p->r;
  bkd_set_jet(g, dg, 0, 0,
              bkd_with_units(p, 0, bkd_times(-1, bkd_fma(t_phi, m->omega, m->lapse2))));
  bkd_set_jet(g, dg, 0, 1, bkd_with_units(p, 0, bkd_fma(t_phi, m->twist, m->cross)));
  bkd_set_jet(g, dg, 0, 3, bkd_with_units(p, 1, t_phi));
  bkd_set_jet(g, dg, 1, 1,
              bkd_with_units(p, 0, bkd_fma(bkd_mul(y, m->twist), m->twist, m->radial)));
  bkd_set_jet(g, dg, 1, 3, bkd_with_units(p, 1, bkd_mul(y, m->twist)));
  bkd_set_jet(g, dg, 2, 2, bkd_with_units(p, 2, conformal));
  bkd_set_jet(g, dg, 3, 3, bkd_with_units(p, 2, y));
  bkd_set(inverse, 0, 0, 0, m->tt);
  bkd_set(inverse, 0, 0, 1, m->tr);
  bkd_set(inverse, 0, 0, 3, m->tp * u);
  bkd_set(inverse, 0, 1, 1, m->rr);
  bkd_set(inverse, 0, 1, 3, m->rp * u);
  bkd_set(inverse, 0, 2, 2, u * u / conformal.v);
  bkd_set(inverse, 0, 3, 3, (m->pp + 1 / y.v) * u * u);
}

/* The metric is 1 + H3 times the flat one, plus terms in dr and in the turn x dy - y dx, whose
 * factors are smooth on the axis. n is (x, y, z) / r. */
BKD_FUNCTION void bkd_cartesian(const bkd_point* p, const bkd_ingoing* m, const double* n,
                                double* g, double* inverse, double* dg) {
  const bkd_jet over_r = bkd_make(1, -1, 0);
  const bkd_jet ring = bkd_plus(1, p->a2);
  const bkd_jet per_turn = bkd_mul(over_r, bkd_over(ring));
  const bkd_jet lean = bkd_mul3(p->a, bkd_over(ring), p->sin2);
  const bkd_jet t_phi = bkd_times(-1, bkd_mul(m->y, m->omega));
  const bkd_jet y_twist = bkd_mul(m->y, m->twist);
  const bkd_jet r_phi = bkd_fma(m->one_h3, p->a, y_twist);
  const bkd_jet r_turn = bkd_fma(m->oblateness, lean, r_phi);
  enum { FLAT, T_T, T_R, T_TURN, R_R, R_TURN, TURN_TURN, R_PER_X, R_Z, FACTORS };
  bkd_jet factors[FACTORS];
  factors[FLAT] = m->one_h3;
  factors[T_T] = bkd_times(-1, bkd_fma(bkd_mul(t_phi, p->sin2), m->omega, m->lapse2));
  factors[T_R] = bkd_fma(t_phi, bkd_fma(p->sin2, m->twist, lean), m->cross);
  factors[T_TURN] = bkd_mul(t_phi, per_turn);
  factors[R_R] =
      bkd_add(bkd_sub(m->radial, m->one_h3),
              bkd_fma(bkd_add(r_phi, r_turn), lean, bkd_mul3(y_twist, p->sin2, m->twist)));
  factors[R_TURN] = bkd_mul(r_turn, per_turn);
  factors[TURN_TURN] = bkd_mul3(m->oblateness, per_turn, per_turn);
  factors[R_PER_X] = bkd_mul(bkd_over(p->sigma), over_r);
  factors[R_Z] = bkd_mul3(bkd_over(p->sigma), ring, p->chi);

  for (int k = 0; k < (dg ? 3 : 1); ++k) { /* from here on, a jet's slope .r is along axis k */
    const double dr = k < 2 ? factors[R_PER_X].v * n[k] : factors[R_Z].v;
    bkd_jet f[FACTORS];
    for (int i = 0; i < FACTORS; ++i)
      f[i] = bkd_make(factors[i].v, factors[i].r * dr + factors[i].c * ((k == 2) - n[2] * dr), 0);
    const bkd_jet x = bkd_make(n[0], k == 0, 0);
    const bkd_jet y = bkd_make(n[1], k == 1, 0);
    const bkd_jet zero = {0, 0, 0};
    const bkd_jet radial[4] = {zero, bkd_mul(f[R_PER_X], x), bkd_mul(f[R_PER_X], y), f[R_Z]};
    const bkd_jet turn[4] = {zero, bkd_times(-1, y), x, zero};
    for (int i = 0; i < 4; ++i) {
      const bkd_jet with_r =
          i == 0 ? f[T_R] : bkd_fma(f[R_R], radial[i], bkd_mul(f[R_TURN], turn[i]));
      const bkd_jet with_turn =
          i == 0 ? f[T_TURN] : bkd_fma(f[R_TURN], radial[i], bkd_mul(f[TURN_TURN], turn[i]));
      for (int j = i; j < 4; ++j) {
        const bkd_jet own = i != j ? zero : i == 0 ? f[T_T] : f[FLAT];
        const bkd_jet part = bkd_add(own, bkd_fma(with_r, radial[j], bkd_mul(with_turn, turn[j])));
        bkd_set(g, 0, i, j, part.v);
        bkd_set(dg, k + 1, i, j, part.r / p->r);
      }
    }
  }

  /* The inverse has the same form, in the vectors d/dr and d/dphi. */
  const double a = p->a.v;
  const double over_g = 1 / (m->one_h3.v * p->sigma.v);
  const double rr = m->rr - ring.v * over_g;
  const double rp = m->rp - a * over_g;
  const double pp = m->pp - (a * a * m->one_h3.v + m->oblateness.v) * over_g / m->y.v;
  const double d_r[4] = {0, (n[0] + a * n[1]) / ring.v, (n[1] - a * n[0]) / ring.v, n[2]};
  const double d_phi[4] = {0, -n[1], n[0], 0};
  for (int i = 0; i < 4; ++i) {
    const double with_r = i == 0 ? m->tr : rr * d_r[i] + rp * d_phi[i];
    const double with_phi = i == 0 ? m->tp : rp * d_r[i] + pp * d_phi[i];
    for (int j = i; j < 4; ++j) {
      const double own = i != j ? 0 : i == 0 ? m->tt : 1 / m->one_h3.v;
      bkd_set(inverse, 0, i, j, own + (with_r * d_r[j] + with_phi * d_phi[j]));
    }
  }
}

/* r^4 - (x^2 + y^2 + z^2 - a^2) r^2 = a^2 z^2, scaled so that nothing overflows. */
BKD_FUNCTION double bkd_radius_of(BKD_GLOBAL const double* packed, const double* event) {
  const double scale =
      fmax(fmax(packed[BKD_MASS], fabs(event[1])), fmax(fabs(event[2]), fabs(event[3])));
  const double u = 1 / scale;
  const double a = packed[BKD_SPIN] * packed[BKD_MASS] * u;
  const double x = event[1] * u;
  const double y = event[2] * u;
  const double z = event[3] * u;
  const double mean = 0.5 * ((x * x + y * y) + (z - a) * (z + a));
  const double az2 = (a * z) * (a * z);
  const double larger = sqrt(mean * mean + az2) + fabs(mean);
  return scale * sqrt(mean < 0 ? az2 / fmax(larger, 1e-300) : larger);
}

BKD_FUNCTION int bkd_check(BKD_GLOBAL const double* packed, const double* numbers, int count) {
  if (!packed || !numbers) return BK_ERROR_ARGUMENT;
  if (packed[BKD_AT_RELEASE] != BKD_RELEASE) return BK_ERROR_TABLE;
  for (int i = 0; i < count; ++i) {
    if (!isfinite(numbers[i])) return BK_ERROR_POINT;
  }
  return BK_OK;
}

/* ---- The three functions ---- */

/* Returned: g [5] and dg [2][5], as from bk_metric. */
BKD_FUNCTION int bkd_metric(BKD_GLOBAL const double* packed, double r, double theta, double* g,
                            double* dg) {
  const double place[2] = {r, theta};
  int status = bkd_check(packed, place, 2);
  if (status != BK_OK || r <= 0) {
    bkd_fill(g, 5, BKD_NAN);
    bkd_fill(dg, 10, BKD_NAN);
    return status != BK_OK ? status : BK_ERROR_POINT;
  }
  bkd_point p;
  bkd_jet five[5];
  status = bkd_locate(packed, 0, r, sin(theta), cos(theta), &p);
  const bkd_foliation f = bkd_foliate(packed, &p);
  bkd_five_components(&p, &f, five);
  for (int i = 0; i < 5; ++i) {
    if (g) g[i] = five[i].v;
    if (dg) dg[i] = five[i].r;
    if (dg) dg[5 + i] = five[i].c;
  }
  return status;
}

/* Given: state [8]. Returned: rate [8], as from bk_geodesic_rhs. */
BKD_FUNCTION int bkd_geodesic_rhs(BKD_GLOBAL const double* packed, const double* state,
                                  double* rate) {
  int status = bkd_check(packed, state, 8);
  if (status != BK_OK || state[1] <= 0) {
    bkd_fill(rate, 8, BKD_NAN);
    return status != BK_OK ? status : BK_ERROR_POINT;
  }
  bkd_point p;
  status = bkd_locate(packed, 0, state[1], sin(state[2]), cos(state[2]), &p);
  if (!rate) return status;

  /* Twice the Hamiltonian, term by term. Only the factor 1 / sin^2 is left out of the jets. */
  const bkd_foliation f = bkd_foliate(packed, &p);
  const double sine = p.sin + copysign(1e-300, p.sin);
  const bkd_jet p_theta = bkd_times(state[6] / p.r, bkd_make(1, -1, 0));
  const bkd_jet p_phi = bkd_times(state[7] / p.r, bkd_make(1, -1, 0));
  const bkd_jet energy = bkd_times(-1, bkd_plus(state[4], bkd_mul(f.omega, p_phi)));
  const bkd_jet u_t = bkd_mul(energy, bkd_over(f.lapse2));
  const bkd_jet over_g = bkd_over(f.g);
  const bkd_jet across = bkd_times(1 / sine, p_phi);
  const bkd_jet circling = bkd_mul3(across, across, bkd_over(f.y));
  const bkd_jet in_plane = bkd_fma(p_theta, p_theta, bkd_times(state[5] * state[5], p.delta));
  const bkd_jet twice_h = bkd_sub(bkd_fma(in_plane, over_g, circling), bkd_mul(energy, u_t));
  rate[1] = state[5] * p.delta.v * over_g.v;
  rate[0] = u_t.v;
  rate[2] = p_theta.v * over_g.v / p.r;
  rate[3] = (f.omega.v * u_t.v + across.v / sine / f.y.v) / p.r;
  rate[4] = rate[7] = 0;
  rate[5] = -0.5 * twice_h.r / p.r;
  rate[6] = 0.5 * p.sin * twice_h.c + circling.v * p.chi.v / sine;
  return status;
}

/* Given: x [4]. Returned: g and inverse [4][4], and dg [4][4][4], as from bk_chart_metric. */
BKD_FUNCTION int bkd_chart_metric(BKD_GLOBAL const double* packed, int chart, const double* x,
                                  double* g, double* inverse, double* dg) {
  int status =
      chart < 0 || chart > BK_CHART_CARTESIAN ? BK_ERROR_ARGUMENT : bkd_check(packed, x, 4);
  const int is_ingoing = chart != BK_CHART_BOYER_LINDQUIST;
  if (status == BK_OK && is_ingoing && packed[BKD_IS_UNIFORM] == 0) status = BK_ERROR_UNSUPPORTED;
  const double r = status != BK_OK               ? 1
                   : chart == BK_CHART_CARTESIAN ? bkd_radius_of(packed, x)
                                                 : x[1];
  if (!(r > 0 && isfinite(r))) status = BK_ERROR_POINT;
  bkd_fill(g, 16, status == BK_OK ? 0 : BKD_NAN);
  bkd_fill(inverse, 16, status == BK_OK ? 0 : BKD_NAN);
  bkd_fill(dg, 64, status == BK_OK ? 0 : BKD_NAN);
  if (status != BK_OK) return status;

  const double u = 1 / fmax(r, 1e-20 * packed[BKD_MASS]);
  const double a = packed[BKD_SPIN] * packed[BKD_MASS] * u;
  const double n[3] = {x[1] * u, x[2] * u, fmin(fmax(x[3] * u, -1.0), 1.0)};
  double sine =
      chart == BK_CHART_CARTESIAN ? sqrt((n[0] * n[0] + n[1] * n[1]) / (1 + a * a)) : sin(x[2]);
  if (chart == BK_CHART_KERR_SCHILD) sine += sine < 0 ? -1e-100 : 1e-100; /* finite on the axis */
  bkd_point p;
  status =
      bkd_locate(packed, is_ingoing, r, sine, chart == BK_CHART_CARTESIAN ? n[2] : cos(x[2]), &p);
  if (!is_ingoing) {
    bkd_boyer_lindquist(packed, &p, g, inverse, dg);
    return status;
  }
  const bkd_ingoing m = bkd_go_in(packed, &p);
  if (chart == BK_CHART_CARTESIAN)
    bkd_cartesian(&p, &m, n, g, inverse, dg);
  else
    bkd_spherical(&p, &m, g, inverse, dg);
  return m.status;
}

/* NOLINTEND(modernize-*) */
#endif /* BEYONDKERR_DEVICE_H */
