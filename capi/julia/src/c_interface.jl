# The functions of beyondkerr.h, one for one.

const Handle = Ptr{Cvoid}
const NewHandle = Ptr{Ptr{Cvoid}}
const Doubles = Ptr{Cdouble}
const Bytes = Ptr{UInt8}

const SIGNATURES = [
    # Generated from capi/functions.toml:
    (:bk_version, Cstring, ()),
    (:bk_status_text, Cstring, (Cint,)),
    (:bk_tables_load, Cint, (Cstring, NewHandle, Bytes, Csize_t)),
    (:bk_tables_load_memory, Cint, (Bytes, Csize_t, NewHandle, Bytes, Csize_t)),
    (:bk_tables_merge, Cint, (Handle, Handle, NewHandle, Bytes, Csize_t)),
    (:bk_tables_with_scalar_mass, Cint, (Handle, Cdouble, NewHandle, Bytes, Csize_t)),
    (:bk_tables_free, Cvoid, (Handle,)),
    (:bk_theory_name, Cstring, (Handle, Csize_t)),
    (:bk_family_name, Cstring, (Handle, Csize_t)),
    (:bk_coupling_range, Cint, (Handle, Cstring, Cdouble, Doubles, Doubles, Bytes, Csize_t)),
    (:bk_theory_text, Cstring, (Handle, Cstring, Cstring)),
    (:bk_theory_range, Cint, (Handle, Cstring, Doubles, Doubles)),
    (:bk_zeta_from_length, Cint, (Handle, Cstring, Cdouble, Cdouble, Doubles, Bytes, Csize_t)),
    (:bk_length_factor, Cint, (Cstring, Cstring, Doubles, Bytes, Csize_t)),
    (:bk_convention_name, Cstring, (Csize_t,)),
    (:bk_spacetime_new, Cint, (Handle, Cstring, Doubles, Csize_t, Cdouble, Cdouble, Cint, NewHandle, Bytes, Csize_t)),
    (:bk_spacetime_new_within, Cint, (Handle, Cstring, Doubles, Csize_t, Cdouble, Cdouble, Cint, Cdouble, NewHandle, Bytes, Csize_t)),
    (:bk_spin_range, Cint, (Handle, Cstring, Doubles, Csize_t, Doubles, Bytes, Csize_t)),
    (:bk_spacetime_pack, Cint, (Handle, Doubles, Csize_t, Ptr{Csize_t})),
    (:bk_spacetime_free, Cvoid, (Handle,)),
    (:bk_spacetime_resummed, Cint, (Handle, NewHandle, Bytes, Csize_t)),
    (:bk_spacetime_with_strong_field, Cint, (Handle, NewHandle, Bytes, Csize_t)),
    (:bk_instruction_set, Cstring, (Handle,)),
    (:bk_spacetime_with_instruction_set, Cint, (Handle, Cstring, NewHandle, Bytes, Csize_t)),
    (:bk_property, Cint, (Handle, Cstring, Doubles)),
    (:bk_property_name, Cstring, (Csize_t,)),
    (:bk_metric, Cint, (Handle, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles)),
    (:bk_metric_correction, Cint, (Handle, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles)),
    (:bk_inverse_metric, Cint, (Handle, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles)),
    (:bk_christoffel, Cint, (Handle, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_geodesic_rhs, Cint, (Handle, Csize_t, Doubles, Doubles)),
    (:bk_scalar, Cint, (Handle, Cint, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles)),
    (:bk_deformation, Cint, (Handle, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles)),
    (:bk_chart_metric, Cint, (Handle, Cint, Csize_t, Doubles, Doubles, Doubles, Doubles)),
    (:bk_chart_christoffel, Cint, (Handle, Cint, Csize_t, Doubles, Doubles)),
    (:bk_chart_riemann, Cint, (Handle, Cint, Csize_t, Doubles, Doubles)),
    (:bk_chart_split, Cint, (Handle, Cint, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles)),
    (:bk_chart_scalar, Cint, (Handle, Cint, Cint, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_chart_transform, Cint, (Handle, Cint, Cint, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_observable, Cint, (Handle, Cstring, Doubles, Doubles)),
    (:bk_exact_observable, Cint, (Handle, Cstring, Doubles)),
    (:bk_observable_name, Cstring, (Csize_t,)),
    (:bk_ergosurface, Cint, (Handle, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_shadow, Cint, (Handle, Cdouble, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_epicyclic_frequencies, Cint, (Handle, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_orbit_frequencies, Cint, (Handle, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles)),
    (:bk_separatrix, Cint, (Handle, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_multipole, Cint, (Handle, Cint, Doubles, Doubles)),
    (:bk_inspiral_rates, Cint, (Handle, Cdouble, Csize_t, Doubles, Doubles, Doubles, Doubles)),
    (:bk_inspiral_step, Cint, (Handle, Cdouble, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles)),
    (:bk_circular_inspiral, Cint, (Handle, Cdouble, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_circular_dephasing, Cint, (Handle, Cdouble, Csize_t, Doubles, Doubles, Doubles, Doubles)),
    (:bk_binary_phase, Cint, (Handle, Cstring, Csize_t, Cint, Csize_t, Doubles, Doubles, Doubles, Doubles, Ptr{Cint})),
    (:bk_binary_series, Cint, (Handle, Cstring, Csize_t, Cint, Csize_t, Doubles, Doubles, Doubles, Doubles, Ptr{Cint})),
    (:bk_binary_factor, Cint, (Doubles, Cdouble, Cdouble, Cint, Cdouble, Csize_t, Doubles, Doubles)),
    (:bk_binary_largest_length, Cint, (Handle, Cstring, Cint, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_hole_moments, Cint, (Handle, Cstring, Csize_t, Doubles, Doubles)),
    (:bk_hole_moment_series, Cint, (Handle, Cstring, Doubles, Csize_t, Ptr{Csize_t})),
    (:bk_camera, Cint, (Handle, Cdouble, Cdouble, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_trace, Cint, (Handle, Csize_t, Doubles, Cdouble, Cdouble, Cdouble, Cdouble, Cdouble, Doubles, Ptr{Cint})),
    (:bk_path, Cint, (Handle, Doubles, Csize_t, Doubles, Cdouble, Doubles)),
    (:bk_circular_orbits, Cint, (Handle, Cint, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_disk_image, Cint, (Handle, Cdouble, Cdouble, Cint, Cdouble, Cdouble, Cdouble, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles, Ptr{Cint})),
    (:bk_image_frame, Cint, (Handle, Cint, Doubles, Doubles, Bytes, Csize_t)),
    (:bk_disk_pixels, Cint, (Handle, Cdouble, Cdouble, Cint, Cdouble, Cdouble, Cdouble, Csize_t, Doubles, Doubles, Doubles, Ptr{Cint})),
    (:bk_disk_crossing, Cint, (Handle, Cdouble, Cdouble, Cint, Cint, Cdouble, Csize_t, Doubles, Doubles, Doubles, Ptr{Cint})),
    (:bk_disk_new, Cint, (Handle, Cdouble, Cint, Cdouble, Cdouble, Cdouble, NewHandle, Bytes, Csize_t)),
    (:bk_disk_new_first_image, Cint, (Handle, Cdouble, Cint, Cdouble, Cdouble, Cdouble, NewHandle, Bytes, Csize_t)),
    (:bk_disk_free, Cvoid, (Handle,)),
    (:bk_disk_radii, Cint, (Handle, Doubles, Csize_t, Ptr{Csize_t})),
    (:bk_disk_line, Cint, (Handle, Doubles, Cint, Csize_t, Doubles, Doubles)),
    (:bk_disk_blur, Cint, (Handle, Doubles, Cint, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_disk_reflection, Cint, (Handle, Doubles, Csize_t, Doubles, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_disk_thermal, Cint, (Handle, Cdouble, Cdouble, Cdouble, Cdouble, Cint, Csize_t, Doubles, Doubles)),
    (:bk_lamp_post, Cint, (Handle, Cint, Cdouble, Cdouble, Csize_t, Doubles, Doubles)),
    (:bk_lamp_shares, Cint, (Handle, Cint, Cdouble, Cdouble, Cdouble, Doubles)),
    (:bk_quasinormal_modes, Cint, (Handle, Cstring, Doubles, Csize_t, Cint, Cint, Cint, Cint, Csize_t, Doubles, Doubles, Doubles)),
    (:bk_quasinormal_samples, Cint, (Handle, Cstring, Csize_t, Cint, Cint, Cint, Cint, Csize_t, Doubles, Doubles, Doubles, Doubles, Doubles, Doubles, Ptr{Cint})),
    (:bk_quasinormal_series, Cint, (Handle, Cstring, Cint, Cint, Cint, Doubles, Csize_t, Ptr{Csize_t})),
    (:bk_quasinormal_range, Cint, (Handle, Cstring, Cint, Cint, Cint, Doubles, Doubles, Bytes, Csize_t)),
    # End of the generated lines.
]

# The library is beside this package in an installation: PREFIX/lib, or PREFIX/bin on Windows.
function library_path()
    name = Sys.iswindows() ? "beyondkerr.dll" :
           Sys.isapple() ? "libbeyondkerr.1.dylib" : "libbeyondkerr.so.1"
    prefix = joinpath(@__DIR__, "..", "..", "..", "..")
    beside = filter(isfile, [normpath(prefix, folder, name) for folder in ("lib", "bin")])
    return get(ENV, "BEYONDKERR_LIBRARY", isempty(beside) ? name : first(beside))
end

@noinline function find_address!(address, name)
    library = Libdl.dlopen(library_path(); throw_error = false)
    isnothing(library) && throw(BeyondKerrError(-5, """
        cannot load $(library_path()). This package does not hold the C library. Install that with 
        `pip install` or CMake from BeyondKerr's repository, and set ENV["BEYONDKERR_LIBRARY"] to 
        its path, which `python -m beyondkerr --library` prints."""))
    return address[] = Libdl.dlsym(library, name)
end

for (name, result, types) in SIGNATURES
    arguments = [Symbol(:argument, i) for i in eachindex(types)]
    address = Symbol(name, :_address)
    @eval const $address = Ref(C_NULL)
    @eval @inline function $name($(arguments...))
        $address[] == C_NULL && find_address!($address, $(QuoteNode(name)))
        return ccall($address[], $result, ($(types...),), $(arguments...))
    end
end
