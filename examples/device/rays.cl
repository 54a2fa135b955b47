/* Each work item follows one photon back from the camera, until it falls in or gets away. */
#include "beyondkerr_device.h"

/* A fourth-order Runge-Kutta step, short beside the horizon and the axis. */
static int advance(__global const double* packed, double horizon, double* state) {
  const double weights[4] = {1, 2, 2, 1};
  double rate[8], trial[8], sum[8] = {0};
  int status = bkd_geodesic_rhs(packed, state, rate);
  const double step =
      -0.03 / (fabs(rate[1]) / (state[1] - horizon) + fabs(rate[2] / sin(state[2])) + fabs(rate[3]));
  for (int stage = 0; stage < 4 && status == BK_OK; ++stage) {
    for (int k = 0; k < 8; ++k) {
      sum[k] += weights[stage] * rate[k];
      trial[k] = state[k] + (stage < 2 ? 0.5 : 1) * step * rate[k];
    }
    if (stage < 3) status = bkd_geodesic_rhs(packed, trial, rate);
  }
  for (int k = 0; k < 8; ++k) state[k] += step / 6 * sum[k];
  return status;
}

__kernel void trace(__global const double* packed, double horizon, __global const double* states,
                    __global int* fell_in) {
  const size_t ray = get_global_id(0);
  double state[8];
  for (int k = 0; k < 8; ++k) state[k] = states[8 * ray + k];
  const double far = 1.01 * state[1];
  for (int step = 0; step < 100000 && state[1] > 1.01 * horizon && state[1] < far; ++step) {
    if (advance(packed, horizon, state) != BK_OK) break;
  }
  fell_in[ray] = state[1] < far;
}
