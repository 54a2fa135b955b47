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
function check(status, message = "")
    status == 0 && return nothing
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
end

"""
    Spacetime(theories, zetas; spin, mass = 1, form = :uniform, tables = Tables())

One black hole, such as `Spacetime("sgb,dcs", [1e-3, 2e-3]; spin = 0.9)`. Threads may share it.
"""
mutable struct Spacetime
    handle::Ptr{Cvoid}
end

# ccall keeps the owner alive for the length of the call.
Base.unsafe_convert(::Type{Ptr{Cvoid}}, owner::Union{Tables,Spacetime}) = owner.handle
Base.broadcastable(owner::Union{Tables,Spacetime}) = Ref(owner)

# A copy of the pointer would outlive its finalizer, and what it points to never changes.
Base.deepcopy_internal(owner::Union{Tables,Spacetime}, ::IdDict) = owner

function adopt(Owner, free, make, arguments...)
    out = Ref{Ptr{Cvoid}}(C_NULL)
    sentence = zeros(UInt8, 16384)
    status = make(arguments..., out, sentence, length(sentence))
    owner = finalizer(Owner(out[])) do dying
        free(dying.handle)
        dying.handle = C_NULL
    end
    check(status, String(sentence[1:(findfirst(iszero, sentence) - 1)]))
    return owner
end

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

Tables() = Tables(C_NULL)
Tables(path::AbstractString) = adopt(Tables, bk_tables_free, bk_tables_load, path)

function Tables(bytes::Vector{UInt8})
    return adopt(Tables, bk_tables_free, bk_tables_load_memory, bytes, length(bytes))
end

Base.merge(a::Tables, b::Tables) = adopt(Tables, bk_tables_free, bk_tables_merge, a, b)

"What each theory of the tables is, with its spin range and accuracy."
function theories(tables::Tables = Tables())
    return GC.@preserve tables map(listed(index -> bk_theory_name(tables, index))) do name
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
)
    couplings = Float64[zetas...]
    return adopt(
        Spacetime,
        bk_spacetime_free,
        bk_spacetime_new,
        tables,
        names,
        couplings,
        length(couplings),
        mass,
        spin,
        index_of(form, (:published, :uniform)),
    )
end

instruction_set(hole::Spacetime) = copied(bk_instruction_set(hole))

function with_instruction_set(hole::Spacetime, name::AbstractString)
    return adopt(Spacetime, bk_spacetime_free, bk_spacetime_with_instruction_set, hole, name)
end

property_names() = listed(bk_property_name)

"One of `property_names()`, such as `\"horizon_radius\"`."
function property(hole::Spacetime, name::AbstractString)
    value = Ref(0.0)
    check(bk_property(hole, name, value))
    return value[]
end
