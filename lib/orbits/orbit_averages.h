// Averages over a Kerr orbit: its frequencies and its actions, per unit of the small body's mass.
#pragma once

#include "lib/orbits/orbit_points.h"

namespace beyondkerr {

using Frequencies = std::array<double, 3>;  // Omega_r, Omega_theta, Omega_phi

// sqrt(J_r), G = J_theta + |L_z|, and L_z / G. Unlike the actions themselves these are regular
// coordinates on circular, polar and equatorial orbits alike.
using ActionCoordinates = std::array<OrbitDual, 3>;

class OrbitAverages {
 public:
  // Each node is also shown to the caller, who may be averaging something else. The polar ones
  // come first.
  template <class Visit>
  OrbitAverages(const KerrOrbit& orbit, double e_folds, Visit visit)
      : orbit_(orbit), polar_phi_(orbit.sense()) {
    const PolarRule polar(orbit, e_folds);
    for (int j = 0; j < polar.size(); ++j) {
      const PolarPoint point(orbit, polar, j);
      polar_action_ += (1.0 / polar.size()) * point.action(orbit);
      polar_time_ += point.time.value;
      sin2_ += point.time.value * point.sin2.value;
      polar_phi_ -= point.time.value * point.pole_remainder.value;
      visit(point);
    }
    const RadialRule radial(orbit, e_folds);
    for (int i = 0; i < radial.size(); ++i) {
      const RadialRule::Node node = radial[i];
      const RadialPoint point(orbit, node);
      const GeodesicAtRadius<double> geodesic(orbit.a, 1 / point.u.value, orbit.energy.value,
                                              orbit.x.value * orbit.ell.value, 1);
      radial_action_ += point.action;
      radial_time_ += point.time.value;
      depth_ += point.time.value * node.sin2;
      depth2_ += point.time.value * node.sin2 * node.sin2;
      t_ += point.time.value * geodesic.t_rate(sin2_ / polar_time_);
      radial_phi_ += point.time.value * geodesic.radial_phi_rate;
      visit(node, point);
    }
  }

  explicit OrbitAverages(const KerrOrbit& orbit, double e_folds = kOrbitEFolds)
      : OrbitAverages(orbit, e_folds, [](const auto&...) {}) {}

  [[nodiscard]] const KerrOrbit& orbit() const { return orbit_; }

  [[nodiscard]] Frequencies frequencies() const {
    const double polar_turns = radial_time_ / polar_time_;
    return {1 / t_, polar_turns / t_, (radial_phi_ + polar_phi_ * polar_turns) / t_};
  }

  // Means in Mino time: of dt / d lambda, of 1/r, and 1/r's variance over u_range^2.
  [[nodiscard]] double gamma() const { return t_ / radial_time_; }
  [[nodiscard]] double mean_u() const {
    return orbit_.u_peri.value - orbit_.u_range.value * depth_ / radial_time_;
  }
  [[nodiscard]] double spread() const {
    return (depth2_ - depth_ * depth_ / radial_time_) / radial_time_;
  }

  // J_r, G and L_z.
  [[nodiscard]] std::array<OrbitDual, 3> actions() const {
    return {radial_action_ * (orbit_.u_range * orbit_.u_range), polar_action_,
            orbit_.x * orbit_.ell};
  }

  [[nodiscard]] ActionCoordinates action_coordinates() const {
    return {orbit_.u_range * sqrt(radial_action_), polar_action_,
            orbit_.x * orbit_.ell / polar_action_};
  }

 private:
  KerrOrbit orbit_;
  OrbitDual radial_action_, polar_action_;
  double polar_time_ = 0, sin2_ = 0, polar_phi_;
  double radial_time_ = 0, t_ = 0, radial_phi_ = 0, depth_ = 0, depth2_ = 0;
};

}  // namespace beyondkerr
