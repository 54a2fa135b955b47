#include "lib/charts/tensors.h"

namespace beyondkerr {
namespace {

using Matrix = std::array<double, 16>;
using Rank3 = std::array<double, 64>;

// From the five components of Boyer-Lindquist coordinates.
void spread(const double* five, double* matrix) {
  std::fill_n(matrix, 16, 0.0);
  for (int i = 0; i < 4; ++i) matrix[5 * i] = five[i];
  matrix[3] = matrix[12] = five[4];
}

// A bad t or phi spoils the point, as a bad r does.
double radius_if_finite(const double* event) { return is_finite(event) ? event[1] : kNotANumber; }

Status boyer_lindquist_metric(const Spacetime& s, std::size_t i, const double* x,
                              const Outputs& out) {
  const double r = radius_if_finite(x + 4 * i);
  const double* theta = x + 4 * i + 2;
  std::array<double, 20> five{};
  const Status status =
      s.kernels().metric(s.geometry(), 1, &r, theta, {five.data(), &five[5], nullptr});
  if (out[1] != nullptr)
    s.kernels().inverse(s.geometry(), 1, &r, theta, {&five[15], nullptr, nullptr});
  std::array<double, 96> full{};
  constexpr std::array kPlaces = {0, 48, 64, 16};  // g, its two derivatives, and its inverse
  for (int k = 0; k < 4; ++k) spread(&five[5 * k], &full[kPlaces[k]]);
  for (int k = 0; k < 3; ++k)
    set_point(out[k], i, k < 2 ? 16 : 64, status < Status::kOk ? nullptr : &full[16 * k]);
  return status;
}

// Gamma_amn, with every index down.
Rank3 lowered_connection(const double* dg) {
  Rank3 gamma;
  BK_UNROLL for (int i = 0; i < 16; ++i) {
    const int a = i / 4;
    const int m = i % 4;
    BK_UNROLL for (int n = 0; n < 4; ++n) {
      gamma[4 * i + n] = 0.5 * (dg[16 * m + 4 * a + n] + dg[16 * n + 4 * a + m] - dg[4 * i + n]);
    }
  }
  return gamma;
}

struct Local {
  Matrix g, inverse;
  Rank3 dg, gamma;
};

Status find_local(const Spacetime& spacetime, Chart chart, const double* x, Local& local) {
  // On the axis, g^phiphi is infinite, and products such as sin cot have their limits only next to
  // it.
  Event event = {x[0], x[1], x[2], x[3]};
  if (chart == Chart::kBoyerLindquist && std::isless(std::abs(x[2]), kLeastSine))
    event[2] = kLeastSine;
  chart_christoffel(spacetime, chart, 1, event.data(), local.gamma.data());
  return chart_metric(spacetime, chart, 1, event.data(),
                      {local.g.data(), local.inverse.data(), local.dg.data()});
}

// [4][4][4][4], with the derivatives' indices first.
std::array<double, 256> second_derivatives(const Spacetime& s, Chart chart, const double* x) {
  std::array<double, 9 * 16> in_space{};
  if (chart == Chart::kBoyerLindquist) {
    std::array<double, 15> five{};
    s.kernels().metric(s.geometry(), 1, x + 1, x + 2, {nullptr, nullptr, five.data()});
    for (int i = 0; i < 4; ++i)
      spread(&five[5 * (i / 2 + i % 2)], &in_space[16 * (i / 2 * 3 + i % 2)]);
  } else {
    s.kernels().chart_second_derivatives[static_cast<int>(chart) - 1](s.geometry(), x,
                                                                      in_space.data());
  }
  std::array<double, 256> ddg{};
  for (int i = 0; i < 9; ++i)
    std::copy_n(&in_space[16 * i], 16, &ddg[64 * (i / 3 + 1) + 16 * (i % 3 + 1)]);
  return ddg;
}

// 2 R_abcd = g_ad,bc + g_bc,ad - g_ac,bd - g_bd,ac + 2 Gamma_ebc Gamma^e_ad - 2 Gamma_ebd
// Gamma^e_ac
std::array<double, 256> riemann_from(const Local& local, const std::array<double, 256>& ddg) {
  const Rank3 lowered = lowered_connection(local.dg.data());
  const auto half = [&](int a, int b, int c, int d) {
    double sum = 0.5 * (ddg[64 * b + 16 * c + 4 * a + d] + ddg[64 * a + 16 * d + 4 * b + c]);
    for (int e = 0; e < 4; ++e)
      sum += lowered[16 * e + 4 * b + c] * local.gamma[16 * e + 4 * a + d];
    return sum;
  };
  constexpr std::array<std::array<int, 2>, 6> kPlanes = {
      {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}};
  std::array<double, 256> riemann{};
  for (int i = 0; i < 6; ++i) {
    for (int j = i; j < 6; ++j) {
      const auto [a, b] = kPlanes[i];
      const auto [c, d] = kPlanes[j];
      const double value = half(a, b, c, d) - half(a, b, d, c);
      for (int swaps = 0; swaps < 4; ++swaps) {
        const int first = swaps % 2 == 0 ? 4 * a + b : 4 * b + a;
        const int second = swaps / 2 == 0 ? 4 * c + d : 4 * d + c;
        riemann[16 * first + second] = riemann[16 * second + first] =
            swaps % 3 == 0 ? value : -value;
      }
    }
  }
  return riemann;
}

}  // namespace

Status chart_metric(const Spacetime& spacetime, Chart chart, std::size_t count, const double* x,
                    const Outputs& out) {
  if (chart != Chart::kBoyerLindquist) {
    return spacetime.kernels().chart_metric[static_cast<int>(chart) - 1](spacetime.geometry(),
                                                                         count, x, out);
  }
  Status status = Status::kOk;
  for (std::size_t i = 0; i < count; ++i)
    status = worse(status, boyer_lindquist_metric(spacetime, i, x, out));
  return status;
}

Status chart_christoffel(const Spacetime& spacetime, Chart chart, std::size_t count,
                         const double* x, double* gamma) {
  Status status = Status::kOk;
  for (std::size_t i = 0; i < count && chart == Chart::kBoyerLindquist; ++i) {
    const double r = radius_if_finite(x + 4 * i);
    status =
        worse(status, spacetime.kernels().christoffel(spacetime.geometry(), 1, &r, x + 4 * i + 2,
                                                      gamma == nullptr ? nullptr : gamma + 64 * i));
  }
  constexpr std::size_t kBlock = 8;  // the widest vector
  std::array<double, 16 * kBlock> inverse;
  std::array<double, 64 * kBlock> dg;
  for (std::size_t first = 0; first < count && chart != Chart::kBoyerLindquist; first += kBlock) {
    const std::size_t size = std::min(kBlock, count - first);
    status = worse(status, chart_metric(spacetime, chart, size, x + 4 * first,
                                        {nullptr, inverse.data(), dg.data()}));
    for (std::size_t i = 0; i < size && gamma != nullptr; ++i) {
      const Rank3 lowered = lowered_connection(&dg[64 * i]);
      for (int a = 0; a < 4; ++a) {
        Matrix sum{};
        BK_UNROLL for (int b = 0; b < 4; ++b) {
          BK_UNROLL for (int k = 0; k < 16; ++k) sum[k] +=
              inverse[16 * i + 4 * a + b] * lowered[16 * b + k];
        }
        set_point(gamma, 4 * (first + i) + a, 16, sum.data());
      }
    }
  }
  return status;
}

Status chart_riemann(const Spacetime& spacetime, Chart chart, std::size_t count, const double* x,
                     double* riemann) {
  Status all = Status::kOk;
  for (std::size_t i = 0; i < count; ++i) {
    const Event event = {x[4 * i], x[4 * i + 1], x[4 * i + 2], x[4 * i + 3]};
    Local local;
    const Status status = find_local(spacetime, chart, event.data(), local);
    all = worse(all, status);
    if (status < Status::kOk)
      set_point(riemann, i, 256, nullptr);
    else
      set_point(riemann, i, 256,
                riemann_from(local, second_derivatives(spacetime, chart, event.data())).data());
  }
  return all;
}

// alpha = 1 / sqrt(-g^tt),  beta^i = -g^ti / g^tt,  K_ij = -alpha Gamma^t_ij
Status chart_split(const Spacetime& spacetime, Chart chart, std::size_t count, const double* x,
                   const std::array<double*, 4>& out) {
  constexpr std::array<std::size_t, 4> kSizes = {1, 3, 9, 9};
  Status all = Status::kOk;
  for (std::size_t i = 0; i < count; ++i) {
    Local local;
    Status status = find_local(spacetime, chart, x + 4 * i, local);
    if (status >= Status::kOk && !(local.inverse[0] < 0)) status = Status::kNoSlicing;
    all = worse(all, status);
    std::array<std::array<double, 9>, 4> parts{};
    for (int k = 0; k < 9 && status >= Status::kOk; ++k) {
      const int place = 4 * (k / 3 + 1) + k % 3 + 1;
      if (k == 0) parts[0][0] = 1 / std::sqrt(-local.inverse[0]);
      if (k < 3) parts[1][k] = -local.inverse[k + 1] / local.inverse[0];
      parts[2][k] = local.g[place];
      parts[3][k] = -parts[0][0] * local.gamma[place];
    }
    for (int k = 0; k < 4; ++k)
      set_point(out[k], i, kSizes[k], status < Status::kOk ? nullptr : parts[k].data());
  }
  return all;
}

}  // namespace beyondkerr
