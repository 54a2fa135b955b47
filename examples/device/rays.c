/* A shadow from the OpenCL kernel in rays.cl, checked against bk_trace.
 *   cc rays.c $(pkg-config --cflags --libs beyondkerr OpenCL) -lm
 *   ./a.out rays.cl "$(pkg-config --cflags beyondkerr)" */
#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>
#include <beyondkerr.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 24, RAYS = SIDE * SIDE };
static char source[1 << 16];
static double alpha[RAYS], beta[RAYS], states[RAYS][8];
static int fell_in[RAYS], fates[RAYS];

static void require(int is_done, const char* what) {
  if (is_done) return;
  (void)fprintf(stderr, "failed: %s\n", what);
  exit(1);
}

int main(int argc, char** argv) {
  FILE* file = argc == 3 ? fopen(argv[1], "r") : NULL;
  require(file != NULL && fread(source, 1, sizeof source - 1, file) > 0,
          "give rays.cl, and -IFOLDER");

  const double zeta = 1e-2;
  double horizon = 0;
  size_t size = 0;
  bk_spacetime* hole = NULL;
  require(bk_spacetime_new_within(NULL, "sgb", &zeta, 1, 1, 0.9, BK_FORM_UNIFORM, 1e-6, &hole, NULL,
                                  0) >= 0,
          "the black hole");
  bk_property(hole, "horizon_radius", &horizon);
  bk_spacetime_pack(hole, NULL, 0, &size);
  double* packed = malloc(size * sizeof(double));
  require(packed != NULL && bk_spacetime_pack(hole, packed, size, NULL) == BK_OK, "packing it");
  for (int row = 0; row < SIDE; ++row) {
    for (int column = 0; column < SIDE; ++column) {
      alpha[SIDE * row + column] = 16.0 * (column + 0.5) / SIDE - 8;
      beta[SIDE * row + column] = 16.0 * (row + 0.5) / SIDE - 8;
    }
  }
  bk_camera(hole, 100, 1.3, RAYS, alpha, beta, states[0]);

  cl_platform_id platform = NULL;
  cl_device_id device = NULL;
  require(clGetPlatformIDs(1, &platform, NULL) == CL_SUCCESS &&
              clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, 1, &device, NULL) == CL_SUCCESS,
          "finding an OpenCL device");
  cl_context context = clCreateContext(NULL, 1, &device, NULL, NULL, NULL);
  cl_command_queue queue = clCreateCommandQueue(context, device, 0, NULL);
  const char* text = source;
  cl_program program = clCreateProgramWithSource(context, 1, &text, NULL, NULL);
  const cl_int built = clBuildProgram(program, 1, &device, argv[2], NULL, NULL);
  clGetProgramBuildInfo(program, device, CL_PROGRAM_BUILD_LOG, sizeof source, source, NULL);
  require(built == CL_SUCCESS, source);

  const cl_mem_flags copied = CL_MEM_READ_ONLY | CL_MEM_COPY_HOST_PTR;
  cl_mem hole_there = clCreateBuffer(context, copied, size * sizeof(double), packed, NULL);
  cl_mem states_there = clCreateBuffer(context, copied, sizeof states, states, NULL);
  cl_mem result = clCreateBuffer(context, CL_MEM_WRITE_ONLY, sizeof fell_in, NULL, NULL);
  cl_kernel kernel = clCreateKernel(program, "trace", NULL);
  clSetKernelArg(kernel, 0, sizeof(cl_mem), &hole_there);
  clSetKernelArg(kernel, 1, sizeof horizon, &horizon);
  clSetKernelArg(kernel, 2, sizeof(cl_mem), &states_there);
  clSetKernelArg(kernel, 3, sizeof(cl_mem), &result);
  const size_t rays = RAYS;
  require(
      clEnqueueNDRangeKernel(queue, kernel, 1, NULL, &rays, NULL, 0, NULL, NULL) == CL_SUCCESS &&
          clEnqueueReadBuffer(queue, result, CL_TRUE, 0, sizeof fell_in, fell_in, 0, NULL, NULL) ==
              CL_SUCCESS,
      "running the kernel");

  bk_trace(hole, RAYS, states[0], -INFINITY, 101, 0, 0, 1e-8, NULL, fates);
  int dark = 0;
  int different = 0;
  for (int i = 0; i < RAYS; ++i) {
    dark += fell_in[i];
    different += fell_in[i] != (fates[i] == BK_FATE_HORIZON);
    printf("%s%s", fell_in[i] ? "##" : " .", i % SIDE == SIDE - 1 ? "\n" : "");
  }
  printf("%d of %d rays fell in; %d differ from bk_trace\n", dark, RAYS, different);
  free(packed);
  bk_spacetime_free(hole);
  return 0;
}
