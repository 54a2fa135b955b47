# Derivatives in the spin, the couplings and the mass, from differences between neighbouring holes.

# The ForwardDiff extension adds methods for dual numbers.
primal(x::Real) = x
depth(::Type{<:Real}) = 0
is_dual(x::Real) = depth(typeof(x)) > 0

# Places in units of the step, and their weights. Each rule is of fourth order.
const CENTRED = ((-2, 1 / 12), (-1, -2 / 3), (1, 2 / 3), (2, -1 / 12))
const ONE_SIDED = ((0, -25 / 12), (1, 4.0), (2, -3.0), (3, 4 / 3), (4, -1 / 4))

"""
Pairs of a dual weight and `make(values)` at a neighbour, whose sum is the change that parameter `k`
makes. A rule is one-sided at the ends of the tables, and beside zero if `has_kink`.
"""
function neighbours(make, parameters, k, step; has_kink = false)
    is_dual(parameters[k]) || return []
    if depth(typeof(parameters[k])) > 1
        throw(ArgumentError("the spin, the couplings and the mass have first derivatives only"))
    end
    values = Float64[map(primal, parameters)...]
    change, outward = parameters[k] - values[k], values[k] < 0 ? -step : step
    rules = [(CENTRED, step), (ONE_SIDED, outward), (ONE_SIDED, -outward)]
    has_kink && abs(values[k]) <= 2 * step && popfirst!(rules)
    for (rule, h) in rules
        try
            return Base.CoreLogging.with_logger(Base.CoreLogging.NullLogger()) do
                [(change * (w / h), make(values + place * h * (eachindex(values) .== k))) for (place, w) in rule]
            end
        catch error
            (error isa BeyondKerrError && h != -outward) || rule === CENTRED || rethrow()
        end
    end
end

# centre + weight (other - plain), part by part. The weights sum to zero, and this keeps the digits.
plus_change(centre::Number, weight, other, plain) = centre + weight * (other - plain)
plus_change(centre, weight, other, plain) = map((c, o, p) -> plus_change(c, weight, o, p), centre, other, plain)

# The same for a part that was zero and no longer is. Two huge factors leave a zero derivative zero.
plus_infinity(centre::Number, weight, other, plain) = plain == 0 != other ? centre + weight * copysign(1e300, other) * 1e300 : centre
plus_infinity(centre, weight, other, plain) = map((c, o, p) -> plus_infinity(c, weight, o, p), centre, other, plain)

"What `Spacetime` gives for a dual spin, coupling or mass. It holds several holes."
struct VaryingSpacetime{W}
    centre::Spacetime
    wide::Vector{Tuple{W,Spacetime}}
    narrow::Vector{Tuple{W,Spacetime}}  # with steps that suit a scalar, which goes as the root of ζ
    from_zero::Vector{Tuple{W,Spacetime}}  # for each ζ that is zero, its dual part and a hole beside it
end

function VaryingSpacetime(make, parameters)  # the mass, the spin, and then the couplings
    centre = make(Float64[map(primal, parameters)...])
    room = 1 - min(1 - 1e-5, max(property(centre, "background_spin")^2, primal(parameters[2])^2))
    quiet(values) = make(values, unchecked_new)
    wide = [
        neighbours(quiet, parameters, 1, 2e-5 * primal(parameters[1]))
        neighbours(quiet, parameters, 2, 1e-4 * room; has_kink = true)
    ]
    narrow, from_zero = copy(wide), []
    for k in 3:length(parameters)
        usual, own = 5e-5 * room, 3e-3 * abs(primal(parameters[k]))
        terms = neighbours(quiet, parameters, k, usual)
        append!(wide, terms)
        if own == 0 && is_dual(parameters[k])
            push!(from_zero, (parameters[k], quiet(Float64[map(primal, parameters)...] + usual * (1:length(parameters) .== k))))
        end
        append!(narrow, own > usual ? terms : neighbours(quiet, parameters, k, own > 0 ? own : usual; has_kink = true))
    end
    return VaryingSpacetime{promote_type(map(typeof, parameters)...)}(centre, wide, narrow, from_zero)
end

function varied(quantity, hole::VaryingSpacetime, terms = hole.wide)
    plain = quantity(hole.centre)
    (weight, other), rest = terms[1], view(terms, 2:length(terms))
    total = plus_change(plain, weight, quantity(other), plain)
    for (weight, other) in rest
        total = plus_change(total, weight, quantity(other), plain)
    end
    return total
end

for name in (
    :metric, :metric_correction, :inverse_metric, :deformation, :christoffel, :geodesic_rhs,
    :chart_metric, :chart_christoffel, :ergosurface, :shadow, :epicyclic_frequencies,
    :orbit_frequencies, :separatrix, :multipole, :property, :circular_orbit,
    :circular_inspiral, :dephasing,
)
    @eval function $name(hole::VaryingSpacetime, arguments...; options...)
        return varied(one -> $name(one, arguments...; options...), hole)
    end
end

# A scalar goes as the root of ζ, so from ζ = 0 its change is infinite.
function scalar_varied(quantity, hole::VaryingSpacetime)
    total, plain = varied(quantity, hole, hole.narrow), quantity(hole.centre)
    for (weight, other) in hole.from_zero
        total = plus_infinity(total, weight, quantity(other), plain)
    end
    return total
end

scalar_field(hole::VaryingSpacetime, arguments...) = scalar_varied(one -> scalar_field(one, arguments...), hole)

for name in (:inspiral_rates, :inspiral_step)
    @eval function $name(hole::VaryingSpacetime, arguments...; options...)
        return varied(one -> $name(one, arguments...; options...), hole, hole.narrow)
    end
end

function observable(hole::VaryingSpacetime, name::AbstractString)
    return (occursin("scalar", lowercase(name)) ? scalar_varied : varied)(one -> observable(one, name), hole)
end

derivatives(quantity, hole::VaryingSpacetime, arguments...) = varied(one -> derivatives(quantity, one, arguments...), hole)

geodesic_rhs!(rate, hole::VaryingSpacetime, state) = copyto!(rate, geodesic_rhs(hole, state))

for name in (:resummed, :with_strong_field, :unchecked)
    @eval function $name(hole::VaryingSpacetime{W}) where {W}
        each(terms) = [(weight, unchecked($name(other))) for (weight, other) in terms]
        return VaryingSpacetime{W}($name(hole.centre), each(hole.wide), each(hole.narrow), each(hole.from_zero))
    end
end

Base.broadcastable(hole::VaryingSpacetime) = Ref(hole)
Base.close(hole::VaryingSpacetime) = foreach(close, [hole.centre; last.(hole.wide); last.(hole.narrow); last.(hole.from_zero)])
Base.show(io::IO, hole::VaryingSpacetime) = print(io, hole.centre, " with dual numbers")
