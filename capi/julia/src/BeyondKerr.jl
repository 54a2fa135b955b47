"""
Spinning black holes beyond general relativity: a thin layer over libbeyondkerr.

The library is found at `ENV["BEYONDKERR_LIBRARY"]`, beside this package, or on the loader's path.
"""
module BeyondKerr

import Libdl, Serialization

export Spacetime, Tables, CoefficientTables, BeyondKerrError
export theories, property, property_names, instruction_set, with_instruction_set
export metric, metric_correction, inverse_metric, deformation, scalar_field, derivatives
export christoffel, geodesic_rhs, geodesic_rhs!
export observable, observable_names, ergosurface, shadow
export families, coupling_range, exact_observable
export epicyclic_frequencies, orbit_frequencies, separatrix
export resummed, multipole, inspiral_rates, inspiral_step
export quasinormal_modes, quasinormal_range, zeta_from_length
export with_strong_field, unchecked, pack_spacetime, quasinormal_matrix, christoffel!, chart_metric!
export circular_orbit, camera_state, trace_geodesic, geodesic_path, disk_image, line_profile
export circular_inspiral, dephasing, length_factor, convention_names, spin_range
export with_scalar_mass, binary_series, binary_factor, binary_phase, largest_length, hole_moments
export disk_crossing, Disk, radii, line_spectrum, blurred_spectrum, reflected_spectrum, thermal_spectrum, lamp_post, lamp_shares
export chart_metric, chart_christoffel, chart_riemann, chart_split, chart_scalar, chart_transform

"The file to `include` for dual numbers before Julia 1.9, which has no package extensions."
forwarddiff_extension() = joinpath(@__DIR__, "..", "ext", "BeyondKerrForwardDiffExt.jl")

include("c_interface.jl")
include("handles.jl")
include("fields.jl")
include("charts.jl")
include("observables.jl")
include("rays.jl")
include("spectra.jl")
include("binaries.jl")
include("varying.jl")
include("ringdown.jl")

end
