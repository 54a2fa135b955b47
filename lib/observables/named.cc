#include "lib/observables/named.h"

#include "lib/observables/circular_orbits.h"
#include "lib/observables/horizon.h"

namespace beyondkerr {
namespace {

// `Power` is the observable's dimension, as a power of the mass.
template <int Power>
Shifted scaled(const Spacetime& s, const Shifted& value) {
  return std::pow(s.mass(), Power) * value;
}

template <Shifted (*Function)(const Expansion&), int Power>
Shifted of_horizon(const Spacetime& s) {
  return scaled<Power>(s, Function(s.expansion()));
}

template <int Field>
Shifted of_scalar(const Spacetime& s) {
  const ScalarField& field = s.scalar_field(Field);
  return scaled<1 + Field>(s, {0, {std::sqrt(field.zeta) * field.multipole}});
}

// Prograde is along the hole's rotation; without one, it is dphi/dt > 0.
enum Direction { kPrograde = 1, kRetrograde = -1 };
double sense(const Spacetime& s, Direction direction) {
  return s.spin() < 0 ? -direction : direction;
}

template <Direction Way, Shifted Isco::*Member, int Power>
Shifted of_isco(const Spacetime& s) {
  return scaled<Power>(s, innermost_stable_orbit(s.expansion(), sense(s, Way)).*Member);
}

template <Direction Way, Shifted LightRing::*Member, int Power>
Shifted of_ring(const Spacetime& s) {
  return scaled<Power>(s, light_ring(s.expansion(), sense(s, Way)).*Member);
}

constexpr auto kObservables = std::to_array<Observable>({
    {"horizon_omega", of_horizon<horizon_angular_velocity, -1>},
    {"surface_gravity", of_horizon<surface_gravity, -1>},
    {"horizon_area", of_horizon<horizon_area, 2>},
    {"scalar_charge", of_scalar<0>},
    {"scalar_dipole", of_scalar<1>},
    {"prograde_isco_omega", of_isco<kPrograde, &Isco::omega, -1>},
    {"prograde_isco_energy", of_isco<kPrograde, &Isco::energy, 0>},
    {"prograde_isco_angular_momentum", of_isco<kPrograde, &Isco::angular_momentum, 1>},
    {"prograde_light_ring_omega", of_ring<kPrograde, &LightRing::omega, -1>},
    {"prograde_light_ring_impact_parameter", of_ring<kPrograde, &LightRing::impact_parameter, 1>},
    {"prograde_light_ring_lyapunov", of_ring<kPrograde, &LightRing::lyapunov_exponent, -1>},
    {"retrograde_isco_omega", of_isco<kRetrograde, &Isco::omega, -1>},
    {"retrograde_isco_energy", of_isco<kRetrograde, &Isco::energy, 0>},
    {"retrograde_isco_angular_momentum", of_isco<kRetrograde, &Isco::angular_momentum, 1>},
    {"retrograde_light_ring_omega", of_ring<kRetrograde, &LightRing::omega, -1>},
    {"retrograde_light_ring_impact_parameter",
     of_ring<kRetrograde, &LightRing::impact_parameter, 1>},
    {"retrograde_light_ring_lyapunov", of_ring<kRetrograde, &LightRing::lyapunov_exponent, -1>},
});

double h3_at_infinity(const Spacetime& s) {
  return s.form() == Form::kPublished ? s.expansion().mass_mode_weight() : 0;
}

constexpr auto kProperties = std::to_array<Property>({
    {"mass", [](const Spacetime& s) { return s.mass(); }},
    {"spin", [](const Spacetime& s) { return s.spin(); }},
    {"form", [](const Spacetime& s) { return static_cast<double>(s.form()); }},
    {"background_mass", [](const Spacetime& s) { return s.geometry().mass; }},
    {"background_spin", [](const Spacetime& s) { return s.geometry().spin; }},
    {"horizon_radius", [](const Spacetime& s) { return s.geometry().horizon; }},
    {"h3_at_infinity", h3_at_infinity},
    {"max_deformation", [](const Spacetime& s) { return s.max_deformation(); }},
    {"table_accuracy", [](const Spacetime& s) { return s.table_accuracy(); }},
    {"memory_bytes", [](const Spacetime& s) { return static_cast<double>(s.bytes()); }},
});

}  // namespace

std::span<const Property> properties() { return kProperties; }
std::span<const Observable> observables() { return kObservables; }

}  // namespace beyondkerr
