// Observables of a metric that is taken as exact, in the unit of its mass. Each is NaN if the orbit
// that it needs does not exist.
#pragma once

#include "lib/spacetime/spacetime.h"

namespace beyondkerr::exactly {

double horizon_omega(const Spacetime& metric);
double surface_gravity(const Spacetime& metric);
double horizon_area(const Spacetime& metric);

// The coefficient of P_field / r^(1 + field) in a scalar far away.
double scalar_moment(const Spacetime& metric, int field);

// `direction` is 1 along the hole's rotation, and -1 against it.
// Omega, the energy and the angular momentum.
std::array<double, 3> isco(const Spacetime& metric, int direction);

// Omega, the impact parameter and the Lyapunov exponent.
std::array<double, 3> light_ring(const Spacetime& metric, int direction);

// Radial and vertical, on the stable orbit with dphi/dt = omega.
std::array<double, 2> epicyclic_frequencies(const Spacetime& metric, double omega);

double ergosurface(const Spacetime& metric, double theta);

// As bk_shadow, between the rays that fall in and those that do not.
double shadow(const Spacetime& metric, double inclination, double angle);

}  // namespace beyondkerr::exactly
