// The metric "BeyondKerr" for the ray tracer Gyoto, whose lengths are in units of the mass.
#include <GyotoError.h>
#include <GyotoFactoryMessenger.h>
#include <GyotoMetric.h>
#include <GyotoProperty.h>
#include <GyotoUtils.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <string>
#include <vector>

#include "beyondkerr.h"

// Gyoto's interface and its macros are written with C arrays.
// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace Gyoto::Metric {

class BeyondKerr : public Generic {
 public:
  GYOTO_OBJECT;

  BeyondKerr() : Generic(GYOTO_COORDKIND_SPHERICAL, "BeyondKerr") { rebuild(); }

  // Clones share the handle.
  [[nodiscard]] BeyondKerr* clone() const override { return new BeyondKerr(*this); }

  void theories(const std::string& names) { set_and_rebuild(theories_, names); }
  [[nodiscard]] std::string theories() const { return theories_; }
  void zeta(const std::vector<double>& values) { set_and_rebuild(zetas_, values); }
  [[nodiscard]] std::vector<double> zeta() const { return zetas_; }
  void spin(double value) { set_and_rebuild(spin_, value); }
  [[nodiscard]] double spin() const { return spin_; }
  void uniform(bool value) { set_and_rebuild(uniform_, value); }
  [[nodiscard]] bool uniform() const { return uniform_; }
  void tolerance(double value) { set_and_rebuild(tolerance_, value); }
  [[nodiscard]] double tolerance() const { return tolerance_; }
  void horizonSecurity(double value) { set_and_rebuild(horizon_security_, value); }
  [[nodiscard]] double horizonSecurity() const { return horizon_security_; }

  void setParameters(FactoryMessenger* scene) override {
    Generic::setParameters(scene);
    if (hole() != nullptr && !message_.empty()) GYOTO_WARNING << "BeyondKerr: " << message_ << '\n';
  }

  using Generic::christoffel;
  using Generic::gmunu;

  void gmunu(double g[4][4], const double position[4]) const override {
    std::array<double, 5> parts{};
    bk_metric(hole(), 1, &position[1], &position[2], parts.data(), nullptr, nullptr);
    for (int m = 0; m < 4; ++m) {
      for (int n = 0; n < 4; ++n) g[m][n] = m == n ? parts[m] : 0;
    }
    g[0][3] = g[3][0] = parts[4];
  }

  int christoffel(double gamma[4][4][4], const double position[4]) const override {
    return bk_christoffel(hole(), 1, &position[1], &position[2], &gamma[0][0][0]) < 0 ? 1 : 0;
  }

  int isStopCondition(const double state[8]) const override {
    return state[1] < horizon_ + horizon_security_ ? 1 : 0;
  }

  // As in Gyoto's Kerr, matter off the equator turns with the circular orbit below it.
  void circularVelocity(const double position[4], double velocity[4],
                        double direction) const override {
    if (keplerian_) return Generic::circularVelocity(position, velocity, direction);
    const std::array<double, 3> rates = {
        0, 0, orbital_frequency(position[1] * std::sin(position[2]), direction)};
    velocity[0] = SysPrimeToTdot(position, rates.data());
    for (int i = 0; i < 3; ++i) velocity[i + 1] = velocity[0] * rates[i];
  }

  void zamoVelocity(const double position[4], double velocity[4]) const override {
    std::array<double, 5> inverse{};
    bk_inverse_metric(hole(), 1, &position[1], &position[2], inverse.data(), nullptr, nullptr);
    velocity[0] = std::sqrt(-inverse[0]);
    velocity[1] = velocity[2] = 0;
    velocity[3] = -inverse[4] / velocity[0];
  }

  // The radius of the innermost stable orbit with dphi/dt > 0.
  [[nodiscard]] double getRms() const override {
    double radius = 0;
    const int status =
        bk_property(hole(), spin_ < 0 ? "retrograde_isco_radius" : "prograde_isco_radius", &radius);
    if (status < 0) throwError(std::string("BeyondKerr: ") + bk_status_text(status));
    return radius;
  }

  // The radius of the innermost bound circular orbit, where -u_t = 1.
  [[nodiscard]] double getRmb() const override {
    return first_radius(getRms(), [&](double r) {
      const double omega = orbital_frequency(r, 1);
      const auto [v_t, v_phi] = lowered(r, omega);
      return v_t < 0 && v_t * v_t < -(v_t + omega * v_phi);
    });
  }

  // -u_phi / u_t of the circular orbit at r.
  [[nodiscard]] double getSpecificAngularMomentum(double r) const override {
    const auto [v_t, v_phi] = lowered(r, orbital_frequency(r, 1));
    return -v_phi / v_t;
  }

  // -log |u_t| of matter that circles with that ratio, which is Gyoto's sign.
  [[nodiscard]] double getPotential(const double position[4], double l) const override {
    std::array<double, 5> inverse{};
    bk_inverse_metric(hole(), 1, &position[1], &position[2], inverse.data(), nullptr, nullptr);
    return 0.5 * std::log(std::abs(inverse[0] - 2 * l * inverse[4] + l * l * inverse[3]));
  }

 private:
  // Bisects between the horizon, where `holds` fails, and a radius where it holds.
  template <class Predicate>
  [[nodiscard]] double first_radius(double outer, Predicate holds) const {
    double inner = horizon_;
    for (int step = 0; step < 60; ++step) {
      const double middle = (inner + outer) / 2;
      (holds(middle) ? outer : inner) = middle;
    }
    return outer;
  }

  // The covariant t and phi components of (1, 0, 0, omega) on the equator.
  [[nodiscard]] std::array<double, 2> lowered(double r, double omega) const {
    const double equator = M_PI / 2;
    std::array<double, 5> g{};
    bk_metric(hole(), 1, &r, &equator, g.data(), nullptr, nullptr);
    return {g[0] + omega * g[4], g[4] + omega * g[3]};
  }

  // Properties arrive one at a time, so an error counts only once the metric is used.
  [[nodiscard]] const bk_spacetime* hole() const {
    if (!hole_) throwError("BeyondKerr: " + message_);
    return hole_.get();
  }

  template <class T>
  void set_and_rebuild(T& property, const T& value) {
    property = value;
    rebuild();
    tellListeners();
  }

  void rebuild() {
    std::array<char, 1024> message{};
    bk_spacetime* made = nullptr;
    bk_spacetime_new_within(nullptr, theories_.c_str(), zetas_.data(), zetas_.size(), 1, spin_,
                            uniform_ ? BK_FORM_UNIFORM : BK_FORM_PUBLISHED, tolerance_, &made,
                            message.data(), message.size());
    hole_.reset(made, bk_spacetime_free);
    message_ = message.data();
    if (hole_) bk_property(made, "horizon_radius", &horizon_);
  }

  // The root of d/dr (g_tt + 2 omega g_tphi + omega^2 g_phiphi) = 0 on the equator.
  [[nodiscard]] double orbital_frequency(double r, double direction) const {
    const double equator = M_PI / 2;
    std::array<double, 10> dg{};
    bk_metric(hole(), 1, &r, &equator, nullptr, dg.data(), nullptr);
    const double root = std::sqrt(std::max(0.0, dg[4] * dg[4] - dg[0] * dg[3]));
    return -dg[0] / (dg[4] + direction * root);
  }

  std::string theories_ = "kerr";
  std::vector<double> zetas_;
  double spin_ = 0;
  bool uniform_ = true;
  double tolerance_ = 0;
  double horizon_security_ = GYOTO_KERR_HORIZON_SECURITY;

  std::shared_ptr<bk_spacetime> hole_;
  std::string message_;
  double horizon_ = 0;
};

// clang-format off
GYOTO_PROPERTY_START(BeyondKerr, "Kerr with its leading corrections in modified gravity.")
GYOTO_PROPERTY_STRING(BeyondKerr, Theories, theories, "Names separated by commas.")
GYOTO_PROPERTY_VECTOR_DOUBLE(BeyondKerr, Zeta, zeta, "One coupling for each theory.")
GYOTO_PROPERTY_DOUBLE(BeyondKerr, Spin, spin, "J / M^2.")
GYOTO_PROPERTY_BOOL(BeyondKerr, UniformForm, PublishedForm, uniform, "The form of the metric.")
GYOTO_PROPERTY_DOUBLE(BeyondKerr, Tolerance, tolerance,
                      "The error allowed in the correction, such as 1e-6, for speed.")
GYOTO_PROPERTY_DOUBLE(BeyondKerr, HorizonSecurity, horizonSecurity,
                      "Rays stop this far outside the horizon.")
GYOTO_PROPERTY_END(BeyondKerr, Generic::properties)
// clang-format on

}  // namespace Gyoto::Metric
// NOLINTEND(modernize-avoid-c-arrays)

// NOLINTNEXTLINE(bugprone-reserved-identifier): the name that Gyoto looks for
extern "C" [[gnu::visibility("default")]] void __GyotobeyondkerrInit() {
  Gyoto::Metric::Register("BeyondKerr", &Gyoto::Metric::Subcontractor<Gyoto::Metric::BeyondKerr>);
}
