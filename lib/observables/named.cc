#include "lib/observables/named.h"

#include "lib/observables/circular_shifts.h"
#include "lib/observables/horizon.h"
#include "lib/rays/circular_orbits.h"

namespace beyondkerr {
namespace {

template <int Field>
Shifted of_scalar(const PerturbedKerr& hole) {
  return {0, {hole.scalar_moments[Field]}};
}

// Prograde is along the hole's rotation; without one, it is dphi/dt > 0.
enum Direction { kPrograde = 1, kRetrograde = -1 };
double sense(const PerturbedKerr& hole, Direction direction) {
  return hole.spin < 0 ? -direction : direction;
}

template <Direction Way, Shifted Isco::*Member>
Shifted of_isco(const PerturbedKerr& hole) {
  return innermost_stable_orbit(hole, sense(hole, Way)).*Member;
}

template <Direction Way, Shifted LightRing::*Member>
Shifted of_ring(const PerturbedKerr& hole) {
  return light_ring(hole, sense(hole, Way)).*Member;
}

constexpr auto kObservables = std::to_array<Observable>({
    {"horizon_omega", -1, horizon_angular_velocity},
    {"surface_gravity", -1, surface_gravity},
    {"horizon_area", 2, horizon_area},
    {"scalar_charge", 1, of_scalar<0>},
    {"scalar_dipole", 2, of_scalar<1>},
    {"prograde_isco_omega", -1, of_isco<kPrograde, &Isco::omega>},
    {"prograde_isco_energy", 0, of_isco<kPrograde, &Isco::energy>},
    {"prograde_isco_angular_momentum", 1, of_isco<kPrograde, &Isco::angular_momentum>},
    {"prograde_light_ring_omega", -1, of_ring<kPrograde, &LightRing::omega>},
    {"prograde_light_ring_impact_parameter", 1, of_ring<kPrograde, &LightRing::impact_parameter>},
    {"prograde_light_ring_lyapunov", -1, of_ring<kPrograde, &LightRing::lyapunov_exponent>},
    {"retrograde_isco_omega", -1, of_isco<kRetrograde, &Isco::omega>},
    {"retrograde_isco_energy", 0, of_isco<kRetrograde, &Isco::energy>},
    {"retrograde_isco_angular_momentum", 1, of_isco<kRetrograde, &Isco::angular_momentum>},
    {"retrograde_light_ring_omega", -1, of_ring<kRetrograde, &LightRing::omega>},
    {"retrograde_light_ring_impact_parameter", 1,
     of_ring<kRetrograde, &LightRing::impact_parameter>},
    {"retrograde_light_ring_lyapunov", -1, of_ring<kRetrograde, &LightRing::lyapunov_exponent>},
});

constexpr auto kProperties = std::to_array<Property>({
    {"mass", [](const BlackHole& s) { return s.mass(); }},
    {"spin", [](const BlackHole& s) { return s.spin(); }},
    {"form", [](const BlackHole& s) { return static_cast<double>(s.form()); }},
    {"background_mass", [](const BlackHole& s) { return s.geometry().mass; }},
    {"background_spin", [](const BlackHole& s) { return s.geometry().spin; }},
    {"horizon_radius", [](const BlackHole& s) { return s.geometry().horizon; }},
    {"h3_at_infinity", [](const BlackHole& s) { return s.h3_at_infinity(); }},
    {"max_deformation", [](const BlackHole& s) { return s.max_deformation(); }},
    {"table_accuracy", [](const BlackHole& s) { return s.accuracy(); }},
    {"memory_bytes",
     [](const BlackHole& s) {
       return static_cast<double>(s.bytes() + (s.first_order ? s.first_order->bytes() : 0));
     }},
    {"resummed",
     [](const BlackHole& s) { return s.first_order && s.first_order->is_resummed() ? 1.0 : 0.0; }},
    {"tolerance", [](const BlackHole& s) { return s.tolerance(); }},
    {"prograde_isco_radius", [](const BlackHole& s) { return CircularOrbits(s, 1).isco(); }},
    {"retrograde_isco_radius", [](const BlackHole& s) { return CircularOrbits(s, -1).isco(); }},
    {"prograde_light_ring_radius",
     [](const BlackHole& s) { return CircularOrbits(s, 1).light_ring(); }},
    {"retrograde_light_ring_radius",
     [](const BlackHole& s) { return CircularOrbits(s, -1).light_ring(); }},
    {"strong_field",
     [](const BlackHole& s) {
       return s.first_order && s.first_order->strong_field() != nullptr ? 1.0 : 0.0;
     }},
});

}  // namespace

std::span<const Property> properties() { return kProperties; }
std::span<const Observable> observables() { return kObservables; }

}  // namespace beyondkerr
