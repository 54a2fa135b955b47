const RESUMMED, CONTINUOUS, LENGTHS = 1, 2, 4

function one_sample(tables, names, mode, options, raises, parameters)
    mass, spin, couplings = parameters[1], parameters[2], parameters[3:end]
    out = zeros(ComplexF64, 7)
    at(i) = Ptr{Cdouble}(pointer(out, i))
    given = (tables, names, length(couplings), mode..., options, 1, couplings, number(mass), number(spin))
    status = GC.@preserve out bk_quasinormal_samples(given..., at(1), at(2), at(4), C_NULL)
    if status == -3 && raises
        lowest, highest = quasinormal_range(names, mode; tables = tables)
        cause = lowest <= spin <= highest ? "the Kerr background of this resummed shift spins too fast" : "spin $spin is too high"
        check(status, "$cause: the mode $mode is tabulated for $lowest <= a <= $highest")
    elseif raises || (status < 0 && !(status in (-2, -3)))
        check(status)
    elseif status > 0
        @warn copied(bk_status_text(status)) maxlog = 1
    end
    return (kerr = out[1], shift = (out[2], out[3]), matrix = (out[4], out[5], out[6], out[7]))
end

function sample(tables, names, mode, options, raises, parameters...)
    values = Float64[map(primal, parameters)...]
    plain = one_sample(tables, names, mode, options, raises, values)
    (any(is_dual, parameters) && isfinite(plain.kerr)) || return plain

    # The differences are taken in the continuous order, in which the two modes keep their places.
    smooth = one_sample(tables, names, mode, options | CONTINUOUS, false, values)
    is_swapped = smooth.shift != plain.shift
    function beside(at)
        other = one_sample(tables, names, mode, options | CONTINUOUS, true, at)
        return is_swapped ? merge(other, (shift = reverse(other.shift),)) : other
    end
    room, total = 1 - values[2]^2, plain
    for k in eachindex(values)
        step = k == 2 ? 1e-3 * room : values[k] != 0 ? 1e-3 * abs(values[k]) : 1e-6 * room
        for (weight, other) in neighbours(beside, parameters, k, step; has_kink = true)
            total = plus_change(total, weight, other, plain)
        end
    end
    return total
end

function samples(
    names,
    zetas,
    order;
    spin,
    mode::NTuple{3,Integer} = (2, 2, 0),
    resummed::Bool = false,
    tables::Tables = Tables(),
    mass = 1,
    lengths = nothing,
    errors::Symbol = :raise,
    convention = OURS,
)
    options = RESUMMED * resummed + LENGTHS * !isnothing(lengths) + CONTINUOUS * index_of(order, (:polar_first, :continuous))
    raises = index_of(errors, (:raise, :nan)) == 0
    given = isnothing(lengths) ? zetas : lengths
    is_one_theory = length(coupled_names(names)) == 1
    couplings = is_one_theory && given isa AbstractArray && length(given) != 1 ? (given,) : Tuple(given)
    if !isnothing(lengths) && convention != OURS
        couplings = map((name, x) -> length_factor(name, convention) .* x, Tuple(coupled_names(names)), couplings)
    end
    return broadcast((parameters...) -> sample(tables, names, mode, options, raises, parameters...), mass, spin, couplings...)
end

"""
    quasinormal_modes(theories, zetas; spin, mode = (2, 2, 0), resummed = false, tables = Tables(),
                      mass = 1, lengths, convention, order = :polar_first, errors = :raise)

Kerr's complex frequency and its two shifts, in the unit of one over the mass. `lengths`, in that
unit too, may stand for the zetas. The couplings, the mass and the spin may be dual numbers, and
arrays of them broadcast; give several theories' couplings as a tuple. With `order = :continuous`
the two modes never change places, and with `errors = :nan` a spin outside the tables gets NaN.
"""
function quasinormal_modes(names::AbstractString, zetas = (); order::Symbol = :polar_first, options...)
    found = samples(names, zetas, order; options...)
    two(one) = (kerr = one.kerr, shift = one.shift)
    return found isa NamedTuple ? two(found) : map(two, found)
end

"The matrix over (polar, axial) whose eigenvalues are the shifts of `quasinormal_modes`, with its options but `order`."
function quasinormal_matrix(names::AbstractString, zetas = (); options...)
    found = samples(names, zetas, :polar_first; options...)
    square(one) = reshape(collect(one.matrix), 2, 2)
    return found isa NamedTuple ? square(found) : map(square, found)
end

"The lowest and highest spin at which a mode (l, m, n) is tabulated."
function quasinormal_range(names::AbstractString, mode = (2, 2, 0); tables::Tables = Tables())
    lowest, highest = Ref(0.0), Ref(0.0)
    check(with_sentence(bk_quasinormal_range, tables, names, mode..., lowest, highest)...)
    return (lowest[], highest[])
end

"The coefficients behind one sector's mode, in the order that docs/table-format.md gives."
function quasinormal_series(sector::AbstractString, mode = (2, 2, 0); tables::Tables = Tables())
    return sized(bk_quasinormal_series, tables, sector, mode...)
end
