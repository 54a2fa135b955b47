// CUDA kernels for the three functions. Copy the doubles of bk_spacetime_pack to `packed` first.
//   nvcc -c -arch=sm_80 --resource-usage $(pkg-config --cflags beyondkerr) kernels.cu
#include <beyondkerr_device.h>

__global__ void metric(const double* packed, int count, const double* r, const double* theta,
                       double* g, double* dg, int* status) {
  const int i = blockIdx.x * blockDim.x + threadIdx.x;
  if (i < count) status[i] = bkd_metric(packed, r[i], theta[i], g + 5 * i, dg + 10 * i);
}

__global__ void geodesic(const double* packed, int count, const double* state, double* rate,
                         int* status) {
  const int i = blockIdx.x * blockDim.x + threadIdx.x;
  if (i < count) status[i] = bkd_geodesic_rhs(packed, state + 8 * i, rate + 8 * i);
}

__global__ void cartesian(const double* packed, int count, const double* x, double* g,
                          double* inverse, double* dg, int* status) {
  const int i = blockIdx.x * blockDim.x + threadIdx.x;
  if (i >= count) return;
  status[i] = bkd_chart_metric(packed, BK_CHART_CARTESIAN, x + 4 * i, g + 16 * i, inverse + 16 * i,
                               dg + 64 * i);
}
