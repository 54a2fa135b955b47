# Each function takes one point and returns tuples; broadcast it for many.

# Room for a tuple of numbers that C fills.
@inline buffer(::Val{N}) where {N} = Ref(ntuple(_ -> 0.0, Val(N)))
@inline doubles(room::Ref) = Ptr{Cdouble}(Base.unsafe_convert(Ptr{Cvoid}, room))
doubles(::Nothing) = Ptr{Cdouble}(C_NULL)
@inline number(x::Real) = Ref(Float64(x))

# A function of the C interface with `N` components, and its arguments before the count.
struct Field{N,F,A}
    call::F
    arguments::A
end

Field{N}(call::F, arguments...) where {N,F} = Field{N,F,typeof(arguments)}(call, arguments)

@inline function fill_field!(field::Field, r, angle, value, first_order, second_order)
    status = GC.@preserve value first_order second_order field.call(
        field.arguments...,
        1,
        number(r),
        number(angle),
        doubles(value),
        doubles(first_order),
        doubles(second_order),
    )
    return check(field.arguments[1], status)
end

@inline part(all::Tuple, k, ::Val{N}) where {N} = ntuple(i -> all[k * N + i], Val(N))

@inline function taylor(field::Field{N}, r, angle) where {N}
    value, d1, d2 = buffer(Val(N)), buffer(Val(2N)), buffer(Val(3N))
    fill_field!(field, r, angle, value, d1, d2)
    return (
        value = value[],
        r = part(d1[], 0, Val(N)),
        angle = part(d1[], 1, Val(N)),
        r_r = part(d2[], 0, Val(N)),
        r_angle = part(d2[], 1, Val(N)),
        angle_angle = part(d2[], 2, Val(N)),
    )
end

# The ForwardDiff extension adds a method for dual numbers.
@inline function evaluate(field::Field{N}, r::Real, angle::Real) where {N}
    value = buffer(Val(N))
    fill_field!(field, r, angle, value, nothing, nothing)
    return value[]
end

"The components tt, rr, θθ, φφ and tφ."
metric(hole::Spacetime, r::Real, θ::Real) = evaluate(field_of(metric, hole), promote(r, θ)...)

"The metric less its Kerr background, without cancellation."
function metric_correction(hole::Spacetime, r::Real, θ::Real)
    return evaluate(field_of(metric_correction, hole), promote(r, θ)...)
end

function inverse_metric(hole::Spacetime, r::Real, θ::Real)
    return evaluate(field_of(inverse_metric, hole), promote(r, θ)...)
end

"The sum of ζ H1…H4, at χ = cos θ."
function deformation(hole::Spacetime, r::Real, χ::Real)
    return evaluate(field_of(deformation, hole), promote(r, χ)...)
end

"The scalar of `:sgb` or `:dcs`."
function scalar_field(hole::Spacetime, which::Symbol, r::Real, θ::Real)
    return evaluate(field_of(scalar_field, hole, which), promote(r, θ)...)[1]
end

field_of(::typeof(metric), hole) = Field{5}(bk_metric, hole)
field_of(::typeof(metric_correction), hole) = Field{5}(bk_metric_correction, hole)
field_of(::typeof(inverse_metric), hole) = Field{5}(bk_inverse_metric, hole)
field_of(::typeof(deformation), hole) = Field{4}(bk_deformation, hole)

function field_of(::typeof(scalar_field), hole, which)
    return Field{1}(bk_scalar, hole, index_of(which, (:sgb, :dcs)))
end

"The value and two orders of derivatives of a field, as in `derivatives(metric, hole, r, θ)`."
function derivatives(quantity, hole::Spacetime, r::Real, angle::Real)
    return taylor(field_of(quantity, hole), r, angle)
end

function derivatives(::typeof(scalar_field), hole::Spacetime, which::Symbol, r::Real, θ::Real)
    return map(only, taylor(field_of(scalar_field, hole, which), r, θ))
end

"The array Γ[a, m, n], with a the upper index."
christoffel(hole::Spacetime, r::Real, θ::Real) = christoffel!(Array{Float64}(undef, 4, 4, 4), hole, r, θ)

# C has the first index slowest, and Julia has it fastest.
@inline function copy_reordered!(array::AbstractArray{<:Any,N}, room::Ref) where {N}
    all(==(4), size(array)) || throw(DimensionMismatch("each index of a tensor has four values"))
    GC.@preserve room for (k, index) in enumerate(CartesianIndices(array))
        array[CartesianIndex(reverse(Tuple(index)))] = unsafe_load(doubles(room), k)
    end
    return array
end

"As `christoffel`, into your own array and with no allocation."
function christoffel!(Γ::AbstractArray{<:Any,3}, hole::Spacetime, r::Real, θ::Real)
    room = buffer(Val(64))
    check(hole, GC.@preserve room bk_christoffel(hole, 1, number(r), number(θ), doubles(room)))
    return copy_reordered!(Γ, room)
end

"The rates of x^μ and of the covariant p_μ, for a state or for each column of states."
function geodesic_rhs!(rate::Array{Float64}, hole::Spacetime, state::Array{Float64})
    if size(state, 1) != 8 || size(rate) != size(state)
        throw(DimensionMismatch("a state and its rate must both have 8 rows"))
    end
    check(hole, bk_geodesic_rhs(hole, length(state) ÷ 8, state, rate))
    return rate
end

# Views and other arrays go through the stack, a column at a time.
function geodesic_rhs!(rate::AbstractArray, hole::Spacetime, state::AbstractArray{<:Real})
    if size(state, 1) != 8 || size(rate) != size(state)
        throw(DimensionMismatch("a state and its rate must both have 8 rows"))
    end
    for column in 0:8:(length(state) - 1)
        rates = rates_of(hole, ntuple(i -> state[firstindex(state) + column + i - 1], Val(8)))
        for i in 1:8
            rate[firstindex(rate) + column + i - 1] = rates[i]
        end
    end
    return rate
end

# The ForwardDiff extension adds a method for dual numbers.
@inline function rates_of(hole::Spacetime, state::NTuple{8,Real})
    given, rate = Ref(map(Float64, state)), buffer(Val(8))
    check(hole, GC.@preserve given rate bk_geodesic_rhs(hole, 1, doubles(given), doubles(rate)))
    return rate[]
end

rate_type(::Type{<:Real}) = Float64

function geodesic_rhs(hole::Spacetime, state::AbstractArray{<:Real})
    kind = rate_type(eltype(state))
    return geodesic_rhs!(Array{kind}(undef, size(state)), hole, Array{kind}(state))
end
