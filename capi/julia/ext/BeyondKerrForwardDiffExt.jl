module BeyondKerrForwardDiffExt

import BeyondKerr: BeyondKerr, depth, primal
using ForwardDiff: ForwardDiff, Dual

primal(x::Dual) = primal(ForwardDiff.value(x))
depth(::Type{Dual{T,V,N}}) where {T,V,N} = 1 + depth(V)

# A dual number less its primal vanishes at the third power if it is nested at most twice. So the
# second-order Taylor polynomial is exact, whatever the tags.
function BeyondKerr.evaluate(field::BeyondKerr.Field, r::D, angle::D) where {D<:Dual}
    depth(D) <= 2 || throw(ArgumentError("BeyondKerr has derivatives to second order only"))
    f = BeyondKerr.taylor(field, primal(r), primal(angle))
    dr, da = r - primal(r), angle - primal(angle)
    return f.value .+ f.r .* dr .+ f.angle .* da .+ f.r_r .* (dr * dr / 2) .+
           f.r_angle .* (dr * da) .+ f.angle_angle .* (da * da / 2)
end

BeyondKerr.rate_type(::Type{D}) where {D<:Dual} = D

# Hamilton's equations, with the inverse metric's gradient expanded to first order.
function BeyondKerr.rates_of(hole::BeyondKerr.Spacetime, state::NTuple{8,D}) where {D<:Dual}
    depth(D) == 1 || throw(ArgumentError("geodesic_rhs has first derivatives only"))
    _, r, θ, _, p_t, p_r, p_θ, p_φ = state
    # On the axis g^φφ is infinite, and its product with p_φ = 0 has its limit only next to it.
    angle = abs(primal(θ)) < 1e-50 ? 1e-50 : primal(θ)
    f = BeyondKerr.derivatives(BeyondKerr.inverse_metric, hole, primal(r), angle)
    dr, dθ = r - primal(r), θ - primal(θ)
    g = f.value .+ f.r .* dr .+ f.angle .* dθ
    force(dg) = -sum(dg .* (p_t * p_t, p_r * p_r, p_θ * p_θ, p_φ * p_φ, 2 * p_t * p_φ)) / 2
    return (
        g[1] * p_t + g[5] * p_φ, g[2] * p_r, g[3] * p_θ, g[5] * p_t + g[4] * p_φ,
        zero(D), force(f.r .+ f.r_r .* dr .+ f.r_angle .* dθ),
        force(f.angle .+ f.r_angle .* dr .+ f.angle_angle .* dθ), zero(D),
    )
end

end
