// The solver against a dense QR of the full coupled system, and its growth with resolution.
#include "offline/solver/solver.h"

#include <cblas.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <Eigen/Householder>
#include <cstdio>

#include "offline/solver/separable.h"
#include "offline/solver/sources.h"
#include "tests/bench/timing.h"

extern "C" {
void dgeqrf_(const int* rows, const int* columns, double* a, const int* stride, double* tau,
             double* work, const int* work_size, int* info);
}

using namespace beyondkerr;
using namespace beyondkerr::bench;

namespace {

// All six equations at every node, and the boundary conditions, for (w, u, h, H3) at once.
class DenseSystem {
 public:
  DenseSystem(const Grid& grid, Parity parity)
      : grid_(grid), parity_(parity), size_(grid.size()), matrix_(6 * size_ + 4, 4 * size_) {
    const Basis<double>& basis = grid.basis<double>(parity);
    const int radial = grid.resolution().radial;
    for (Eigen::Index column = 0; column < matrix_.cols(); ++column) {
      const Eigen::Index n = column % size_ % radial;
      const Eigen::Index j = column % size_ / radial;
      for (Eigen::Index node = 0; node < size_; ++node) {
        std::array<Jet<double>, 4> x{};
        for (int slot = 0; slot < 6; ++slot) {
          x[column / size_][slot] = basis.radial[kRadialOrder[slot]](node % radial, n) *
                                    basis.polar[kPolarOrder[slot]](j, node / radial);
        }
        set_rows(matrix_.col(column), node,
                 linearised_ricci(grid.background<double>(node), {x[0], x[1], x[2], x[3]}));
      }
      std::array<RealMatrix, 4> monopoles;
      monopoles.fill(RealMatrix::Zero(radial, 1));
      if (j == 0) monopoles[column / size_](n, 0) = 1.0;
      matrix_.col(column).tail(4) = conditions(monopoles);
    }
    const int rows = static_cast<int>(matrix_.rows());
    const int columns = static_cast<int>(matrix_.cols());
    const int work_size = 128 * columns;
    std::vector<double> work(work_size);
    tau_.resize(columns);
    int info = 0;
    dgeqrf_(&rows, &columns, matrix_.data(), &rows, tau_.data(), work.data(), &work_size, &info);
  }

  // With one step of refinement on a double-double residual.
  [[nodiscard]] std::array<RealMatrix, 4> solve(const SourceOnGrid& source) const {
    std::array<RealMatrix, 4> x;
    x.fill(RealMatrix::Zero(grid_.resolution().radial, grid_.resolution().polar));
    for (int pass = 0; pass < 2; ++pass) {
      std::array<NodeJets<Real>, 4> jets;
      for (int f = 0; f < 4; ++f) jets[f] = grid_.basis<Real>(parity_).jets(x[f]);
      Eigen::VectorXd b(matrix_.rows());
      for (Eigen::Index node = 0; node < size_; ++node) {
        const Perturbation<Real> here = {jets[0][node], jets[1][node], jets[2][node],
                                         jets[3][node]};
        set_rows(b, node,
                 source[node] + -1.0 * linearised_ricci(grid_.background<Real>(node), here));
      }
      b.tail(4) = -conditions(x);
      b.applyOnTheLeft(Eigen::householderSequence(matrix_, tau_).transpose());
      const Eigen::VectorXd step =
          matrix_.topRows(4 * size_).triangularView<Eigen::Upper>().solve(b.head(4 * size_));
      for (int f = 0; f < 4; ++f) x[f].reshaped() += step.segment(f * size_, size_).cast<Real>();
    }
    return x;
  }

 private:
  template <class Column, class T>
  void set_rows(Column&& column, Eigen::Index node, const FrameTensor<T>& e) const {
    // The weights keep each equation of order one on the horizon, on the axis and at infinity.
    const Background<double>& b = grid_.background<double>(node);
    const double sine = to_double(grid_.point(node).sin_theta[kValue]);
    const std::array<T, 6> rows = {e.tt, e.pp,           e.rr,
                                   e.hh, e.tp / b.speed, e.rh * sine * std::sqrt(b.lapse2)};
    for (int k = 0; k < 6; ++k) column(6 * node + k) = to_double(rows[k]);
  }

  [[nodiscard]] Eigen::Vector4d conditions(const std::array<RealMatrix, 4>& x) const {
    if (parity_ == Parity::kOdd) return Eigen::Vector4d::Zero();
    const auto far = [&](int f, int power) { return monopole_at_infinity(x[f])[power]; };
    return {to_double(far(0, 0)), to_double(far(1, 0)), to_double(far(3, 0)),
            to_double(far(2, 0) - 0.5 * outer_horizon(grid_.a()) * far(1, 1))};
  }

  const Grid& grid_;
  Parity parity_;
  Eigen::Index size_;
  Matrix<double> matrix_;
  Eigen::VectorXd tau_;
};

// Of H3's coefficients, relative to the largest.
double error_of(const RealMatrix& h3, const Solution& exact, const Theory& theory) {
  const RealMatrix& expected = exact.sectors.at(theory.name).h[2];
  return largest(padded_sum(h3, -expected)) / largest(expected);
}

void against_dense_qr() {
  constexpr double kSpin = 0.99;
  constexpr Resolution kResolution = {40, 34};
  const std::vector<const Theory*> theories = all_theories();
  const Solution exact = solve(kSpin, theories, 1e-22);

  const Profiles profiles = solve_at(kSpin, {}, kResolution).profiles;
  double dense_error = 0;
  const double dense_time = seconds_of([&] {
    const Grid grid(kSpin, kResolution);
    const auto sources = metric_sources(grid, profiles, theories);
    for (const Parity parity : {Parity::kEven, Parity::kOdd}) {
      const DenseSystem system(grid, parity);
      for (std::size_t k = 0; k < theories.size(); ++k) {
        if (theories[k]->parity != parity) continue;
        const RealMatrix h3 =
            system.solve(sources[k])[3] / Real(parity == Parity::kOdd ? kSpin : 1);
        dense_error = std::max(dense_error, error_of(h3, exact, *theories[k]));
      }
    }
  });
  std::printf("Dense QR on OpenBLAS's %s kernels, eight sectors at a = 0.99: %.1f s, error %.0e\n",
              openblas_get_corename(), dense_time, dense_error);

  // At the baseline's resolution, and then at as many more modes as its accuracy takes.
  double our_error = HUGE_VAL;
  for (Resolution modes = kResolution; our_error > dense_error;
       modes.radial += 4, modes.polar += 2) {
    Solution ours;
    const double time = seconds_of([&] { ours = solve_at(kSpin, theories, modes); });
    our_error = 0;
    for (const Theory* theory : theories) {
      our_error = std::max(our_error, error_of(ours.sectors.at(theory->name).h[2], exact, *theory));
    }
    std::printf("Ours with %d x %d modes: %.2f s, error %.0e, %.0f times as fast\n", modes.radial,
                modes.polar, time, our_error, dense_time / time);
  }
}

// Each in a process of its own, for its peak memory.
void growth() {
  std::puts("| Modes | Seconds | Peak memory, MB |\n|---|---|---|");
  for (const Resolution modes : {Resolution{40, 20}, {80, 20}, {80, 40}, {160, 40}, {320, 40}}) {
    static_cast<void>(std::fflush(stdout));
    rusage usage{};
    const double time = seconds_of([&] {
      const pid_t child = fork();
      if (child == 0) _exit(solve_at(0.99, all_theories(), modes).sectors.empty() ? 1 : 0);
      wait4(child, nullptr, 0, &usage);
    });
    std::printf("| %d x %d | %.1f | %ld |\n", modes.radial, modes.polar, time,
                usage.ru_maxrss / 1000);
  }
}

}  // namespace

int main() {
  openblas_set_num_threads(1);
  growth();
  against_dense_qr();
}
