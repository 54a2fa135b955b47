# The functions of beyondkerr.h, one for one.

function bk_version()
    return ccall((:bk_version, library), Cstring, ())
end

function bk_status_text(status)
    return ccall((:bk_status_text, library), Cstring, (Cint,), status)
end

function bk_tables_load(path, out, error, error_size)
    return ccall(
        (:bk_tables_load, library), Cint,
        (Cstring, Ptr{Ptr{Cvoid}}, Ptr{UInt8}, Csize_t),
        path, out, error, error_size,
    )
end

function bk_tables_load_memory(text, size, out, error, error_size)
    return ccall(
        (:bk_tables_load_memory, library), Cint,
        (Ptr{UInt8}, Csize_t, Ptr{Ptr{Cvoid}}, Ptr{UInt8}, Csize_t),
        text, size, out, error, error_size,
    )
end

function bk_tables_merge(first, second, out, error, error_size)
    return ccall(
        (:bk_tables_merge, library), Cint,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{UInt8}, Csize_t),
        first, second, out, error, error_size,
    )
end

function bk_tables_free(tables)
    return ccall((:bk_tables_free, library), Cvoid, (Ptr{Cvoid},), tables)
end

function bk_theory_name(tables, index)
    return ccall((:bk_theory_name, library), Cstring, (Ptr{Cvoid}, Csize_t), tables, index)
end

function bk_theory_text(tables, theory, key)
    return ccall(
        (:bk_theory_text, library), Cstring,
        (Ptr{Cvoid}, Cstring, Cstring),
        tables, theory, key,
    )
end

function bk_theory_range(tables, theory, max_spin, accuracy)
    return ccall(
        (:bk_theory_range, library), Cint,
        (Ptr{Cvoid}, Cstring, Ptr{Cdouble}, Ptr{Cdouble}),
        tables, theory, max_spin, accuracy,
    )
end

function bk_spacetime_new(tables, theories, zetas, count, mass, spin, form, out, error, error_size)
    return ccall(
        (:bk_spacetime_new, library), Cint,
        (Ptr{Cvoid}, Cstring, Ptr{Cdouble}, Csize_t, Cdouble, Cdouble, Cint, Ptr{Ptr{Cvoid}}, Ptr{UInt8}, Csize_t),
        tables, theories, zetas, count, mass, spin, form, out, error, error_size,
    )
end

function bk_spacetime_free(spacetime)
    return ccall((:bk_spacetime_free, library), Cvoid, (Ptr{Cvoid},), spacetime)
end

function bk_instruction_set(spacetime)
    return ccall((:bk_instruction_set, library), Cstring, (Ptr{Cvoid},), spacetime)
end

function bk_spacetime_with_instruction_set(spacetime, name, out, error, error_size)
    return ccall(
        (:bk_spacetime_with_instruction_set, library), Cint,
        (Ptr{Cvoid}, Cstring, Ptr{Ptr{Cvoid}}, Ptr{UInt8}, Csize_t),
        spacetime, name, out, error, error_size,
    )
end

function bk_property(spacetime, name, value)
    return ccall(
        (:bk_property, library), Cint,
        (Ptr{Cvoid}, Cstring, Ptr{Cdouble}),
        spacetime, name, value,
    )
end

function bk_property_name(index)
    return ccall((:bk_property_name, library), Cstring, (Csize_t,), index)
end

function bk_metric(spacetime, count, r, theta, g, dg, ddg)
    return ccall(
        (:bk_metric, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, r, theta, g, dg, ddg,
    )
end

function bk_metric_correction(spacetime, count, r, theta, g, dg, ddg)
    return ccall(
        (:bk_metric_correction, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, r, theta, g, dg, ddg,
    )
end

function bk_inverse_metric(spacetime, count, r, theta, g, dg, ddg)
    return ccall(
        (:bk_inverse_metric, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, r, theta, g, dg, ddg,
    )
end

function bk_christoffel(spacetime, count, r, theta, gamma)
    return ccall(
        (:bk_christoffel, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, r, theta, gamma,
    )
end

function bk_geodesic_rhs(spacetime, count, state, rate)
    return ccall(
        (:bk_geodesic_rhs, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, state, rate,
    )
end

function bk_scalar(spacetime, field, count, r, theta, phi, dphi, ddphi)
    return ccall(
        (:bk_scalar, library), Cint,
        (Ptr{Cvoid}, Cint, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, field, count, r, theta, phi, dphi, ddphi,
    )
end

function bk_deformation(spacetime, count, r, chi, h, dh, ddh)
    return ccall(
        (:bk_deformation, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, r, chi, h, dh, ddh,
    )
end

function bk_observable(spacetime, name, kerr, shift)
    return ccall(
        (:bk_observable, library), Cint,
        (Ptr{Cvoid}, Cstring, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, name, kerr, shift,
    )
end

function bk_observable_name(index)
    return ccall((:bk_observable_name, library), Cstring, (Csize_t,), index)
end

function bk_ergosurface(spacetime, count, theta, kerr, shift)
    return ccall(
        (:bk_ergosurface, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, theta, kerr, shift,
    )
end

function bk_shadow(spacetime, inclination, count, angle, kerr, shift)
    return ccall(
        (:bk_shadow, library), Cint,
        (Ptr{Cvoid}, Cdouble, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, inclination, count, angle, kerr, shift,
    )
end

function bk_epicyclic_frequencies(spacetime, count, omega, kerr, shift)
    return ccall(
        (:bk_epicyclic_frequencies, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, omega, kerr, shift,
    )
end

function bk_orbit_frequencies(spacetime, count, p, e, x, kerr, shift)
    return ccall(
        (:bk_orbit_frequencies, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, p, e, x, kerr, shift,
    )
end

function bk_separatrix(spacetime, count, e, x, p)
    return ccall(
        (:bk_separatrix, library), Cint,
        (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}),
        spacetime, count, e, x, p,
    )
end
