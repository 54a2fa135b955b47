# Whole tensors at one event x, in the chart :boyer_lindquist, :kerr_schild or :cartesian.

chart_index(chart::Symbol) = index_of(chart, (:boyer_lindquist, :kerr_schild, :cartesian))

reordered(array::Array{Float64,0}) = array[]
reordered(array::Array) = permutedims(array, ndims(array):-1:1)

function at_event(call, hole::Spacetime, choices, x, shapes::NamedTuple)
    length(x) == 4 || throw(DimensionMismatch("an event has four coordinates"))
    outputs = map(shape -> Array{Float64}(undef, shape), shapes)
    check(hole, call(hole, choices..., 1, Float64[x...], outputs...))
    return map(reordered, outputs)
end

"The metric `g`, its `inverse`, and `dg[c, a, b]`, whose first index is the derivative's."
function chart_metric(hole::Spacetime, chart::Symbol, x)
    shapes = (g = (4, 4), inverse = (4, 4), dg = (4, 4, 4))
    return at_event(bk_chart_metric, hole, chart_index(chart), x, shapes)
end

"As `chart_metric`, into your own arrays and with no allocation."
function chart_metric!(g::AbstractMatrix, inverse::AbstractMatrix, dg::AbstractArray{<:Any,3}, hole::Spacetime, chart::Symbol, x)
    length(x) == 4 || throw(DimensionMismatch("an event has four coordinates"))
    event = Ref(ntuple(i -> Float64(x[firstindex(x) + i - 1]), Val(4)))
    one, two, three = buffer(Val(16)), buffer(Val(16)), buffer(Val(64))
    status = GC.@preserve event one two three bk_chart_metric(
        hole, chart_index(chart), 1, doubles(event), doubles(one), doubles(two), doubles(three),
    )
    check(hole, status)
    copy_reordered!(g, one)
    copy_reordered!(inverse, two)
    copy_reordered!(dg, three)
    return nothing
end

"The array Γ[a, m, n], with a the upper index."
function chart_christoffel(hole::Spacetime, chart::Symbol, x)
    return at_event(bk_chart_christoffel, hole, chart_index(chart), x, (Γ = (4, 4, 4),)).Γ
end

"The array R[a, b, c, d], with all indices down."
function chart_riemann(hole::Spacetime, chart::Symbol, x)
    return at_event(bk_chart_riemann, hole, chart_index(chart), x, (R = (4, 4, 4, 4),)).R
end

"The 3+1 split: `lapse`, the vector `shift`, the spatial `metric` and the extrinsic `curvature`."
function chart_split(hole::Spacetime, chart::Symbol, x)
    shapes = (lapse = (), shift = (3,), metric = (3, 3), curvature = (3, 3))
    return at_event(bk_chart_split, hole, chart_index(chart), x, shapes)
end

"The `value` and `gradient` of the scalar of `:sgb` or `:dcs`."
function chart_scalar(hole::Spacetime, chart::Symbol, which::Symbol, x)
    choices = (chart_index(chart), index_of(which, (:sgb, :dcs)))
    return at_event(bk_chart_scalar, hole, choices, x, (value = (), gradient = (4,)))
end

"The same `event` in another chart, and the `jacobian[a, b]`, ∂yᵃ/∂xᵇ."
function chart_transform(hole::Spacetime, from::Symbol, to::Symbol, x)
    choices = (chart_index(from), chart_index(to))
    return at_event(bk_chart_transform, hole, choices, x, (event = (4,), jacobian = (4, 4)))
end
