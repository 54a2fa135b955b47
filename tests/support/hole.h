// The C interface, one point at a time.
#pragma once

#include <array>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "beyondkerr.h"

namespace beyondkerr::test {

constexpr const char* kAllSectors =
    "sgb,dcs,cubic_even,cubic_odd,quartic_cc,quartic_tt,quartic_ct,mixing";
inline constexpr std::array kSectors = {"sgb",        "dcs",        "cubic_even", "cubic_odd",
                                        "quartic_cc", "quartic_tt", "quartic_ct", "mixing"};

using FieldFunction = int (*)(const bk_spacetime*, size_t, const double*, const double*, double*,
                              double*, double*);

// Values, then the derivatives r, angle, rr, r angle and angle angle: Width numbers for each.
template <std::size_t Width>
struct Field : std::array<double, 6 * Width> {
  int status = 0;
  [[nodiscard]] double at(int slot, int component) const {
    return (*this)[slot * Width + component];
  }
};

struct Shift {
  double kerr, shift;
};

class Hole {
 public:
  Hole(const char* theories, const std::vector<double>& zetas, double spin,
       int form = BK_FORM_UNIFORM, double mass = 1, const bk_tables* tables = nullptr,
       double tolerance = 0) {
    bk_spacetime* made = nullptr;
    std::array<char, 512> error{};
    if (bk_spacetime_new_within(tables, theories, zetas.data(), zetas.size(), mass, spin, form,
                                tolerance, &made, error.data(), error.size()) < 0) {
      throw std::runtime_error(error.data());
    }
    handle_.reset(made, bk_spacetime_free);
  }

  // Every sector at once, each with a different coupling of about this size.
  static Hole mixture(double zeta, double spin, int form = BK_FORM_UNIFORM, double mass = 1) {
    std::vector<double> zetas = {1, 0.7, -0.5, 0.9, 0.05, 0.03, -0.08, 0.6};
    for (double& each : zetas) each *= zeta;
    return {kAllSectors, zetas, spin, form, mass};
  }

  // This black hole on each instruction set that the processor has, the portable one first.
  [[nodiscard]] std::vector<Hole> on_every_path() const {
    std::vector<Hole> holes;
    for (const char* name : {"portable", "avx2", "avx512", "neon"}) {
      bk_spacetime* made = nullptr;
      if (bk_spacetime_with_instruction_set(*this, name, &made, nullptr, 0) != BK_OK) continue;
      holes.emplace_back(*this).handle_.reset(made, bk_spacetime_free);
    }
    return holes;
  }

  [[nodiscard]] Hole resummed() const { return twin(bk_spacetime_resummed); }
  [[nodiscard]] Hole with_strong_field() const { return twin(bk_spacetime_with_strong_field); }

  operator const bk_spacetime*() const { return handle_.get(); }

  template <std::size_t Width = 5>
  Field<Width> field(FieldFunction function, double r, double angle) const {
    Field<Width> f{};
    f.status = function(*this, 1, &r, &angle, f.data(), f.data() + Width, f.data() + 3 * Width);
    return f;
  }
  [[nodiscard]] Field<5> metric(double r, double theta) const { return field(bk_metric, r, theta); }
  [[nodiscard]] Field<4> deformation(double r, double chi) const {
    return field<4>(bk_deformation, r, chi);
  }
  [[nodiscard]] Field<1> scalar(int which, double r, double theta) const {
    Field<1> f{};
    f.status = bk_scalar(*this, which, 1, &r, &theta, f.data(), f.data() + 1, f.data() + 3);
    return f;
  }
  [[nodiscard]] std::array<double, 64> christoffel(double r, double theta) const {
    std::array<double, 64> gamma{};
    bk_christoffel(*this, 1, &r, &theta, gamma.data());
    return gamma;
  }
  [[nodiscard]] std::array<double, 8> rate(const std::array<double, 8>& state) const {
    std::array<double, 8> result{};
    bk_geodesic_rhs(*this, 1, state.data(), result.data());
    return result;
  }
  [[nodiscard]] double property(const char* name) const {
    double value = 0;
    bk_property(*this, name, &value);
    return value;
  }
  [[nodiscard]] double horizon() const { return property("horizon_radius"); }
  [[nodiscard]] Shift observable(const std::string& name) const {
    Shift result{};
    bk_observable(*this, name.c_str(), &result.kerr, &result.shift);
    return result;
  }

 private:
  [[nodiscard]] Hole twin(decltype(&bk_spacetime_resummed) make) const {
    bk_spacetime* made = nullptr;
    make(*this, &made, nullptr, 0);
    Hole copy = *this;
    copy.handle_.reset(made, bk_spacetime_free);
    return copy;
  }

  std::shared_ptr<bk_spacetime> handle_;
};

}  // namespace beyondkerr::test
