#include "offline/power/scalar_exchange.h"

#include "offline/power/waves.h"

namespace beyondkerr::power {
namespace {

using Pair = std::array<Complex, 2>;  // for j and for j~

class HarmonicExchange {
 public:
  HarmonicExchange(const RadialEquation& equation, const Path& path, std::vector<Complex> weights)
      : equation_(equation),
        path_(path),
        weights_(std::move(weights)),
        in_(from_horizon(equation, path, path.nodes.size() - 2)),
        up_(from_infinity(equation, path, 0)) {
    const Complex x = path.nodes[path.body].x;
    const Complex size = up_[path.body][0];
    for (ValueAndSlope& y : up_) y = {y[0] / size, y[1] / size};
    const Complex w = -x * (x + equation.gap) * wronskian(in_[path.body], up_[path.body]);
    for (ValueAndSlope& y : up_) y = {y[0] / w, y[1] / w};
  }

  // The Green's function is in(r<) up(r>).
  Complex total(const ScalarDrive& drive) {
    if (path_.has_circle) add_circle(drive);
    for (std::size_t i = 0; i < path_.nodes.size(); ++i) {
      if (i == path_.body) add_sphere(drive);
      if (path_.nodes[i].place == 0) add_panel(drive, i);
    }
    return sum_;
  }

 private:
  [[nodiscard]] Pair projected(const ScalarDrive::AtRadius& values) const {
    Pair sum{};
    for (std::size_t j = 0; j < weights_.size(); ++j) {
      for (int k = 0; k < 2; ++k) sum[k] += weights_[j] * values[j][k];
    }
    return sum;
  }

  // Within the circle, psi from the sources there is a power series that ends on the outgoing wave.
  void add_circle(const ScalarDrive& drive) {
    const Complex start = path_.start();
    std::array<std::array<Complex, kCircleNodes>, 2> sources;
    for (int j = 0; j < kCircleNodes; ++j) {
      const Pair both = projected(drive.circle[j]);
      for (int k = 0; k < 2; ++k) sources[k][j] = both[k];
    }
    const std::vector<Complex> driven = driven_series(equation_, start, sources[0].data());
    const std::vector<Complex> free = circle_series(equation_, path_);
    const Complex amount =
        -wronskian(on_circle(equation_, driven, start, 0), up_[0]) / wronskian(in_[0], up_[0]);
    for (int j = 0; j < kCircleNodes; ++j) {
      const Complex weight = start * circle_weight(equation_.sigma, j);
      const Complex in = on_circle(equation_, free, start, j)[0];
      sum_ += weight * sources[1][j] * (on_circle(equation_, driven, start, j)[0] + amount * in);
      for (int k = 0; k < 2; ++k) inside_[k] += weight * sources[k][j] * in;
    }
  }

  void add_panel(const ScalarDrive& drive, std::size_t first) {
    std::array<Pair, Path::kPanel> with_in;
    std::array<Pair, Path::kPanel> with_up;
    for (int i = 0; i < Path::kPanel; ++i) {
      const Pair source = projected(drive.path[first + i]);
      for (int k = 0; k < 2; ++k) {
        with_in[i][k] = path_.nodes[first + i].weight * source[k] * in_[first + i][0];
        with_up[i][k] = path_.nodes[first + i].weight * source[k] * up_[first + i][0];
      }
    }
    for (int k = 0; k < 2; ++k) {
      for (int i = 0; i < Path::kPanel; ++i) {
        Complex before = inside_[k];
        for (int j = 0; j < Path::kPanel; ++j) before += Path::share_before(i, j) * with_in[j][k];
        sum_ += with_up[i][1 - k] * before;
      }
      for (const Pair& term : with_in) inside_[k] += term[k];
    }
  }

  // Between two delta functions, the two orders of in and up count half each.
  void add_sphere(const ScalarDrive& drive) {
    const std::array moments = {projected(drive.on_sphere[0]), projected(drive.on_sphere[1])};
    const auto with = [&](const Wave& wave, int k) {
      return moments[0][k] * wave[path_.body][0] + moments[1][k] * wave[path_.body][1];
    };
    for (int k = 0; k < 2; ++k) {
      sum_ += with(up_, 1 - k) * (inside_[k] + 0.5 * with(in_, k));
      inside_[k] += with(in_, k);
    }
  }

  const RadialEquation& equation_;
  const Path& path_;
  std::vector<Complex> weights_;  // that project on the harmonic
  Wave in_, up_;
  Pair inside_{};  // the integrals of the sources times `in`, so far
  Complex sum_ = 0;
};

}  // namespace

double scalar_exchange(const CircularOrbit& orbit, int m, int highest_l, Profile profile,
                       const Path& path, const PolarNodes& rule, const ScalarDrive& drive) {
  const double omega = m * orbit.omega;
  const auto harmonics = spheroidal_harmonics(0, m, orbit.a * omega, highest_l - m + 16);
  double sum = 0;
  for (int index = parity_of(profile) == Parity::kOdd; m + index <= highest_l; index += 2) {
    std::vector<Complex> weights;
    for (const auto& [chi, weight] : rule)
      weights.push_back(2 * weight * harmonics[index].at(chi)[0]);
    const RadialEquation equation(orbit.a, omega, harmonics[index]);
    sum += HarmonicExchange(equation, path, std::move(weights)).total(drive).imag();
  }
  return sum;
}

}  // namespace beyondkerr::power
