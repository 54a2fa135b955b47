# Each returns Kerr's value at the same mass and spin, and the shift.

function shifted(call, width::Val{N}, arguments...) where {N}
    kerr, shift = buffer(width), buffer(width)
    check(arguments[1], GC.@preserve kerr shift call(arguments..., doubles(kerr), doubles(shift)))
    result = (kerr = kerr[], shift = shift[])
    return N == 1 ? map(only, result) : result
end

observable_names() = listed(bk_observable_name)

"One of `observable_names()`, such as `\"prograde_isco_omega\"`."
observable(hole::Spacetime, name::AbstractString) = shifted(bk_observable, Val(1), hole, name)

"The whole value for the metric taken as exact, also at |a| ≥ 1. A family or Kerr also has `\"entropy\"`."
function exact_observable(hole::Spacetime, name::AbstractString)
    value = Ref(0.0)
    check(hole, bk_exact_observable(hole, name, value))
    return value[]
end

ergosurface(hole::Spacetime, θ::Real) = shifted(bk_ergosurface, Val(1), hole, 1, number(θ))

"The impact parameter of the shadow's edge in the direction `angle` on the sky (α, β)."
function shadow(hole::Spacetime, inclination::Real, angle::Real)
    return shifted(bk_shadow, Val(1), hole, inclination, 1, number(angle))
end

"Radial and vertical, for the circular orbit with dφ/dt = Ω."
function epicyclic_frequencies(hole::Spacetime, Ω::Real)
    return shifted(bk_epicyclic_frequencies, Val(2), hole, 1, number(Ω))
end

"Ω_r, Ω_θ and Ω_φ."
function orbit_frequencies(hole::Spacetime, p::Real, e::Real, x::Real)
    return shifted(bk_orbit_frequencies, Val(3), hole, 1, number(p), number(e), number(x))
end

function separatrix(hole::Spacetime, e::Real, x::Real)
    p = Ref(0.0)
    check(hole, bk_separatrix(hole, 1, number(e), number(x), p))
    return p[]
end

"The moments (M_l, S_l), for l from 0 to 4."
multipole(hole::Spacetime, l::Integer) = shifted(bk_multipole, Val(2), hole, l)

"The change in dp/dt, de/dt and dx/dt, per unit mass ratio."
function inspiral_rates(hole::Spacetime, p::Real, e::Real, x::Real; secondary_charge::Real = 0)
    rates = buffer(Val(3))
    orbit = (number(p), number(e), number(x))
    check(hole, GC.@preserve rates bk_inspiral_rates(hole, secondary_charge, 1, orbit..., doubles(rates)))
    return rates[]
end

"The change in the `rates` of p, e, x, Y, E, L_z and Q, and the `fractions` by which Ω_r, Ω_θ and Ω_φ shift."
function inspiral_step(hole::Spacetime, p::Real, e::Real, x::Real; secondary_charge::Real = 0)
    rates, fractions = buffer(Val(7)), buffer(Val(3))
    inputs = (hole, secondary_charge, 1, number(p), number(e), number(x))
    check(hole, GC.@preserve rates fractions bk_inspiral_step(inputs..., doubles(rates), doubles(fractions)))
    return (rates = rates[], fractions = fractions[])
end

"At dφ/dt = Ω: the energy per unit mass, the power over the squared mass ratio, and d|Ω|/dt per unit mass ratio."
function circular_inspiral(hole::Spacetime, Ω::Real; secondary_charge::Real = 0)
    return shifted(bk_circular_inspiral, Val(3), hole, secondary_charge, 1, number(Ω))
end

"The time and the orbital phase from one such Ω to another, each times the mass ratio."
function dephasing(hole::Spacetime, first::Real, last::Real; secondary_charge::Real = 0)
    return shifted(bk_circular_dephasing, Val(2), hole, secondary_charge, 1, number(first), number(last))
end
