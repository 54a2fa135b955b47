# Masses and lengths are in one unit, and spins are positive along the orbit's angular momentum.

pair(values) = length(values) == 2 ? Float64[values...] : throw(DimensionMismatch("a binary has two bodies"))

"""
    binary_phase(theories, couplings, masses, spins; second_is_star = false, convention, tables)

(b₋₂, b₄, b₅), of δΨ = (b₋₂ v⁻² + b₄ v⁴ + b₅ v⁵ ln v) / (η v⁵). Each coupling is its length's signed
fourth power, or its sixth in quartic gravity.
"""
binary_phase(arguments...; options...) = binary_terms(bk_binary_phase, 3, arguments...; options...)

"As `binary_phase`, with every known term, b₋₂ to b₆. It also takes a family."
binary_series(arguments...; options...) = binary_terms(bk_binary_series, 9, arguments...; options...)

"What to multiply the harmonic `m` by at each frequency. `seconds` is the redshifted total mass."
function binary_factor(terms, eta::Real, seconds::Real, frequencies::AbstractVector; m::Integer = 2, inspiral_end::Real = 0.018)
    length(terms) == 9 || throw(DimensionMismatch("the terms are the nine of binary_series"))
    parts = zeros(2, length(frequencies))
    check(bk_binary_factor(Float64[terms...], eta, seconds, m, inspiral_end, length(frequencies), collect(Float64, frequencies), parts))
    return complex.(parts[1, :], parts[2, :])
end

function binary_terms(call, count, names::AbstractString, couplings, masses, spins; second_is_star::Bool = false, convention = OURS, tables::Tables = Tables())
    units = [zeta_from_length(name, 1, 1; tables = tables, convention = convention) for name in coupled_names(names)]
    length(couplings) == length(units) || throw(DimensionMismatch("there must be one coupling for each theory"))
    terms = zeros(count)
    check(call(tables, names, length(units), second_is_star, 1, Float64[couplings...] .* units, pair(masses), pair(spins), terms, C_NULL))
    return Tuple(terms)
end

"The largest length at which `binary_phase` does not warn."
function largest_length(theory::AbstractString, masses, spins; second_is_star::Bool = false, convention = OURS, tables::Tables = Tables())
    found = Ref(0.0)
    check(bk_binary_largest_length(tables, theory, second_is_star, 1, pair(masses), pair(spins), found))
    return found[] / abs(length_factor(theory, convention))
end

"The scalar's `charge` and `dipole` per unit √ζ, and the `quadrupole` and the `heating` per unit ζ."
function hole_moments(theory::AbstractString, spin::Real; tables::Tables = Tables())
    moments = zeros(4)
    check(bk_hole_moments(tables, theory, 1, number(spin), moments))
    return NamedTuple{(:charge, :dipole, :quadrupole, :heating)}(Tuple(moments))
end

"The coefficients behind one sector's moments, in the order that docs/table-format.md gives."
hole_moment_series(sector::AbstractString; tables::Tables = Tables()) = sized(bk_hole_moment_series, tables, sector)
