// The functions that hosts call billions of times. They cannot throw, so they need no barrier.
#include "capi/boundary.h"

using namespace beyondkerr;

namespace {

int tensor(Kernels::Tensor Kernels::*kernel, const bk_spacetime* spacetime, size_t count,
           const double* r, const double* angle, const Outputs& out) {
  if (!has_inputs(spacetime, count, r, angle)) return BK_ERROR_ARGUMENT;
  return static_cast<int>(
      (spacetime->kernels().*kernel)(spacetime->geometry(), count, r, angle, out));
}

}  // namespace

int bk_metric(const bk_spacetime* spacetime, size_t count, const double* r, const double* theta,
              double* g, double* dg, double* ddg) {
  return tensor(&Kernels::metric, spacetime, count, r, theta, {g, dg, ddg});
}

int bk_metric_correction(const bk_spacetime* spacetime, size_t count, const double* r,
                         const double* theta, double* g, double* dg, double* ddg) {
  return tensor(&Kernels::correction, spacetime, count, r, theta, {g, dg, ddg});
}

int bk_inverse_metric(const bk_spacetime* spacetime, size_t count, const double* r,
                      const double* theta, double* g, double* dg, double* ddg) {
  return tensor(&Kernels::inverse, spacetime, count, r, theta, {g, dg, ddg});
}

int bk_deformation(const bk_spacetime* spacetime, size_t count, const double* r, const double* chi,
                   double* h, double* dh, double* ddh) {
  return tensor(&Kernels::deformation, spacetime, count, r, chi, {h, dh, ddh});
}

int bk_christoffel(const bk_spacetime* spacetime, size_t count, const double* r,
                   const double* theta, double* gamma) {
  if (!has_inputs(spacetime, count, r, theta)) return BK_ERROR_ARGUMENT;
  return static_cast<int>(
      spacetime->kernels().christoffel(spacetime->geometry(), count, r, theta, gamma));
}

int bk_geodesic_rhs(const bk_spacetime* spacetime, size_t count, const double* state,
                    double* rate) {
  if (!has_inputs(spacetime, count, state)) return BK_ERROR_ARGUMENT;
  return static_cast<int>(spacetime->kernels().geodesic(spacetime->geometry(), count, state, rate));
}

int bk_scalar(const bk_spacetime* spacetime, int field, size_t count, const double* r,
              const double* theta, double* phi, double* dphi, double* ddphi) {
  if (!has_inputs(spacetime, count, r, theta) || field < 0 || field >= kScalarFields) {
    return BK_ERROR_ARGUMENT;
  }
  return static_cast<int>(spacetime->scalar(field, count, r, theta, {phi, dphi, ddphi}));
}
