#include "lib/observables/named.h"

#include "lib/observables/circular_shifts.h"
#include "lib/observables/exact.h"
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

template <int Field>
double exact_scalar(const Spacetime& metric) {
  return exactly::scalar_moment(metric, Field);
}

template <auto Orbit, Direction Way, int Index>
double part_of(const Spacetime& metric) {
  return Orbit(metric, Way)[Index];
}

constexpr auto kObservables = std::to_array<Observable>({
    {"horizon_omega", -1, horizon_angular_velocity, exactly::horizon_omega},
    {"surface_gravity", -1, surface_gravity, exactly::surface_gravity},
    {"horizon_area", 2, horizon_area, exactly::horizon_area},
    {"scalar_charge", 1, of_scalar<0>, exact_scalar<0>, 1, true},
    {"scalar_dipole", 2, of_scalar<1>, exact_scalar<1>, 1, true},
    {"prograde_isco_omega", -1, of_isco<kPrograde, &Isco::omega>,
     part_of<exactly::isco, kPrograde, 0>},
    {"prograde_isco_energy", 0, of_isco<kPrograde, &Isco::energy>,
     part_of<exactly::isco, kPrograde, 1>},
    {"prograde_isco_angular_momentum", 1, of_isco<kPrograde, &Isco::angular_momentum>,
     part_of<exactly::isco, kPrograde, 2>},
    {"prograde_light_ring_omega", -1, of_ring<kPrograde, &LightRing::omega>,
     part_of<exactly::light_ring, kPrograde, 0>},
    {"prograde_light_ring_impact_parameter", 1, of_ring<kPrograde, &LightRing::impact_parameter>,
     part_of<exactly::light_ring, kPrograde, 1>},
    {"prograde_light_ring_lyapunov", -1, of_ring<kPrograde, &LightRing::lyapunov_exponent>,
     part_of<exactly::light_ring, kPrograde, 2>},
    {"retrograde_isco_omega", -1, of_isco<kRetrograde, &Isco::omega>,
     part_of<exactly::isco, kRetrograde, 0>, 9},
    {"retrograde_isco_energy", 0, of_isco<kRetrograde, &Isco::energy>,
     part_of<exactly::isco, kRetrograde, 1>, 9},
    {"retrograde_isco_angular_momentum", 1, of_isco<kRetrograde, &Isco::angular_momentum>,
     part_of<exactly::isco, kRetrograde, 2>, 9},
    {"retrograde_light_ring_omega", -1, of_ring<kRetrograde, &LightRing::omega>,
     part_of<exactly::light_ring, kRetrograde, 0>, 4},
    {"retrograde_light_ring_impact_parameter", 1,
     of_ring<kRetrograde, &LightRing::impact_parameter>,
     part_of<exactly::light_ring, kRetrograde, 1>, 4},
    {"retrograde_light_ring_lyapunov", -1, of_ring<kRetrograde, &LightRing::lyapunov_exponent>,
     part_of<exactly::light_ring, kRetrograde, 2>, 4},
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
    {"scalar_mass",
     [](const BlackHole& s) { return s.first_order ? s.first_order->scalar_mass() : 0.0; }},
});

}  // namespace

std::span<const Property> properties() { return kProperties; }
std::span<const Observable> observables() { return kObservables; }

}  // namespace beyondkerr
