// The exact solver against Gauss-Newton on all seven equations with OpenBLAS's dense QR.
#include <cblas.h>
#include <sys/resource.h>

#include <Eigen/Householder>
#include <cstdio>
#include <numeric>

#include "offline/exact/branch.h"
#include "tests/bench/timing.h"

extern "C" {
void dgeqrf_(const int* rows, const int* columns, double* a, const int* stride, double* tau,
             double* work, const int* work_size, int* info);
}

using namespace beyondkerr;
using namespace beyondkerr::exact;

namespace {

// The baseline is given the hole's alpha, a0 and h at infinity, which only helps it.
void gauss_newton(const Lagrangian& theory, int factorings, Hole& hole) {
  const int rows = hole.rows();
  const int size = rows * hole.columns();
  const int height = kEquations * size;
  const int width = kUnknowns * size;
  const Grid grid(hole, Grid::radial_nodes(rows), Grid::polar_nodes(hole.columns()));
  Matrix matrix(height, width);
  Vector tau(width);
  Vector defect(height);
  for (int step = 0; step < 20; ++step) {
    grid.for_each_point(hole, [&](int i, int k, const KerrPoint& kerr, const Fields& u) {
      const int first = kEquations * (k * rows + i);
      const auto found = residuals(theory, hole.horizon_alpha(), kerr, u);
      std::copy(found.begin(), found.end(), &defect[first]);
      if (step >= factorings) return;
      const Linearised slopes = linearised(theory, hole.horizon_alpha(), kerr, u);
      for (int term = 0; term < size; ++term) {
        std::array<double, 6> jet{};
        for (int s = 0; s < 6; ++s)
          jet[s] = grid.radial[kRadialOrder[s]](i, term % rows) *
                   grid.polar[kPolarOrder[s]](k, term / rows);
        for (int f = 0; f < kUnknowns; ++f) {
          for (int e = 0; e < kEquations; ++e)
            matrix(first + e, f * size + term) =
                std::inner_product(jet.begin(), jet.end(), slopes[e][f].begin(), 0.0);
        }
      }
    });
    if (step < factorings) {
      const int work_size = 128 * width;
      std::vector<double> work(work_size);
      int info = 0;
      dgeqrf_(&height, &width, matrix.data(), &height, tau.data(), work.data(), &work_size, &info);
    }
    defect.applyOnTheLeft(Eigen::householderSequence(matrix, tau).transpose());
    const Vector change =
        matrix.topRows(width).triangularView<Eigen::Upper>().solve(defect.head(width));
    for (Eigen::Index f = 0; f < kUnknowns; ++f)
      hole.terms[f] -= change.segment(f * size, size).reshaped(rows, hole.columns());
    if (change.cwiseAbs().maxCoeff() < 1e-7 * hole.size_of(kG)) return;
  }
}

}  // namespace

int main() {
  openblas_set_num_threads(1);
  const Lagrangian theory("phi", "0");
  Hole ours;
  const auto solve = [&] { ours = solve_hole(theory, 0.9, 0.025, 1e-7); };
  solve();
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  Hole dense;
  const auto baseline = [&] {
    dense = ours;
    dense.resize(12, 8);
    for (Matrix& terms : dense.terms) terms.setZero();
    gauss_newton(theory, 4, dense);
    dense.resize(ours.rows(), ours.columns());
    gauss_newton(theory, 1, dense);
  };
  const double ratio = bench::time_ratio(baseline, solve, 3);
  std::printf(
      "An exact hole in %d x %d modes: %.3f s in %ld MB, and %.0f times the speed of dense QR. "
      "They differ by %.0e.\n",
      ours.rows(), ours.columns(), bench::seconds_of(solve), usage.ru_maxrss / 1024, ratio,
      (dense.terms[kG] - ours.terms[kG]).cwiseAbs().maxCoeff() / ours.size_of(kG));
}
