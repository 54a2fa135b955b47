"""
Spinning black holes beyond general relativity: a thin layer over libbeyondkerr.

The library is found on the loader's path, or at `ENV["BEYONDKERR_LIBRARY"]`.
"""
module BeyondKerr

export Spacetime, Tables, BeyondKerrError
export theories, property, property_names, instruction_set, with_instruction_set
export metric, metric_correction, inverse_metric, deformation, scalar_field, derivatives
export christoffel, geodesic_rhs, geodesic_rhs!
export observable, observable_names, ergosurface, shadow
export epicyclic_frequencies, orbit_frequencies, separatrix

library::String = "libbeyondkerr.so.1"

function __init__()
    global library = get(ENV, "BEYONDKERR_LIBRARY", library)
    return nothing
end

include("c_interface.jl")
include("handles.jl")
include("fields.jl")
include("observables.jl")

end
