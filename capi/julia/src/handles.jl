"A negative status from the library, with the sentence that names its cause."
struct BeyondKerrError <: Exception
    status::Int
    message::String
end

Base.showerror(io::IO, error::BeyondKerrError) = print(io, "BeyondKerr: ", error.message)

# The library's strings last as long as it does, or as the tables that they describe.
# fatou-ignore discouraged-function: C strings can be read in no other way
copied(text) = unsafe_string(text)

version() = VersionNumber(copied(bk_version()))

# A point inside the horizon is reported once, since an integrator's trial steps go there often.
@inline check(status, message = "") = status == 0 ? nothing : complain(status, message)

@noinline function complain(status, message)
    text = isempty(message) ? copied(bk_status_text(status)) : message
    status < 0 && throw(BeyondKerrError(status, text))
    if status == 1
        @warn text maxlog = 1
    else
        @warn text
    end
    return nothing
end

"The built-in tables, `Tables()`; or those of a JSON file or a folder, `Tables(path)`."
mutable struct Tables
    handle::Ptr{Cvoid}
    recipe::Tuple  # how to make it again in another process; empty for the built-in tables
    is_closed::Bool
end

"`Tables` under a name that DataFrames does not also export."
const CoefficientTables = Tables

"""
    Spacetime(theories, zetas; spin, mass = 1, form = :uniform, tables = Tables(), tolerance = 0)

One black hole, such as `Spacetime("sgb,dcs", [1e-3, 2e-3]; spin = 0.9)`. Threads may share it.
It holds a few megabytes that the collector cannot see; `close(hole)` frees them at once.
`tolerance` is the error allowed in the correction, such as 1e-6 for speed. The spin, the zetas and
the mass may be dual numbers, and the tolerance is then not used.
"""
mutable struct Spacetime
    handle::Ptr{Cvoid}
    recipe::Tuple
    is_closed::Bool
    is_checked::Bool
end

mutable struct Disk
    handle::Ptr{Cvoid}
    recipe::Tuple
    is_closed::Bool
end

Disk(handle::Ptr, recipe) = Disk(handle, recipe, false)
Tables(handle::Ptr, recipe) = Tables(handle, recipe, false)
function Spacetime(handle::Ptr, recipe)
    return Spacetime(handle, recipe, false, !(recipe[1] in (unchecked_copy, unchecked_new)))
end

@inline check(hole::Spacetime, status) = status == 0 || !hole.is_checked ? nothing : complain(status, "")

const Owner = Union{Tables,Spacetime,Disk}
is_closed(owner::Owner) = owner.is_closed
const REVIVING = ReentrantLock()

# Precompiling a package clears its pointers, so such an object is made again when it is first used.
@noinline function missing_handle(owner::Owner)
    is_closed(owner) && throw(BeyondKerrError(-1, "this object was closed or finalized"))
    return lock(REVIVING) do
        if owner.handle == C_NULL
            fresh = adopt(typeof(owner), owner.recipe...)
            owner.handle, fresh.handle = fresh.handle, C_NULL
            finalizer(release, owner)
        end
        owner.handle
    end::Handle
end

# ccall keeps the owner alive for the length of the call.
@inline function Base.unsafe_convert(::Type{Handle}, owner::Owner)
    return owner.handle == C_NULL && !isempty(owner.recipe) ? missing_handle(owner) : owner.handle
end
Base.broadcastable(owner::Owner) = Ref(owner)
Base.close(owner::Owner) = finalize(owner)

# A copy of the pointer would outlive its finalizer, and what it points to never changes.
Base.deepcopy_internal(owner::Owner, ::IdDict) = owner

function Serialization.serialize(stream::Serialization.AbstractSerializer, owner::Owner)
    Serialization.serialize_type(stream, typeof(owner))
    return Serialization.serialize(stream, owner.recipe)
end

function Serialization.deserialize(stream::Serialization.AbstractSerializer, kind::Type{<:Owner})
    recipe = Serialization.deserialize(stream)
    return isempty(recipe) ? Tables() : adopt(kind, recipe...)
end

# Returns the status and the sentence of a function that ends with `error` and `error_size`.
function with_sentence(call, arguments...)
    sentence = zeros(UInt8, 16384)
    status = call(arguments..., sentence, length(sentence))
    return status, String(sentence[1:(findfirst(iszero, sentence) - 1)])
end

# A recipe outlives what it was made from, so it holds that one's recipe, and not the object.
struct Recipe
    kind::DataType
    steps::Tuple
end
remembered(argument) = argument
remembered(owner::Owner) = Recipe(typeof(owner), owner.recipe)
revived(argument) = argument
revived(recipe::Recipe) = isempty(recipe.steps) ? Tables() : adopt(recipe.kind, recipe.steps...)

function release(dying::Owner)
    (dying isa Tables ? bk_tables_free : dying isa Disk ? bk_disk_free : bk_spacetime_free)(dying.handle)
    dying.handle, dying.is_closed = C_NULL, true
    return nothing
end

function adopt(kind, make, arguments...)
    out = Ref{Ptr{Cvoid}}(C_NULL)
    status, sentence = with_sentence(make, map(revived, arguments)..., out)
    owner = finalizer(release, kind(out[], (make, map(remembered, arguments)...)))
    check(status, sentence)
    return owner
end

function Base.show(io::IO, tables::Tables)
    is_closed(tables) && return print(io, "Tables(closed)")
    return print(io, "Tables(", join([theory.name for theory in [theories(tables); families(tables)]], ", "), ")")
end

function Base.show(io::IO, hole::Spacetime)
    is_closed(hole) && return print(io, "Spacetime(closed)")
    steps = hole.recipe
    while steps[2].kind === Spacetime
        steps = steps[2].steps
    end
    names, zetas, _, mass, spin, form = steps[3:end]
    tolerance = property(hole, "tolerance") > 0 ? ", tolerance = $(steps[end])" : ""
    text = "Spacetime($(repr(names)), $zetas; spin = $spin, mass = $mass, form = :$(FORMS[form + 1])$tolerance)"
    property(hole, "resummed") == 1 && (text = "resummed($text)")
    property(hole, "strong_field") == 1 && (text = "with_strong_field($text)")
    return print(io, hole.is_checked ? text : "unchecked($text)")
end

const FORMS = (:published, :uniform)

function index_of(choice::Symbol, choices)
    index = findfirst(==(choice), choices)
    isnothing(index) && throw(ArgumentError("$choice must be one of $choices"))
    return index - 1
end

function listed(name_at)
    names = String[]
    while true
        name = name_at(length(names))
        name == C_NULL && return names
        push!(names, copied(name))
    end
end

Tables() = Tables(C_NULL, ())
Tables(path::AbstractString) = adopt(Tables, bk_tables_load, abspath(path))
Tables(bytes::Vector{UInt8}) = adopt(Tables, bk_tables_load_memory, copy(bytes), length(bytes))
Base.merge(a::Tables, b::Tables) = adopt(Tables, bk_tables_merge, a, b)

"Tables whose `sgb`, `dcs` and `axidilaton` have a scalar of this mass times M."
with_scalar_mass(tables::Tables, mass::Real) = adopt(Tables, bk_tables_with_scalar_mass, tables, Float64(mass))

const OURS = "beyondkerr"
convention_names() = listed(bk_convention_name)
coupled_names(names) = filter(name -> lowercase(strip(name)) != "kerr", split(names, ','))

"Our length for a theory's coupling, over that of one of `convention_names()`."
function length_factor(theory::AbstractString, convention::AbstractString)
    factor = Ref(0.0)
    check(with_sentence(bk_length_factor, theory, convention, factor)...)
    return factor[]
end

"The lowest and highest spin at which a hole with these couplings exists."
function spin_range(names::AbstractString, zetas = (); tables::Tables = Tables())
    highest = Ref(0.0)
    check(with_sentence(bk_spin_range, tables, names, Float64[zetas...], length(zetas), highest)...)
    return (-highest[], highest[])
end

"ζ = (length / mass)⁴, or the sixth power in quartic gravity. The Sun's mass is 1.476625 km."
function zeta_from_length(theory::AbstractString, length::Real, mass::Real; tables = Tables(), convention = OURS)
    zeta = Ref(0.0)
    check(with_sentence(bk_zeta_from_length, tables, theory, length * length_factor(theory, convention), mass, zeta)...)
    return zeta[]
end

"The least and the greatest ζ that a family has at this spin."
function coupling_range(family::AbstractString, spin::Real; tables::Tables = Tables())
    low, high = Ref(0.0), Ref(0.0)
    check(with_sentence(bk_coupling_range, tables, family, spin, low, high)...)
    return (low[], high[])
end

"What each first-order theory of the tables is, with its spin range and accuracy."
theories(tables::Tables = Tables()) = described(bk_theory_name, tables)

"Likewise each family, whose holes are exact in the coupling."
families(tables::Tables = Tables()) = described(bk_family_name, tables)

function described(name_at, tables)
    return GC.@preserve tables map(listed(index -> name_at(tables, index))) do name
        text(key) = copied(bk_theory_text(tables, name, key))
        max_spin, accuracy = Ref(0.0), Ref(0.0)
        check(bk_theory_range(tables, name, max_spin, accuracy))
        return (
            name = name,
            sectors = text("sectors"),
            lagrangian = text("lagrangian"),
            coupling = text("coupling"),
            citation = text("citation"),
            max_spin = max_spin[],
            accuracy = accuracy[],
        )
    end
end

function Spacetime(
    names::AbstractString,
    zetas = ();
    spin::Real,
    mass::Real = 1,
    form::Symbol = :uniform,
    tables::Tables = Tables(),
    tolerance::Real = 0,
)
    parameters = (mass, spin, zetas...)
    # Differences between neighbouring holes would magnify the error that a tolerance allows.
    allowed = any(is_dual, parameters) ? 0 : tolerance
    function make(values, new = bk_spacetime_new_within)
        couplings = Float64[values[3:end]...]
        shown = (length(couplings), values[1], values[2], index_of(form, FORMS), allowed)
        return adopt(Spacetime, new, tables, names, couplings, shown...)
    end
    return any(is_dual, parameters) ? VaryingSpacetime(make, parameters) : make(parameters)
end

# A recipe names the function that made a hole, and these two mark it as unchecked.
unchecked_new(arguments...) = bk_spacetime_new_within(arguments...)
unchecked_copy(hole, rest...) = bk_spacetime_with_instruction_set(hole, instruction_set(hole), rest...)

"""
The same black hole, whose functions neither throw nor log: a bad point gets NaN, as an integrator's
trial steps need. Apply it after `resummed` or `with_strong_field`.
"""
unchecked(hole::Spacetime) = adopt(Spacetime, unchecked_copy, hole)

"The same black hole, with a small body's scalar radiation exact in the strong field."
with_strong_field(hole::Spacetime) = adopt(Spacetime, bk_spacetime_with_strong_field, hole)

# The result of a function that ends with `buffer`, `capacity` and `size`.
function sized(call, arguments...)
    size = Ref{Csize_t}(0)
    check(call(arguments..., C_NULL, 0, size))
    numbers = Vector{Float64}(undef, size[])
    check(call(arguments..., numbers, length(numbers), size))
    return numbers
end

"The black hole as doubles, for the functions of beyondkerr_device.h."
pack_spacetime(hole::Spacetime) = sized(bk_spacetime_pack, hole)

instruction_set(hole::Spacetime) = copied(bk_instruction_set(hole))

function with_instruction_set(hole::Spacetime, name::AbstractString)
    return adopt(Spacetime, bk_spacetime_with_instruction_set, hole, name)
end

"The same black hole, with shifts that also hold near extremality."
resummed(hole::Spacetime) = adopt(Spacetime, bk_spacetime_resummed, hole)

property_names() = listed(bk_property_name)

"One of `property_names()`, such as `\"horizon_radius\"`."
function property(hole::Spacetime, name::AbstractString)
    value = Ref(0.0)
    check(bk_property(hole, name, value))
    return value[]
end
