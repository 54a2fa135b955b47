module BeyondKerrForwardDiffExt

using BeyondKerr: BeyondKerr
using ForwardDiff: ForwardDiff, Dual

primal(x::Real) = x
primal(x::Dual) = primal(ForwardDiff.value(x))

depth(::Type{<:Real}) = 0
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

end
